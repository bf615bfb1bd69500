/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Not in the paper: continues a contour that an open boundary or a solid cuts off.
 *
 * Beside such an end, half the stencil is closest to what lies beyond it. A
 * straight continuation would give the node no curvature at all. */
#include "paper/extend.h"

#include <string.h>

/* The stencil's corners are sqrt(2) from the node; a farther end is left as it is. */
static const double CLOSE_END = 2;

/* Points added, and the chord between them: together they pass the stencil. */
enum { ADDED = 3 };
static const double STEP = 0.8;
_Static_assert(SPLINE_MAX_POINTS + 2 * ADDED <= SPLINE_ROOM, "both arcs must fit");

/* How many points back the arc is fitted: more average out noise, fewer follow the shape. */
enum { BASELINE = 4 };

/* A tighter arc would curl back into the stencil. */
static const double TIGHTEST = 0.5;

/* The arc from `end`, on the circle through it and the points that `inward` leads to. */
static void arc_beyond(const vec2 *end, int inward, int count, vec2 arc[ADDED])
{
    const int baseline = count > BASELINE ? BASELINE : count - 1;
    const vec2 first = vec2_sub(end[inward * (baseline / 2)], end[inward * baseline]);
    const vec2 second = vec2_sub(*end, end[inward * (baseline / 2)]);
    const double sides = vec2_norm(first) * vec2_norm(second) * vec2_norm(vec2_add(first, second));
    const double circle = sides > 0 ? 2 * vec2_cross(first, second) / sides : 0;
    const double kappa = fmax(-TIGHTEST, fmin(circle, TIGHTEST));

    /* From one chord of a circle to the next, the heading turns by kappa times their mean. */
    double heading = atan2(second.y, second.x) + kappa * (vec2_norm(second) + STEP) / 2;
    for (int k = 0; k < ADDED; k++) {
        arc[k] = vec2_add(k > 0 ? arc[k - 1] : *end,
                          vec2_scale(STEP, (vec2){cos(heading), sin(heading)}));
        heading += kappa * STEP;
    }
}

void kg_extend_points(kg_points *points)
{
    const int count = points->count;
    if (count < 3)
        return;
    vec2 *const at = points->at;
    vec2 arc[ADDED];
    if (points->cut[1] && vec2_norm(at[count - 1]) < CLOSE_END) {
        arc_beyond(&at[count - 1], -1, count, &at[count]);
        points->count += ADDED;
    }
    if (points->cut[0] && vec2_norm(at[0]) < CLOSE_END) {
        arc_beyond(at, +1, count, arc);
        memmove(at + ADDED, at, (size_t)points->count * sizeof *at);
        for (int k = 0; k < ADDED; k++)
            at[ADDED - 1 - k] = arc[k];
        points->count += ADDED;
    }
}
