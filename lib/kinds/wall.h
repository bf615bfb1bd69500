/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_KINDS_WALL_H
#define KG_KINDS_WALL_H

#include "field/field.h"

/* What walls add to the curvature at a position, in the host's units; its error likewise.
 * It is zero but in a wall's first layer of nodes, near a contact line that lies within the radius.
 */
typedef struct {
    double kappa, error;
} kg_wall_force;

kg_wall_force kg_wall_force_at(const kg_field *field, const int position[3], int radius);

#endif
