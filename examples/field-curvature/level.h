/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Whether the field has its interface where the options say. */
#ifndef FIELD_CURVATURE_LEVEL_H
#define FIELD_CURVATURE_LEVEL_H

#include "input.h"

/* Refuses a field that never crosses its level, that runs from 0 to 1 with no option to say so, or
 * that is far from its bulk values. The chosen frames are judged together, since a body may vanish;
 * each is read into phi. */
bool level_check(const input *in, const settings *s, double *phi);

#endif
