/* SPDX-License-Identifier: GPL-3.0-or-later */
/* One axis of the host's array, and what lies beyond its ends. */
#ifndef KG_FIELD_AXIS_H
#define KG_FIELD_AXIS_H

#include <kinkgeom.h>
#include <stdbool.h>

enum { SIDE_LOW = 0, SIDE_HIGH = 1 };

/* A mirror with a contact angle. */
typedef struct {
    double cosine;   /* of the angle, if it is the same everywhere */
    double *cosines; /* or else one for each node of the wall */
    bool present;
} kg_wall;

typedef struct {
    int size;                /* nodes, ghosts included */
    int origin;              /* the index of position 0 */
    int ghosts[2];           /* layers on each side */
    kg_boundary boundary[2]; /* as the host set them */
    ptrdiff_t stride;
    double spacing; /* the largest, if the axis is stretched */
    double *x;      /* the coordinate of each node; null if they are evenly spaced */
    kg_wall wall[2];

    /* Derived from the settings by kg_field_refresh(). */
    kg_boundary beyond[2]; /* the boundaries, with an axis of revolution mirrored and walls open */
    double end_step[2];    /* of a stretched axis: from the last stored node to the next */
    int stored[2];         /* first and last position that are read where they stand */
} kg_axis;

/* True if the layers within a radius of a position are read where they stand. */
static inline bool axis_holds(const kg_axis *axis, int position, int radius)
{
    return position >= axis->stored[SIDE_LOW] + radius &&
           position <= axis->stored[SIDE_HIGH] - radius;
}

int kg_axis_fold_back(const kg_axis *axis, long long position);

/* The stored position that stands for any position of the unfolded axis, or
 * -1 beyond an open side. */
static inline int kg_axis_fold(const kg_axis *axis, long long position)
{
    const bool stored = position >= axis->stored[SIDE_LOW] && position <= axis->stored[SIDE_HIGH];
    return stored ? (int)position : kg_axis_fold_back(axis, position);
}

double kg_axis_step_beyond(const kg_axis *axis, long long position);

/* From a position of the unfolded axis to the next. Beyond an open side the last step repeats. */
static inline double kg_axis_step(const kg_axis *axis, long long position)
{
    if (!axis->x)
        return axis->spacing;
    const bool stored = position >= axis->stored[SIDE_LOW] && position < axis->stored[SIDE_HIGH];
    return stored ? axis->x[position + 1] - axis->x[position] : kg_axis_step_beyond(axis, position);
}

/* kg_axis_between() for a stretched axis: a sum of steps, so it does not depend on the origin. */
double kg_axis_sum_steps(const kg_axis *axis, int from, int to);

/* The signed length from one position of the unfolded axis to another, in the host's units. */
static inline double kg_axis_between(const kg_axis *axis, int from, int to)
{
    return axis->x ? kg_axis_sum_steps(axis, from, to) : (to - from) * axis->spacing;
}

/* Where a position of the unfolded axis lies, in the host's coordinates. */
static inline double kg_axis_coordinate(const kg_axis *axis, int position)
{
    if (!axis->x)
        return ((double)axis->origin + position) * axis->spacing;
    const int low = axis->stored[SIDE_LOW];
    const int high = axis->stored[SIDE_HIGH];
    const int nearest = position < low ? low : position > high ? high : position;
    return axis->x[nearest] + kg_axis_sum_steps(axis, nearest, position);
}

/* The spacing at a position of the unfolded axis: the mean of the steps on its two sides. */
static inline double kg_axis_spacing(const kg_axis *axis, int position)
{
    return axis->x ? kg_axis_step(axis, position - 1LL) / 2 + kg_axis_step(axis, position) / 2
                   : axis->spacing;
}

/* The width of the last stored cell of a stretched axis, on one side. */
double kg_axis_end_cell(const kg_axis *axis, int side);

#endif
