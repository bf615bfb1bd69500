/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_KINDS_DIFFUSE_H
#define KG_KINDS_DIFFUSE_H

#include "window.h"

/* Turns a padded window of a diffuse profile, whose bulk values should be -1 and 1, into one of
 * nearly a multiple of the distance. No value changes side. The precision is that of the values.
 * Those in the bulk say nothing of the distance: they are cut off, or may be made missing. */
void kg_diffuse_straighten(kg_window *w, double precision, bool drop_plateaus);

#endif
