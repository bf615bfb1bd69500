/* SPDX-License-Identifier: GPL-3.0-or-later */
/* One step of a steady velocity, traced backwards from the nodes. */
#ifndef KG_DISTANCE_MOTION_H
#define KG_DISTANCE_MOTION_H

#include "array.h"

typedef struct {
    kg_input velocity[3];
    double dt;
} kg_motion;

typedef struct {
    double offset[3];    /* from the node to where it was, in the host's units */
    double strain[3][3]; /* dt times the derivative of component [a] along axis [b] */
} kg_departure;

/* Checks the velocity in and next to a box. `farthest` is no less than any node's displacement,
 * in the field's cell units. */
kg_status kg_motion_check(const kg_field *field, const kg_motion *motion, const kg_box *box,
                          double *farthest);

kg_departure kg_departure_of(const kg_field *field, const kg_motion *motion, const int node[3]);

/* The factor by which the step changes distances along a normal. */
double kg_departure_stretch(const kg_departure *departure, const double normal[3]);

#endif
