/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A uniform grid, and where its nodes lie in an array. */
#ifndef COMMON_GRID_H
#define COMMON_GRID_H

#include <stddef.h>

/* An array on a grid is passed as a pointer to node (0, 0, 0), so ghost layers
 * and slices need no copy. */
typedef struct {
    int size[3];         /* nodes along x, y and z; size[2] is 1 in 2D */
    ptrdiff_t stride[3]; /* elements from a node to the next */
    double spacing[3];
    double origin[3]; /* the position of node (0, 0, 0) */
} uniform_grid;

/* The grid of values[i + nx*j], with its first node at (0, 0). */
static inline uniform_grid grid_2d(int nx, int ny, double dx, double dy)
{
    return (uniform_grid){{nx, ny, 1}, {1, nx, (ptrdiff_t)nx * ny}, {dx, dy, dx}, {0, 0, 0}};
}

static inline char grid_axis_name(int axis)
{
    return "xyz"[axis];
}

static inline size_t grid_node_count(const uniform_grid *grid)
{
    return (size_t)grid->size[0] * (size_t)grid->size[1] * (size_t)grid->size[2];
}

static inline ptrdiff_t grid_offset(const uniform_grid *grid, int i, int j, int k)
{
    return i * grid->stride[0] + j * grid->stride[1] + k * grid->stride[2];
}

/* The coordinate of an index, which need not be whole, along an axis. */
static inline double grid_position(const uniform_grid *grid, int axis, double index)
{
    return grid->origin[axis] + index * grid->spacing[axis];
}

#endif
