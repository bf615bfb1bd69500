/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Dissolves specks: drops and bubbles of about one cell's radius or less, such
 * as a film leaves when it breaks at two grid nodes at once. They have no shape
 * that the grid could hold, and would shake the flow with a curvature of 1/h.
 * An ordinary reinitialisation erodes them; the one here, by design, does not. */
#include "parts.h"

/* The most nodes in a speck. More would delete bodies that the grid begins to resolve. */
enum { SPECK_NODES = 4 };

static bool contains(const ptrdiff_t *nodes, int count, ptrdiff_t c)
{
    for (int k = 0; k < count; k++)
        if (nodes[k] == c)
            return true;
    return false;
}

/* Gathers the region of nodes[0], and returns its size, or 0 if it is no speck.
 * Corners connect too, so that a thin, slanting film is not taken for specks. */
static int gather_speck(const Grid *grid, const double *phi, ptrdiff_t nodes[SPECK_NODES])
{
    int count = 1;
    for (int k = 0; k < count; k++) {
        const int i = grid_index(grid, nodes[k], 0);
        const int j = grid_index(grid, nodes[k], 1);
        for (int m = 0; m < 9; m++) {
            const ptrdiff_t c =
                grid_at(grid, grid_wrap(grid, 0, i + m % 3 - 1), grid_wrap(grid, 1, j + m / 3 - 1));
            if (is_inside(phi[c]) != is_inside(phi[nodes[0]]) || contains(nodes, count, c))
                continue;
            if (count == SPECK_NODES)
                return 0;
            nodes[count++] = c;
        }
    }
    return count;
}

int dissolve_specks(Flow *flow)
{
    int specks = 0;
    for (size_t k = 0; k < flow->band.interface.count; k++) {
        ptrdiff_t nodes[SPECK_NODES] = {flow->band.interface.at[k]};
        const int count = gather_speck(&flow->grid, flow->phi, nodes);
        for (int m = 0; m < count; m++)
            flow->phi[nodes[m]] = is_inside(flow->phi[nodes[m]]) ? flow->grid.h : -flow->grid.h;
        specks += count > 0;
    }
    return specks;
}
