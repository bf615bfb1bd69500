/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A block is the part of a window that a fit may use: an array with a number
 * for each node, x fastest. Its rows, along x, are numbered with y fastest. */
#ifndef KG_MODEL_BLOCK_H
#define KG_MODEL_BLOCK_H

#include <stdint.h>

enum {
    BLOCK_RADIUS = 4,
    BLOCK_ROW = 2 * BLOCK_RADIUS + 1,
    BLOCK_PLANE = BLOCK_ROW * BLOCK_ROW,
    BLOCK_SIZE_MAX = BLOCK_ROW * BLOCK_PLANE
};

/* A set of a block's nodes: bit i of row r stands for entry r * BLOCK_ROW + i. */
typedef struct {
    uint16_t row[BLOCK_PLANE];
} kg_node_set;

static inline int block_rows(int dim)
{
    return dim == 3 ? BLOCK_PLANE : BLOCK_ROW;
}

static inline int block_size(int dim)
{
    return block_rows(dim) * BLOCK_ROW;
}

/* The entry of the window's own node. */
static inline int block_centre(int dim)
{
    return block_size(dim) / 2;
}

static inline int block_index(int dim, int i, int j, int k)
{
    return block_centre(dim) + i + BLOCK_ROW * j + BLOCK_PLANE * k;
}

static inline int block_step(int axis)
{
    return axis == 0 ? 1 : axis == 1 ? BLOCK_ROW : BLOCK_PLANE;
}

static inline int node_set_has(const kg_node_set *set, int entry)
{
    return (set->row[entry / BLOCK_ROW] >> entry % BLOCK_ROW) & 1;
}

#endif
