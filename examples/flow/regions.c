/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Labels connected regions by flood fill. */
#include "regions.h"

#include <stdlib.h>

static void flood(const Grid *grid, const double *phi, double *label, ptrdiff_t *stack)
{
    for (size_t count = 1; count > 0;) {
        const ptrdiff_t c = stack[--count];
        const int node[2] = {grid_index(grid, c, 0), grid_index(grid, c, 1)};
        for (int k = 0; k < 4; k++) {
            const int axis = k / 2;
            const int index = grid_wrap(grid, axis, node[axis] + (k % 2 ? 1 : -1));
            const ptrdiff_t next = c + (index - node[axis]) * grid->step[axis];
            if (label[next] == 0 && is_inside(phi[next]) == is_inside(phi[c])) {
                label[next] = label[c];
                stack[count++] = next;
            }
        }
    }
}

Regions find_regions(const Grid *grid, const double *phi)
{
    Regions regions = {.label = grid_array(grid)};
    ptrdiff_t *stack = allocate(grid->size, sizeof(ptrdiff_t));
    FOR_EACH_CELL (grid, c) {
        if (regions.label[c] != 0)
            continue;
        ++*(is_inside(phi[c]) ? &regions.inside : &regions.outside);
        regions.label[c] = regions.inside + regions.outside;
        stack[0] = c;
        flood(grid, phi, regions.label, stack);
    }
    free(stack);
    grid_fill_ghosts(grid, regions.label);
    return regions;
}
