/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Pairing the patches that face each other across a film. */
#ifndef KG_DISTANCE_FILM_H
#define KG_DISTANCE_FILM_H

#include "patch.h"

/* How many of the largest cells from a patch's node its partner's may be. */
static inline double partner_range(const kg_field *field)
{
    return field->merge_gap / field->unit + 2;
}

/* Each side of a film has curvatures below this, in inverse cells. */
static const double FLAT = 0.4;

static inline bool patch_is_flat(const kg_patch *patch)
{
    return greater(fabs(patch->principal[0]), fabs(patch->principal[1])) < FLAT;
}

static inline double patch_merge_gap(const kg_field *field, const kg_patch *patch)
{
    return greater(field->merge_gap, thinnest_film(field->h) * patch->unit);
}

/* Takes `other` as the patch's partner if it faces it, and is nearer than the present one. */
void kg_patch_consider(const kg_field *field, kg_patch *patch, const kg_patch *other);

/* Sets `ridge` and `broken`, once all have been considered. */
void kg_patch_settle(const kg_field *field, kg_patch *patch);

/* Whether the film is too thin at a point of a patch's sheet. */
bool kg_film_breaks_at(const kg_field *field, const kg_patch *patch, const kg_point *point);

/* Whether a point that lies this far into such a film, from the patch, is within it. */
bool kg_film_holds(const kg_field *field, const kg_patch *patch, const kg_point *point,
                   double depth);

#endif
