/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A block is the cube of a window's nodes that a fit uses: an array with a number for each,
 * x fastest, in rows of whole vectors. Its shape is passed as a constant, so that each has loops
 * of its own. */
#ifndef KG_MODEL_BLOCK_H
#define KG_MODEL_BLOCK_H

#include "window.h"

enum {
    SMALL_RADIUS = 3,
    BLOCK_PLANE_MAX = 9 * 12 /* in 3D */,
    BLOCK_SIZE_MAX = 9 * BLOCK_PLANE_MAX,
    BLOCK_ROW_MAX = 16
};

typedef struct {
    int dim, radius;
} kg_block;

/* The large block averages noise, for which a plane needs a greater radius than space does. */
KG_INLINE kg_block block_of(int dim, bool large)
{
    return (kg_block){dim, !large ? SMALL_RADIUS : dim == 2 ? WINDOW_RADIUS : SMALL_RADIUS + 1};
}

/* As much of the large block's radius as the window has. */
static inline int wide_radius(const kg_window *w)
{
    const int full = block_of(w->dim, true).radius;
    return w->radius < full ? w->radius : full;
}

/* True if a value this many steps from the node along an axis is missing, as by an open side. */
static inline bool lacks_node_at(const kg_window *w, int steps)
{
    bool lacks = false;
    for (int a = 0; a < w->dim; a++)
        lacks |= isnan(second_difference(w->value + WINDOW_CENTRE, steps * window_step(a)));
    return lacks;
}

KG_INLINE int block_layers(kg_block b)
{
    return 2 * b.radius + 1;
}

KG_INLINE int block_row(kg_block b)
{
    return whole_lanes(block_layers(b));
}

KG_INLINE int block_plane(kg_block b)
{
    return block_layers(b) * block_row(b);
}

KG_INLINE int block_size(kg_block b)
{
    return (b.dim == 3 ? block_layers(b) : 1) * block_plane(b);
}

/* Where the node with these offsets is. */
KG_INLINE int block_index(kg_block b, int i, int j, int k)
{
    return (b.radius + i) + (b.radius + j) * block_row(b) +
           (b.dim == 3 ? (b.radius + k) * block_plane(b) : 0);
}

/* How a fit weighs a block's nodes. */
typedef struct {
    bool large;   /* the block */
    double decay; /* a node r steps away has this weight to the power r^2 */
    double peak;  /* a further factor for each of the node's own layers that it lies in */
    double turn2; /* the square of how far its gradient may be from the sheet's, over the slope */
} kg_scale;

/* The weights along one axis of a block: a Gaussian, lowered so that it ends just beyond the
 * scale's own block. Returns the whole block's weight. */
KG_INLINE double block_profile(kg_block b, kg_scale scale, double profile[BLOCK_ROW_MAX])
{
    const int end = block_of(b.dim, true).radius + 1;
    double gaussian[WINDOW_RADIUS + 2] = {1};
    double step = scale.decay;
    KG_UNROLL
    for (int d = 1; d <= end; d++) {
        gaussian[d] = gaussian[d - 1] * step;
        step *= scale.decay * scale.decay;
    }
    const double beyond = scale.large ? gaussian[end] : gaussian[SMALL_RADIUS + 1];
    KG_UNROLL
    for (int m = 0; m < block_row(b); m++)
        profile[m] =
            m < block_layers(b) ? (gaussian[abs(m - b.radius)] - beyond) * (1 / (1 - beyond)) : 0;
    profile[b.radius] = scale.peak;
    double line = 0;
    KG_UNROLL
    for (int m = 0; m < block_layers(b); m++)
        line += profile[m];
    return line * line * (b.dim == 3 ? line : 1);
}

#endif
