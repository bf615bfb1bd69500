/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_SPLINE_H
#define KG_PAPER_SPLINE_H

#include "vec.h"

#include <stdbool.h>

/* The most points that are traced, and the room for them and for a few beyond each end. */
enum { SPLINE_MAX_POINTS = 32, SPLINE_ROOM = SPLINE_MAX_POINTS + 6 };

/* Points in order along an interface, with the inside on their left. */
typedef struct {
    int count;
    int winding; /* 0 for an open curve; closed, +1 around a drop and -1 around a hole */
    bool cut[2]; /* the data gave out before the first point, and after the last */
    vec2 at[SPLINE_ROOM];
} kg_points;

/* One cubic piece: the sum of c[k] t^k, for t from 0 to 1. */
typedef struct {
    vec2 c[4];
    vec2 end;      /* the point at t = 1, free of rounding */
    double length; /* of the chord */
} kg_segment;

typedef struct {
    int segments; /* 0 for a single point, which is segment[0].c[0] */
    int winding;
    kg_segment segment[SPLINE_ROOM];
} kg_spline;

/* The monotone spline through one or more points. Successive ones must differ. */
void kg_spline_fit(const kg_points *points, kg_spline *out);

vec2 kg_segment_point(const kg_segment *segment, double t);

/* The derivative with respect to chord length. It vanishes only at a corner. */
vec2 kg_segment_tangent(const kg_segment *segment, double t);

#endif
