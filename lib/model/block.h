/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A block is the cube of a window's nodes that a fit uses: an array with a number for each,
 * x fastest, and then zeros up to a whole number of vectors. Its shape is passed as a
 * constant, so that each has loops of its own. */
#ifndef KG_MODEL_BLOCK_H
#define KG_MODEL_BLOCK_H

#include "window.h"

/* The whole window is used only in 2D, and only to average noise. */
enum { BLOCK_RADIUS = 4, BLOCK_SIZE_MAX = 736 };

typedef struct {
    int dim, radius;
} kg_block;

KG_INLINE int block_row(kg_block b)
{
    return 2 * b.radius + 1;
}

KG_INLINE int block_rows(kg_block b)
{
    return b.dim == 3 ? block_row(b) * block_row(b) : block_row(b);
}

KG_INLINE int block_nodes(kg_block b)
{
    return block_rows(b) * block_row(b);
}

KG_INLINE int block_size(kg_block b)
{
    return (block_nodes(b) + LANES - 1) / LANES * LANES;
}

KG_INLINE void block_pad(kg_block b, double *values)
{
    for (int m = block_nodes(b); m < block_size(b); m++)
        values[m] = 0;
}

#endif
