/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The cells of a window of fractions that the interface passes through. */
#ifndef KG_KINDS_CELLS_H
#define KG_KINDS_CELLS_H

#include "window.h"

/* A cell with less than half this of either phase holds a wisp, or rounding. */
static const double WISP = 2e-6;

/* A window's value without wisps and overshoots. */
static inline double cell_value(double value)
{
    return fabs(value) > 1 - WISP ? copysign(1, value) : value;
}

typedef struct {
    double centre[3];
    double size[3];
    double normal[3]; /* Youngs' estimate; good to some degrees */
    double share;     /* that is inside */
    bool sharp; /* full, and next to an empty one: its centre is moved on to the faces between */
} kg_cut_cell;

/* True if the interface passes through or along the cell at this offset. */
bool kg_cut_cell_at(const kg_window *w, const int offset[3], kg_cut_cell *cell);

#endif
