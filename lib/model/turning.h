/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_TURNING_H
#define KG_MODEL_TURNING_H

#include "slice.h"

/* From this curvature, in inverse cells, a contour stops being a resolved curve. */
static const double CRUDE = 0.5;

typedef struct {
    double kappa;
    vec2 normal;
    double error; /* of kappa */
    double sag;   /* how far the crossing lies below the tangent */
    bool known;   /* false if the contour ends before it shows any turning */
} kg_turning;

/* Of the contour that crosses the slice's edge from node (u, 0) to (u + 1, 0): at the crossing, or
 * at the point nearest to the slice's node if `at_foot`. `cusp` is as kg_corner has it. */
kg_turning kg_slice_turning(const kg_slice *slice, int u, bool at_foot, double cusp);

#endif
