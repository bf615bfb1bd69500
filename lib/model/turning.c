/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The curvature of a plane contour as its angle of turning per unit length.
 *
 * Marching squares gives a polygon. Its exterior angles, and its length, are
 * averaged with one kernel in arc length. So a corner counts with its whole
 * angle, the turning number is kept, and a loop of any size has the right sign.
 * The kernel is positive definite: surface tension damps every wrinkle. */
#include "turning.h"

#include "ramp.h"

/* The kernel's half-width in cells: wider damps noise, narrower keeps detail. */
static const double SUPPORT = 3.3;

/* Shorter sides than this have no direction. */
static const double SHORTEST_SIDE = 1e-9;

enum { MOST_SIDES = 24 }; /* each way from the first crossing */

typedef struct {
    int u, v;
} point;

/* A grid edge that the contour crosses. */
typedef struct {
    point inside, outside;
} edge;

typedef struct {
    vec2 chord;    /* in the direction that has the inside on its left */
    double length; /* of the chord */
    double start;  /* the arc length from the first crossing to the chord's tail */
} side;

static point plus(point p, point d)
{
    return (point){p.u + d.u, p.v + d.v};
}

static point minus(point p, point d)
{
    return (point){p.u - d.u, p.v - d.v};
}

/* At a node that is known to be in the window. */
static double value_in(const kg_slice *s, point p)
{
    return s->window->value[WINDOW_CENTRE + p.u * s->step[0] + p.v * s->step[1]];
}

static double value_at(const kg_slice *s, point p)
{
    const bool within = (unsigned)(p.u + WINDOW_RADIUS) < WINDOW_ROW &&
                        (unsigned)(p.v + WINDOW_RADIUS) < WINDOW_ROW;
    return within ? value_in(s, p) : NAN;
}

double kg_slice_layer(const kg_slice *slice, int direction, int layer)
{
    const kg_window *w = slice->window;
    if (abs(layer) > WINDOW_RADIUS)
        return NAN;
    if (direction == 0)
        return window_position(w, slice->axis[0], layer) / slice->h.x;
    const vec2 node = {window_position(w, slice->axis[1], layer),
                       window_position(w, slice->axis[2], slice->across.y < 0 ? -layer : layer)};
    return vec2_dot(node, slice->across) / (slice->h.y * slice->h.y);
}

/* The length of the grid edge from a node of an uneven window to its neighbour, in units of h. */
KG_APART static double edge_length(const kg_slice *s, point p, point d)
{
    const int layer = d.u == 0 ? p.v : p.u;
    return kg_slice_layer(s, d.u == 0, layer + d.u + d.v) - kg_slice_layer(s, d.u == 0, layer);
}

/* Turns the bend between an edge and one that is a ratio as long into that of equal edges. */
static double evened(double bend, double ratio, double way)
{
    return (bend + way * (ratio - 1)) / (ratio * (1 + ratio) / 2);
}

/* The crossing's share of the way from inside to outside. The parabola takes
 * the lesser of the second differences at the two ends, so a kink next to the
 * edge does not bend it. */
KG_INLINE double crossing_fraction(const kg_slice *s, edge e)
{
    const point d = minus(e.outside, e.inside);
    const double a = value_in(s, e.inside);
    const double b = value_in(s, e.outside);
    const double rise = b - a;
    const double per_rise = 1 / rise;
    double bend_a = (rise - (a - value_at(s, minus(e.inside, d)))) * per_rise;
    double bend_b = ((value_at(s, plus(e.outside, d)) - b) - rise) * per_rise;
    if (s->window->uneven) {
        const double length = edge_length(s, e.inside, d);
        bend_a = evened(bend_a, edge_length(s, minus(e.inside, d), d) / length, 1);
        bend_b = evened(bend_b, edge_length(s, e.outside, d) / length, -1);
    }
    const double bend = clamp(minmod(bend_a, bend_b), -kg_one, kg_one);
    const double t = -a / rise;
    return t + bend / 2 * t * (1 - t) / (1 + bend / 2 * (2 * t - 1));
}

KG_INLINE vec2 crossing_point(const kg_slice *s, edge e)
{
    const double t = crossing_fraction(s, e);
    const point d = minus(e.outside, e.inside);
    return (vec2){slice_between(s, 0, e.inside.u, d.u, t) * s->h.x,
                  slice_between(s, 1, e.inside.v, d.v, t) * s->h.y};
}

/* What a cell's diagonal says of phi at the cell's centre, and how much phi bends along it. */
typedef struct {
    double centre, bend;
} diagonal;

static diagonal diagonal_of(const kg_slice *s, point from, point to)
{
    const point d = minus(to, from);
    const double a = value_at(s, from);
    const double b = value_at(s, to);
    const double bend_a = (value_at(s, minus(from, d)) + b) - 2 * a;
    const double bend_b = (value_at(s, plus(to, d)) + a) - 2 * b;
    return (diagonal){(a + b) / 2 - minmod(bend_a, bend_b) / 8, fabs(bend_a) + fabs(bend_b)};
}

/* The inside corners of an ambiguous cell join if the bilinear saddle is inside, or if the
 * diagonals, the straighter counting for more, put the centre inside. The saddle alone breaks a
 * thin thread into beads. The diagonals alone keep a film open where the host sees a neck. */
KG_APART static bool insides_join(const kg_slice *s, edge e, edge opposite)
{
    const diagonal in = diagonal_of(s, e.inside, opposite.inside);
    const diagonal out = diagonal_of(s, e.outside, opposite.outside);
    const double centre = out.bend * out.bend * in.centre + in.bend * in.bend * out.centre;
    return centre < 0 || value_at(s, e.inside) * value_at(s, opposite.inside) >
                             value_at(s, e.outside) * value_at(s, opposite.outside);
}

/* Crosses one cell, forwards (+1) or backwards (-1). False if it lacks a corner. */
static bool advance(const kg_slice *s, int way, edge *e)
{
    const point out = minus(e->outside, e->inside);
    const point ahead = {-way * out.v, way * out.u};
    const point p = plus(e->inside, ahead);
    const point q = plus(e->outside, ahead);
    const double at_p = value_at(s, p);
    const double at_q = value_at(s, q);
    if (isnan(at_p) || isnan(at_q))
        return false;

    if (at_q < 0 && (at_p < 0 || insides_join(s, *e, (edge){q, p})))
        e->inside = q;
    else if (at_p >= 0)
        e->outside = p;
    else
        *e = (edge){p, q};
    return true;
}

static bool same_edge(edge a, edge b)
{
    return a.inside.u == b.inside.u && a.inside.v == b.inside.v && a.outside.u == b.outside.u &&
           a.outside.v == b.outside.v;
}

/* Follows the contour from a crossing for the support or one lap, and returns how many sides it
 * wrote: from `sides` upwards, or downwards from just below it. */
static int follow(const kg_slice *s, edge first, vec2 from, int way, side *sides, bool *closed)
{
    edge e = first;
    double walked = 0;
    int count = 0;
    for (int cell = 0; cell < MOST_SIDES && walked < SUPPORT && advance(s, way, &e); cell++) {
        const vec2 to = crossing_point(s, e);
        const vec2 chord = vec2_scale(way, vec2_sub(to, from));
        const double size = vec2_norm(chord);
        if (size > SHORTEST_SIDE) {
            sides[way > 0 ? count : -1 - count] =
                (side){chord, size, way > 0 ? walked : -walked - size};
            count++;
            walked += size;
            from = to;
        }
        if (same_edge(e, first)) {
            *closed = true;
            break;
        }
    }
    return count;
}

/* Wendland's function. */
static double kernel(double arc)
{
    const double q = lesser(fabs(arc) * (1 / SUPPORT), kg_one);
    const double square = (1 - q) * (1 - q);
    return square * square * (4 * q + 1);
}

static vec2 mean_tangent(const side *sides, int count, double centre)
{
    vec2 sum = {0, 0};
    for (int k = 0; k < count; k++) {
        const double weight = kernel(sides[k].start + sides[k].length / 2 - centre);
        sum = vec2_add(sum, vec2_scale(weight, sides[k].chord));
    }
    const double size = vec2_norm(sum);
    return size > 0 ? vec2_scale(1 / size, sum) : sum;
}

/* Most angles are acute, for which atan() is quicker. */
static double angle_between(vec2 a, vec2 b)
{
    const double along = vec2_dot(a, b);
    return along > 0 ? atan(vec2_cross(a, b) / along) : atan2(vec2_cross(a, b), along);
}

static edge edge_at(const kg_slice *s, int u)
{
    const point low = {u, 0};
    const point high = {u + 1, 0};
    return value_at(s, low) < 0 ? (edge){low, high} : (edge){high, low};
}

double kg_slice_crossing(const kg_slice *slice, int u)
{
    const edge e = edge_at(slice, u);
    const double t = crossing_fraction(slice, e);
    return e.inside.u == u ? t : 1 - t;
}

kg_turning kg_slice_turning(const kg_slice *slice, int u, bool at_foot)
{
    const edge first = edge_at(slice, u);
    const vec2 across = {first.outside.u - first.inside.u, 0};
    const vec2 origin = crossing_point(slice, first);
    side storage[2 * MOST_SIDES];
    bool closed = false;
    const int behind = follow(slice, first, origin, -1, storage + MOST_SIDES, &closed);
    const int count = behind + follow(slice, first, origin, +1, storage + MOST_SIDES, &closed);
    const side *sides = storage + MOST_SIDES - behind;

    /* A loop of no length is a lone zero, so a hole; or a drop that is as small. */
    if (closed && count < 2) {
        const bool drop = -value_at(slice, first.inside) < value_at(slice, first.outside);
        return (kg_turning){(drop ? 1 : -1) / SHORTEST_SIDE, across, 0, true};
    }

    vec2 tangent = mean_tangent(sides, count, 0);
    double centre = 0;
    if (at_foot) {
        centre = -vec2_dot(origin, tangent);
        tangent = mean_tangent(sides, count, centre);
    }

    double angle = 0;
    double length = 0;
    double squares[3] = {0}; /* of the terms of those two sums, and their products */
    for (int k = 1; k < count; k++) {
        const double weight = kernel(sides[k].start - centre);
        const double a =
            weight > 0 ? weight * angle_between(sides[k - 1].chord, sides[k].chord) : 0;
        const double l = weight * (sides[k - 1].length + sides[k].length) / 2;
        angle += a;
        length += l;
        squares[0] += a * a;
        squares[1] += a * l;
        squares[2] += l * l;
    }
    const vec2 normal = vec2_norm(tangent) > 0 ? (vec2){tangent.y, -tangent.x} : across;
    if (!(length > 0))
        return (kg_turning){.normal = normal};
    const double kappa = angle / length;
    const double variance = squares[0] - kappa * (2 * squares[1] - kappa * squares[2]);
    return (kg_turning){kappa, normal, sqrt(fabs(variance)) / length, true};
}
