/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Volume fractions: the windows hold -1 in a full cell and 1 in an empty one, and are padded.
 * Each call replaces them by a level set of the one interface that matters to it, and sets the
 * window's error. The node stays on its side, and missing values stay missing. */
#ifndef KG_KINDS_FRACTION_H
#define KG_KINDS_FRACTION_H

#include "window.h"

/* For the interface that is nearest to the node. With none in reach, the window is flat. */
void kg_fraction_at_node(kg_window *w);

/* For the interface between the ends of an edge, which lie on different sides. */
void kg_fraction_at_edge(kg_window end[2], int axis);

#endif
