/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Boundary conditions on the velocity: no-slip walls that may slide along
 * themselves, free-slip walls and periodic sides. */
#include "parts.h"

/* The component across the walls has faces 0 and n on them, and is odd about those. */
static void stop_at_walls(double *line, ptrdiff_t step, int n)
{
    double *end = line + n * step;
    *line = *end = 0;
    for (int g = 1; g <= GHOSTS; g++) {
        line[-g * step] = -line[g * step];
        if (g < GHOSTS)
            end[g * step] = -end[-g * step];
    }
}

/* The component along the walls has them half a cell beyond its first and last values. */
static void slide_along_walls(double *line, ptrdiff_t step, int n, const Sides *sides)
{
    double *last = line + (n - 1) * step;
    const bool slips = sides->kind == SIDE_FREE_SLIP;
    for (ptrdiff_t g = 0; g < GHOSTS * step; g += step) {
        line[-step - g] = slips ? line[g] : 2 * sides->speed[0] - line[g];
        last[step + g] = slips ? last[-g] : 2 * sides->speed[1] - last[-g];
    }
}

void apply_boundaries(Flow *flow)
{
    const Grid *grid = &flow->grid;
    for (int component = 0; component < 2; component++) {
        /* This settles the periodic sides; the walls are then overwritten. */
        grid_fill_ghosts(grid, flow->u[component]);
        for (int axis = 0; axis < 2; axis++) {
            if (grid->periodic[axis])
                continue;
            for (int m = -GHOSTS; m < grid->n[1 - axis] + GHOSTS; m++) {
                double *line = flow->u[component] + grid_at(grid, 0, 0) + m * grid->step[1 - axis];
                if (component == axis)
                    stop_at_walls(line, grid->step[axis], grid->n[axis]);
                else
                    slide_along_walls(line, grid->step[axis], grid->n[axis],
                                      &flow->problem.sides[axis]);
            }
        }
    }
}
