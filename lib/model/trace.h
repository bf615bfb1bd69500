/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_TRACE_H
#define KG_MODEL_TRACE_H

#include "block.h"

/* A flat sheet has up to 190. A surface with more than this is too crumpled to fit. */
enum { POINTS_MAX = 264 };

/* The points at which a sheet's interface crosses the grid's edges, in whole vectors. */
typedef struct {
    _Alignas(32) double x[3][POINTS_MAX]; /* from the node, each in its axis's spacing */
    double weight[POINTS_MAX];
    int count;
    double level;    /* of phi at the points: 0, unless the interface is far from the node */
    double expected; /* the sum of the weights, were the sheet flat and unbroken */
    double share[3]; /* of its full weight that a crossing along each axis has */
} kg_trace;

/* With fewer layers, too few crossings are left for a fit. */
static inline bool trace_has_room(const kg_window *w)
{
    return w->radius >= SMALL_RADIUS;
}

/* Where the weight ends. Cut off sooner by the data's end, it would give short
 * wrinkles the wrong sign. */
static inline double trace_reach(const kg_window *w)
{
    return wide_radius(w) + 1;
}

/* For the sheet with this gradient at the node. `rough` is phi's fifth differences, on the side
 * that faces away from any kink, or 0. The window must be padded. */
void kg_trace_of(const kg_window *w, const double gradient[3], double rough, kg_trace *trace);

#endif
