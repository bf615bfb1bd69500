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
    double layer[2][WINDOW_ROW + 2]; /* where each u and each v lies, in units of h */
} kg_slice;

enum { SLICE_CENTRE = WINDOW_RADIUS + 1 };

/* Where the point at the fraction t from layer u to layer u + d lies, in units of h. */
static inline double slice_between(const kg_slice *s, int direction, int u, int d, double t)
{
    const double *layer = s->layer[direction] + SLICE_CENTRE + u;
    return layer[0] + t * (layer[d] - layer[0]);
}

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
