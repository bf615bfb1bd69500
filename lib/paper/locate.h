/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_LOCATE_H
#define KG_PAPER_LOCATE_H

#include "paper/quality.h"

/* A grid edge that the interface crosses. */
typedef struct {
    kg_offset inside, outside;
} kg_edge;

typedef struct {
    vec2 point;   /* on an edge or a diagonal */
    kg_edge edge; /* that edge, or the nearer crossed edge of the diagonal's cell */
} kg_location;

/* Where phi, linear along the edge, is zero. */
vec2 kg_edge_point(const kg_window *w, kg_edge edge);

/* Finds the interface closest to the window's node; false if there is none. */
bool kg_locate(const kg_window *w, kg_location *out);

#endif
