/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The cells of a window of fractions that the interface passes through. */
#ifndef KG_KINDS_CELLS_H
#define KG_KINDS_CELLS_H

#include "window.h"

/* Gives wisps and overshoots the bulk value. The calls below rely on it. */
void kg_clear_wisps(kg_window *w);

typedef struct {
    double centre[3];
    double size[3];
    const double *value; /* in the window */
    double share;        /* that is inside */
    bool sharp; /* full, and next to an empty one: its centre is moved on to the faces between */
} kg_cut_cell;

/* True if the interface passes through or along the cell at this offset. */
bool kg_cut_cell_at(const kg_window *w, const int offset[3], kg_cut_cell *cell);

/* Youngs' estimate of its normal, which is good to some degrees. False if that vanishes. */
bool kg_cell_normal(int dim, const kg_cut_cell *cell, double normal[3]);

#endif
