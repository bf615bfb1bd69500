/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_QUALITY_H
#define KG_PAPER_QUALITY_H

#include "vec.h"
#include "window.h"

/* A step to a neighbouring node, or a node's offset in its window. */
typedef struct {
    int i, j;
} kg_offset;

/* The gradient at a node. Each component of `side` picks that axis's
 * difference: -1 backward, +1 forward, 0 central. Where a neighbour is missing
 * the other one is used; where both are, the component is NaN. */
vec2 kg_difference(const kg_window *w, kg_offset node, kg_offset side);

/* |1 - |gradient| / slope|: 0 for a distance function, 1 where it is flat. */
double kg_gradient_quality(vec2 gradient, double slope);

/* Q at a node, by central differences; NaN if the node or its gradient is missing. */
double kg_quality(const kg_window *w, int i, int j);

/* True if Q exceeds eta at the window's node or at one of its eight neighbours.
 * It reads two nodes each way, and passes over missing ones. */
bool kg_near_kink(const kg_window *w, double eta);

#endif
