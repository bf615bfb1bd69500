/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Volume fractions: the windows hold -1 in a full cell and 1 in an empty one, and are padded.
 * Each call replaces them by a level set of the one interface that matters to it, and sets the
 * window's error. */
#ifndef KG_KINDS_FRACTION_H
#define KG_KINDS_FRACTION_H

#include "window.h"

/* For the interface that is nearest to the node, which stays on its side. With none in reach, the
 * window is flat. */
void kg_fraction_at_node(kg_window *w);

/* For the interface between the node and the next along an axis, which lie on different sides.
 * The window is made even and moved on to the crossing, whose fraction of the edge is returned. */
double kg_fraction_at_edge(kg_window *w, int axis);

#endif
