/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_POLYGON_H
#define KG_MODEL_POLYGON_H

#include "slice.h"

enum { SIDES_MAX = 48 };

/* A piece of a slice's contour, which has the inside on its left. The sides are in no order, and
 * fill whole vectors; many have next to no length. */
typedef struct {
    _Alignas(32) double chord[2][SIDES_MAX];
    double length[SIDES_MAX];
    double arc[SIDES_MAX];   /* from the origin to the side's middle */
    double angle[SIDES_MAX]; /* of the chord: it counts whole turns */
    vec2 origin;
    int count;
} kg_polygon;

/* Follows the contour both ways from its crossing of the edge from node (u, 0) to (u + 1, 0), for
 * at least this length or until the values end. A small loop is gone round several times. */
void kg_polygon_of(const kg_slice *slice, int u, double reach, kg_polygon *polygon);

#endif
