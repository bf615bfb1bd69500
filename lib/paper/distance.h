/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_DISTANCE_H
#define KG_PAPER_DISTANCE_H

#include "paper/spline.h"

/* The distance from x to the spline, negative on its left. An open spline goes
 * on along its end tangents. A single point takes its sign from its winding. */
double kg_spline_distance(const kg_spline *spline, vec2 x);

#endif
