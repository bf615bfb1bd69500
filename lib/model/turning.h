/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_TURNING_H
#define KG_MODEL_TURNING_H

#include "vec.h"
#include "window.h"

/* A plane of a window's nodes, through its own node. Node (u, v) of the slice
 * has the offset u * step[0] + v * step[1] in the window. */
typedef struct {
    const kg_window *window;
    int step[2];
    vec2 h;
} kg_slice;

typedef struct {
    double kappa;
    vec2 normal;
    bool known; /* false if the contour ends before it shows any turning */
} kg_turning;

/* Where the contour crosses the slice's edge from node (u, 0) to (u + 1, 0), in [0, 1]. */
double kg_slice_crossing(const kg_slice *slice, int u);

/* The mean curvature and normal of the contour that crosses that edge: around
 * the crossing, or around the point nearest to the slice's node if `at_foot`. */
kg_turning kg_slice_turning(const kg_slice *slice, int u, bool at_foot);

#endif
