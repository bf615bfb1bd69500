/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Whether the field is a level set with its interface at zero. */
#ifndef FIELD_CURVATURE_LEVEL_H
#define FIELD_CURVATURE_LEVEL_H

#include "input.h"

/* Refuses a field that never has both signs, or that runs from 0 to 1. The chosen frames are
 * judged together, since a body may vanish; each is read into phi. */
bool level_check(const input *in, double *phi);

#endif
