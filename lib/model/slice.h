/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A plane of a window's nodes, through its own node, and where the contour crosses its edges. */
#ifndef KG_MODEL_SLICE_H
#define KG_MODEL_SLICE_H

#include "ramp.h"
#include "vec.h"
#include "window.h"

/* Node (u, v) has the offset u * step[0] + v * step[1] in the window. */
typedef struct {
    const kg_window *window;
    int step[2];
    vec2 h;
    int axis[3]; /* u runs along the first, and v over the other two */
    vec2 across; /* a step of v, along those two */
} kg_slice;

typedef struct {
    int u, v;
} point;

KG_INLINE point steps_from(point p, int steps, point d)
{
    return (point){p.u + steps * d.u, p.v + steps * d.v};
}

KG_INLINE int slice_offset(const kg_slice *s, point p)
{
    return p.u * s->step[0] + p.v * s->step[1];
}

KG_INLINE double slice_value(const kg_slice *s, point p)
{
    return s->window->value[WINDOW_CENTRE + slice_offset(s, p)];
}

/* Where a node lies. On uneven layers the nodes of a diagonal are only nearly in one plane, and are
 * projected on to it. */
static inline vec2 slice_place(const kg_slice *s, point p)
{
    const kg_window *w = s->window;
    const vec2 node = {window_position(w, s->axis[1], p.v),
                       window_position(w, s->axis[2], s->across.y < 0 ? -p.v : p.v)};
    return (vec2){window_position(w, s->axis[0], p.u), vec2_dot(node, s->across) / s->h.y};
}

/* The crossing's share of the way along an edge, from phi at its start, its rise, and its second
 * differences at both ends. The parabola with the lesser of those is safe from a kink next to the
 * edge. The cubic is more accurate, and may add `leeway` to that bend, over the rise. */
KG_INLINE double crossing_fraction(double start, double rise, double first, double last,
                                   double leeway)
{
    const double per_rise = 1 / rise;
    const double t = -start / rise;
    const double least = minmod(first * per_rise, last * per_rise);
    const double more = (first * (2 - t) + last * (1 + t)) * (per_rise * (1.0 / 3)) - least;
    const double added = lesser(positive(more), leeway) - lesser(positive(-more), leeway);
    const double bend = clamp(least + added, -kg_one, kg_one);
    return t + bend * t * (1 - t) / (2 + bend * (2 * t - 1));
}

/* That share, for the edge from a node in a direction. The nodes before and after it must be in
 * the window too. */
static inline double slice_crossing(const kg_slice *s, point p, point d, double leeway)
{
    double rise[3];
    double length[3] = {1, 1, 1};
    for (int m = 0; m < 3; m++) {
        const point from = steps_from(p, m - 1, d);
        const point to = steps_from(p, m, d);
        rise[m] = slice_value(s, to) - slice_value(s, from);
        if (s->window->uneven)
            length[m] = vec2_norm(vec2_sub(slice_place(s, to), slice_place(s, from)));
    }
    double bend[2];
    for (int m = 0; m < 2; m++) {
        bend[m] = rise[m + 1] - rise[m];
        if (s->window->uneven)
            bend[m] = (rise[m + 1] / length[m + 1] - rise[m] / length[m]) * 2 * length[1] *
                      length[1] / (length[m] + length[m + 1]);
    }
    return crossing_fraction(slice_value(s, p), rise[1], bend[0], bend[1], leeway);
}

#endif
