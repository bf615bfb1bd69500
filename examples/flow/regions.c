/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Labels connected regions by flood fill. */
#include "regions.h"

#include <stdlib.h>

/* For an edge from node c to the next along an axis. Only the library's upkeep
 * holds a film that lies between two nodes. */
static bool is_joined(const Flow *flow, ptrdiff_t c, int axis)
{
    const double *phi = flow->phi;
    if (is_inside(phi[c]) != is_inside(phi[c + flow->grid.step[axis]]))
        return false;
    return flow->problem.numerics.upkeep == UPKEEP_PAPER || !is_inside(phi[c]) ||
           !geometry_film_between(&flow->geometry, &flow->grid, phi, c, axis);
}

static void flood(const Flow *flow, double *label, ptrdiff_t *stack)
{
    const Grid *grid = &flow->grid;
    for (size_t count = 1; count > 0;) {
        const ptrdiff_t c = stack[--count];
        const int node[2] = {grid_index(grid, c, 0), grid_index(grid, c, 1)};
        for (int k = 0; k < 4; k++) {
            const int axis = k / 2;
            const int index = grid_wrap(grid, axis, node[axis] + (k % 2 ? 1 : -1));
            const ptrdiff_t next = c + (index - node[axis]) * grid->step[axis];
            if (label[next] == 0 && is_joined(flow, k % 2 ? c : next, axis)) {
                label[next] = label[c];
                stack[count++] = next;
            }
        }
    }
}

Regions find_regions(const Flow *flow)
{
    const Grid *grid = &flow->grid;
    const double *phi = flow->phi;
    Regions regions = {.label = grid_array(grid)};
    ptrdiff_t *stack = allocate(grid->size, sizeof(ptrdiff_t));
    FOR_EACH_CELL (grid, c) {
        if (regions.label[c] != 0)
            continue;
        ++*(is_inside(phi[c]) ? &regions.inside : &regions.outside);
        regions.label[c] = regions.inside + regions.outside;
        stack[0] = c;
        flood(flow, regions.label, stack);
    }
    free(stack);
    grid_fill_ghosts(grid, regions.label);
    return regions;
}
