/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A uniform grid of square cells. Every array has one layout, with ghost layers
 * all round. Scalars live at the cell centres, which are the level set's nodes;
 * entry c of a velocity component lives on the low face of cell c. */
#ifndef FLOW_GRID_H
#define FLOW_GRID_H

#include <stdbool.h>
#include <stddef.h>

/* What WENO5 reads; also the least number of cells along an axis. */
enum { GHOSTS = 3 };

typedef struct {
    int n[2];          /* cells along x and y */
    double h;          /* their side */
    bool periodic[2];  /* else the axis ends in walls */
    ptrdiff_t step[2]; /* entries from a cell to the next along x and y */
    size_t size;       /* entries of an array, ghosts included */
} Grid;

Grid grid_make(int nx, int ny, double h, bool periodic_x, bool periodic_y);

/* Zeroed memory. Ends the program with a message if there is none. */
void *allocate(size_t count, size_t size);

/* A zeroed array, to be released with free(). */
double *grid_array(const Grid *grid);

/* Fills a scalar's ghosts: periodic, or mirrored in the walls. */
void grid_fill_ghosts(const Grid *grid, double *q);

static inline ptrdiff_t grid_at(const Grid *grid, int i, int j)
{
    return (i + GHOSTS) + grid->step[1] * (j + GHOSTS);
}

/* Runs the next statement with `c` at each interior cell. */
#define FOR_EACH_CELL(grid, c)                                                                     \
    for (int row_ = 0; row_ < (grid)->n[1]; row_++)                                                \
        for (ptrdiff_t c = grid_at(grid, 0, row_), end_ = (c) + (grid)->n[0]; (c) < end_; (c)++)

/* The inverse of grid_at(), for one axis. */
static inline int grid_index(const Grid *grid, ptrdiff_t c, int axis)
{
    return (int)(axis == 0 ? c % grid->step[1] : c / grid->step[1]) - GHOSTS;
}

/* The interior index that stands for m: its periodic image, or the nearest. */
static inline int grid_wrap(const Grid *grid, int axis, int m)
{
    const int n = grid->n[axis];
    if (m >= 0 && m < n)
        return m;
    if (grid->periodic[axis])
        return (m % n + n) % n;
    return m < 0 ? 0 : n - 1;
}

/* The library's convention: zero is outside. */
static inline bool is_inside(double phi)
{
    return phi < 0;
}

static inline double clamp(double x, double low, double high)
{
    if (x < low)
        return low;
    return x > high ? high : x;
}

#endif
