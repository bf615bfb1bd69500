/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The parametric curves among the shapes: ellipse, lobed curve and horseshoe. */
#ifndef KG_ACCURACY_CURVE_H
#define KG_ACCURACY_CURVE_H

#include "shape.h"

void curve_sample(shape *curve);
vector curve_point(const shape *curve, double t);
probe curve_probe(const shape *curve, vector p);

#endif
