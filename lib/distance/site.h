/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Which nodes carry a patch: about one for each cell's area of interface. */
#ifndef KG_DISTANCE_SITE_H
#define KG_DISTANCE_SITE_H

#include "patch.h"

/* phi at any position of the unfolded grid; NaN beyond an open side. */
static inline double kg_value_at(const kg_field *field, const int position[3])
{
    int stored[3];
    return field_fold(field, position, stored) ? field_value(field, field_offset(field, stored))
                                               : NAN;
}

bool kg_is_site(const kg_field *field, const int position[3]);

/* Counts the sites from a position on along axis 0, and sets the nodes of patches if not null. */
size_t kg_sites_in_row(const kg_field *field, const int first[3], int length, kg_patch *patches);

#endif
