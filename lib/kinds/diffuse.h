/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_KINDS_DIFFUSE_H
#define KG_KINDS_DIFFUSE_H

#include "window.h"

/* Turns a padded window of a diffuse profile, whose bulk values should be -1 and 1, into one of
 * nearly a multiple of the distance. No value changes side. */
void kg_diffuse_straighten(kg_window *w);

#endif
