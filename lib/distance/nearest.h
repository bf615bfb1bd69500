/* SPDX-License-Identifier: GPL-3.0-or-later */
/* From patches to the interface that they make up. */
#ifndef KG_DISTANCE_NEAREST_H
#define KG_DISTANCE_NEAREST_H

#include "patch.h"

/* Patches count whose feet are this much further than the nearest, in squared cells. */
static const double NEAREST_SLACK2 = 2;

/* A patch that may be near, with a rough copy of its foot for ruling it out. */
typedef struct {
    const kg_patch *patch;
    float foot[3];
} kg_candidate;

/* What is carried along with the patches, as a polynomial for each. */
typedef struct {
    const kg_patch *first; /* the patch of values[0] */
    const kg_polynomial *values;
} kg_cargo;

typedef struct {
    kg_view view;          /* the distance is Inf if there is no interface in range */
    const kg_patch *patch; /* the chief witness, or null */
    double value;          /* of the cargo at the nearest point; NaN if unknown */
    double trust;          /* from 0 to 1: whether good patches cover the nearest point */
    bool broken;           /* the point was in a film, which has broken */
} kg_nearest;

/* How many of the largest cells from a patch's node its partner's may be. */
static inline double partner_range(const kg_field *field)
{
    return field->merge_gap / field->unit + 2;
}

/* Takes `other` as the patch's partner if it faces it, and is nearer than the present one.
 */
void kg_patch_consider(const kg_field *field, kg_patch *patch, const kg_patch *other);

/* Sets `ridge` and `broken`, once all have been considered. */
void kg_patch_settle(const kg_field *field, kg_patch *patch);

/* The nearest point among patches whose feet are within a range, in the field's cell units.
 * The same patches in the same order give the same bits, whatever others are listed. */
kg_nearest kg_nearest_of(const kg_field *field, const kg_candidate *list, size_t count,
                         const kg_point *point, double range, const kg_cargo *cargo);

#endif
