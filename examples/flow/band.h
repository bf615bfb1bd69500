/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The narrow band (Adalsteinsson and Sethian, 1995): the nodes near the
 * interface, which are the only ones where the level set is kept up to date. */
#ifndef FLOW_BAND_H
#define FLOW_BAND_H

#include "grid.h"

/* phi is clamped this many cells from the interface. A narrower band is
 * cheaper, but brings the clamp's kink within the library's reach of 6. */
enum { BAND_CELLS = 8 };

/* Some of a grid's nodes, as offsets into its arrays. */
typedef struct {
    const ptrdiff_t *at;
    size_t count;
} Nodes;

typedef struct {
    Nodes all;
    Nodes interface, off_interface; /* with an axis neighbour on the other side; the rest */
    Nodes inner, outer;             /* those and their eight neighbours; the rest */
    ptrdiff_t *storage;
    unsigned char *layer; /* of each node of the grid */
} Band;

Band band_create(const Grid *grid);
void band_destroy(Band *band);

/* Lays the band round phi's interface. phi's ghosts must be filled. */
void band_rebuild(Band *band, const Grid *grid, const double *phi);

/* Clamps phi at BAND_CELLS, levels it outside the band and fills its ghosts. */
void band_clamp(const Band *band, const Grid *grid, double *phi);

static inline bool is_interface_node(const Grid *grid, const double *phi, ptrdiff_t c)
{
    const bool inside = is_inside(phi[c]);
    const ptrdiff_t up = grid->step[1];
    return is_inside(phi[c - 1]) != inside || is_inside(phi[c + 1]) != inside ||
           is_inside(phi[c - up]) != inside || is_inside(phi[c + up]) != inside;
}

#endif
