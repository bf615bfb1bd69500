/* SPDX-License-Identifier: GPL-3.0-or-later */
/* One axis of the host's array, and what lies beyond its ends. */
#ifndef KG_FIELD_AXIS_H
#define KG_FIELD_AXIS_H

#include <kinkgeom.h>
#include <stdbool.h>

enum { SIDE_LOW = 0, SIDE_HIGH = 1 };

typedef struct {
    int size;                /* nodes, ghosts included */
    int origin;              /* the index of position 0 */
    int ghosts[2];           /* layers on each side */
    kg_boundary boundary[2]; /* as the host set them */
    ptrdiff_t stride;
    double spacing;

    /* Derived from the settings by kg_field_refresh(). */
    kg_boundary beyond[2]; /* the boundaries, with an axis of revolution mirrored */
    int stored[2];         /* first and last position that are read where they stand */
} kg_axis;

int kg_axis_fold_back(const kg_axis *axis, long long position);

/* The stored position that stands for any position of the unfolded axis, or
 * -1 beyond an open side. */
static inline int kg_axis_fold(const kg_axis *axis, long long position)
{
    const bool stored = position >= axis->stored[SIDE_LOW] && position <= axis->stored[SIDE_HIGH];
    return stored ? (int)position : kg_axis_fold_back(axis, position);
}

/* The signed length from one position of the unfolded axis to another, in the host's units. */
static inline double kg_axis_between(const kg_axis *axis, int from, int to)
{
    return (to - from) * axis->spacing;
}

/* Where a position of the unfolded axis lies, in the host's coordinates. */
static inline double kg_axis_coordinate(const kg_axis *axis, int position)
{
    return ((double)axis->origin + position) * axis->spacing;
}

#endif
