/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Builds the narrow band. It is measured in cells from the interface nodes,
 * not by phi's values, so it holds for a phi that is far from a distance. */
#include "band.h"

#include <stdlib.h>
#include <string.h>

typedef enum { LAYER_NONE, LAYER_OUTER, LAYER_INNER, LAYER_INTERFACE } Layer;

Band band_create(const Grid *grid)
{
    return (Band){.storage = allocate(grid->size, sizeof(ptrdiff_t)),
                  .layer = allocate(grid->size, 1)};
}

void band_destroy(Band *band)
{
    free(band->storage);
    free(band->layer);
}

/* Raises the nodes in a disc about (i, j) to at least `layer`. */
static void mark_disc(Band *band, const Grid *grid, int i, int j, int radius, Layer layer)
{
    for (int b = -radius; b <= radius; b++) {
        unsigned char *row = band->layer + grid_at(grid, 0, grid_wrap(grid, 1, j + b));
        int half = radius;
        while (half * half + b * b > radius * (radius + 1))
            half--;
        for (int a = -half; a <= half; a++) {
            unsigned char *node = row + grid_wrap(grid, 0, i + a);
            *node = *node > layer ? *node : (unsigned char)layer;
        }
    }
}

/* Appends a layer's nodes to the `count` already listed; returns the new count. */
static size_t list_layer(Band *band, const Grid *grid, Layer layer, size_t count)
{
    for (size_t c = 0; c < grid->size; c++)
        if (band->layer[c] == layer)
            band->storage[count++] = (ptrdiff_t)c;
    return count;
}

void band_rebuild(Band *band, const Grid *grid, const double *phi)
{
    memset(band->layer, LAYER_NONE, grid->size);
    for (int j = 0; j < grid->n[1]; j++)
        for (int i = 0; i < grid->n[0]; i++)
            if (is_interface_node(grid, phi, grid_at(grid, i, j))) {
                mark_disc(band, grid, i, j, BAND_CELLS, LAYER_OUTER);
                mark_disc(band, grid, i, j, 1, LAYER_INNER);
                mark_disc(band, grid, i, j, 0, LAYER_INTERFACE);
            }

    const size_t interface = list_layer(band, grid, LAYER_INTERFACE, 0);
    const size_t inner = list_layer(band, grid, LAYER_INNER, interface);
    const size_t all = list_layer(band, grid, LAYER_OUTER, inner);
    band->all = (Nodes){band->storage, all};
    band->interface = (Nodes){band->storage, interface};
    band->off_interface = (Nodes){band->storage + interface, all - interface};
    band->inner = (Nodes){band->storage, inner};
    band->outer = (Nodes){band->storage + inner, all - inner};
}

void band_clamp(const Band *band, const Grid *grid, double *phi)
{
    const double width = BAND_CELLS * grid->h;
    for (size_t c = 0; c < grid->size; c++) {
        if (band->layer[c] == LAYER_NONE)
            phi[c] = is_inside(phi[c]) ? -width : width;
        else
            phi[c] = clamp(phi[c], -width, width);
    }
    grid_fill_ghosts(grid, phi);
}
