/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 6, second half: the signed distance to the spline.
 *
 * The unsigned distance is minimised first, and the sign taken afterwards. The
 * closest point is a knot, or a root of the quintic (gamma - x) . gamma'. */
#include "paper/distance.h"

#include "paper/sturm.h"

#include <stdbool.h>

/* A shorter tangent is a corner's, with a direction that rounding has spoilt. */
static const double CORNER_TANGENT = 1e-6;

/* A candidate for the closest point. */
typedef struct {
    int segment;
    double t;
    vec2 offset; /* from it to x */
} foot;

static void keep_closer(foot *best, foot other)
{
    if (vec2_dot(other.offset, other.offset) < vec2_dot(best->offset, best->offset))
        *best = other;
}

static double gap(double x, double a, double b)
{
    const double below = (a < b ? a : b) - x;
    const double above = x - (a < b ? b : a);
    return below > 0 ? below : above > 0 ? above : 0;
}

/* A monotone segment stays in the box of its ends, which rules most segments out. */
static bool may_be_closer(const kg_segment *s, vec2 x, const foot *best)
{
    const vec2 to_box = {gap(x.x, s->c[0].x, s->end.x), gap(x.y, s->c[0].y, s->end.y)};
    return vec2_dot(to_box, to_box) < vec2_dot(best->offset, best->offset);
}

static void search_segment(const kg_spline *spline, int index, vec2 x, foot *best)
{
    const kg_segment *s = &spline->segment[index];
    const vec2 from_x[4] = {vec2_sub(s->c[0], x), s->c[1], s->c[2], s->c[3]};
    double quintic[STURM_DEGREE + 1] = {0};
    for (int a = 0; a <= 3; a++)
        for (int b = 1; b <= 3; b++)
            quintic[a + b - 1] += b * vec2_dot(from_x[a], s->c[b]);

    double roots[STURM_DEGREE];
    const int count = kg_sturm_roots(quintic, roots);
    for (int k = 0; k < count; k++)
        keep_closer(best, (foot){index, roots[k], vec2_sub(x, kg_segment_point(s, roots[k]))});
}

static foot closest_point(const kg_spline *spline, vec2 x)
{
    foot best = {0, 0, vec2_sub(x, spline->segment[0].c[0])};
    for (int k = 0; k < spline->segments; k++)
        keep_closer(&best, (foot){k, 1, vec2_sub(x, spline->segment[k].end)});
    for (int k = 0; k < spline->segments; k++)
        if (may_be_closer(&spline->segment[k], x, &best))
            search_segment(spline, k, x, &best);
    return best;
}

/* Positive if the spline turns left at the knot next to a foot. Only points on
 * the outer side of a corner are closest to it, so this is their sign. */
static double turn_at(const kg_spline *spline, const foot *at)
{
    const int count = spline->segments;
    const int after = at->segment + (at->t > 0.5);
    const kg_segment *a = &spline->segment[(after + count - 1) % count];
    const kg_segment *b = &spline->segment[after % count];
    return vec2_cross(vec2_sub(a->end, a->c[0]), vec2_sub(b->end, b->c[0]));
}

static bool is_open_end(const kg_spline *spline, const foot *at)
{
    return spline->winding == 0 && ((at->segment == 0 && at->t == 0) ||
                                    (at->segment == spline->segments - 1 && at->t == 1));
}

double kg_spline_distance(const kg_spline *spline, vec2 x)
{
    const foot closest = closest_point(spline, x);
    const double distance = vec2_norm(closest.offset);
    if (spline->segments == 0)
        return spline->winding * distance;

    const vec2 tangent = kg_segment_tangent(&spline->segment[closest.segment], closest.t);
    const double side = vec2_cross(closest.offset, tangent);
    /* Around an end point the level curves would be circles. An end's tangent
     * has unit length, so `side` is the distance to the line that continues it. */
    if (is_open_end(spline, &closest))
        return side;
    const bool corner = vec2_norm(tangent) < CORNER_TANGENT;
    return (corner ? turn_at(spline, &closest) : side) < 0 ? -distance : distance;
}
