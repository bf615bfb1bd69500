/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 5: a monotone cubic Hermite spline, with chord lengths for knots.
 *
 * Each component is monotone between successive points (Fritsch and Carlson,
 * 1980), so a segment stays within the box of its two ends. The price is a
 * corner wherever both components turn at the same point. */
#include "paper/spline.h"

/* The mean of two secants: zero at an extremum, and at most three times the
 * lesser. Unlike a limit applied in a sweep, this has no preferred direction. */
static double monotone_slope(double before, double after)
{
    if (before * after <= 0)
        return 0;
    const double limit = 3 * fmin(fabs(before), fabs(after));
    return copysign(fmin(fabs(before + after) / 2, limit), before);
}

static vec2 secant(const kg_points *points, int k)
{
    const vec2 chord = vec2_sub(points->at[(k + 1) % points->count], points->at[k]);
    return vec2_scale(1 / vec2_norm(chord), chord);
}

/* At an open end the tangent is the one secant there. */
static vec2 tangent(const kg_points *points, int k)
{
    const int last = points->count - 1;
    const bool open = points->winding == 0;
    if (open && (k == 0 || k == last))
        return secant(points, k == 0 ? 0 : last - 1);
    const vec2 before = secant(points, k == 0 ? last : k - 1);
    const vec2 after = secant(points, k);
    return (vec2){monotone_slope(before.x, after.x), monotone_slope(before.y, after.y)};
}

/* The Hermite form, multiplied out into powers of t. */
static kg_segment hermite(vec2 start, vec2 end, vec2 start_tangent, vec2 end_tangent)
{
    const vec2 chord = vec2_sub(end, start);
    const double length = vec2_norm(chord);
    const vec2 m0 = vec2_scale(length, start_tangent);
    const vec2 m1 = vec2_scale(length, end_tangent);
    const vec2 cubic = vec2_sub(vec2_add(m0, m1), vec2_scale(2, chord));
    const vec2 square = vec2_sub(vec2_sub(chord, m0), cubic);
    return (kg_segment){{start, m0, square, cubic}, end, length};
}

void kg_spline_fit(const kg_points *points, kg_spline *out)
{
    out->winding = points->winding;
    if (points->count == 1) {
        out->segments = 0;
        out->segment[0] = (kg_segment){.c = {points->at[0]}, .end = points->at[0]};
        return;
    }
    out->segments = points->winding != 0 ? points->count : points->count - 1;
    vec2 start_tangent = tangent(points, 0);
    for (int k = 0; k < out->segments; k++) {
        const int next = (k + 1) % points->count;
        const vec2 end_tangent = tangent(points, next);
        out->segment[k] = hermite(points->at[k], points->at[next], start_tangent, end_tangent);
        start_tangent = end_tangent;
    }
}

vec2 kg_segment_point(const kg_segment *segment, double t)
{
    vec2 sum = segment->c[3];
    for (int k = 2; k >= 0; k--)
        sum = vec2_add(vec2_scale(t, sum), segment->c[k]);
    return sum;
}

vec2 kg_segment_tangent(const kg_segment *segment, double t)
{
    vec2 sum = {0, 0};
    for (int k = 3; k >= 1; k--)
        sum = vec2_add(vec2_scale(t, sum), vec2_scale(k, segment->c[k]));
    return vec2_scale(1 / segment->length, sum);
}
