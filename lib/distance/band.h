/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Writing distances or extended values at the nodes of a box. */
#ifndef KG_DISTANCE_BAND_H
#define KG_DISTANCE_BAND_H

#include "motion.h"
#include "surface.h"

typedef struct {
    const kg_field *field;
    double width;
    kg_output output;
    kg_carry carry;          /* with nothing, distances are written */
    kg_input source;         /* of the values that are carried */
    const kg_motion *motion; /* or null */
    double farthest;         /* that any node moves, in the field's cell units */
} kg_upkeep;

/* The arguments have been checked. Fails only for lack of memory, and then writes nothing. */
kg_status kg_band_write(const kg_upkeep *job);

#endif
