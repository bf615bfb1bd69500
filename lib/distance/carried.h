/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What phi itself says at a point: the check on the patches, and the answer where they are poor. */
#ifndef KG_DISTANCE_CARRIED_H
#define KG_DISTANCE_CARRIED_H

#include "patch.h"

/* The same point, from the node that is nearest to it. */
kg_point kg_from_nearest_node(const kg_field *field, kg_point point);

/* phi over its slope, interpolated to a point near its node; NaN if values are missing or flat. */
double kg_interpolated_distance(const kg_field *field, const kg_point *point);

/* Gives a distance the side of phi at the point's nearest node, unless the interface can pass
 * between the two, or within a margin in cells. */
double kg_with_side_of(const kg_field *field, double phi, const kg_point *near, double margin,
                       double distance);

#endif
