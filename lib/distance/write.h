/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_DISTANCE_WRITE_H
#define KG_DISTANCE_WRITE_H

#include "band.h"
#include "nearest.h"

/* Gives every node of a tile the width, on phi's side. */
void kg_write_far(const kg_upkeep *job, const kg_box *tile);

/* Writes the distance or the value at the point's node, if one was found. The point is where the
 * node came from, and `from` is null if nothing moves. */
void kg_write_node(const kg_upkeep *job, const kg_point *point, const kg_departure *from,
                   const kg_nearest *found);

#endif
