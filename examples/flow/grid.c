/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The grid's arrays and their ghost layers. */
#include "grid.h"

#include <stdio.h>
#include <stdlib.h>

Grid grid_make(int nx, int ny, double h, bool periodic_x, bool periodic_y)
{
    const int row = nx + 2 * GHOSTS;
    const int rows = ny + 2 * GHOSTS;
    return (Grid){.n = {nx, ny},
                  .h = h,
                  .periodic = {periodic_x, periodic_y},
                  .step = {1, row},
                  .size = (size_t)row * (size_t)rows};
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count > 0 ? count : 1, size);
    if (!memory) {
        (void)fprintf(stderr, "out of memory for %zu values: use a coarser grid\n", count);
        exit(EXIT_FAILURE);
    }
    return memory;
}

double *grid_array(const Grid *grid)
{
    return allocate(grid->size, sizeof(double));
}

void grid_fill_ghosts(const Grid *grid, double *q)
{
    for (int axis = 0; axis < 2; axis++) {
        const ptrdiff_t step = grid->step[axis];
        const bool periodic = grid->periodic[axis];
        for (int m = -GHOSTS; m < grid->n[1 - axis] + GHOSTS; m++) {
            double *first = q + grid_at(grid, 0, 0) + m * grid->step[1 - axis];
            double *last = first + (grid->n[axis] - 1) * step;
            for (ptrdiff_t g = 0; g < GHOSTS * step; g += step) {
                first[-step - g] = periodic ? last[-g] : first[g];
                last[step + g] = periodic ? first[g] : last[-g];
            }
        }
    }
}
