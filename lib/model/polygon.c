/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Marching squares, from one crossing outwards. The cells are first walked by phi's signs alone,
 * several at a time, and their sides then measured together. */
#include "polygon.h"

/* How much of the cubic the crossings take. More lets kinks move them. */
static const double CUBIC_LEEWAY = 0.3;

/* Every side is this much longer, so that a loop round a lone zero still turns. */
static const double SHORTEST_SIDE = 1e-9;

enum { STRIDE = 8 }; /* cells at a time */

/* A grid edge that the contour crosses. From its inside node, the outside one lies in a direction
 * that is counted in quarter turns. */
typedef struct {
    point inside;
    int quarters;
} edge;

KG_INLINE point direction(int quarters)
{
    const int sign = 1 - (quarters & 2);
    return (point){sign & ((quarters & 1) - 1), sign & -(quarters & 1)};
}

/* What a cell's diagonal says of phi at the cell's centre, and how much phi bends along it. */
typedef struct {
    double centre, bend, product;
} diagonal;

static diagonal diagonal_of(const kg_slice *s, point from, point to)
{
    const point d = steps_from(to, -1, from);
    const double a = slice_value(s, from);
    const double b = slice_value(s, to);
    const double bend_a = (slice_value(s, steps_from(from, -1, d)) + b) - 2 * a;
    const double bend_b = (slice_value(s, steps_from(to, 1, d)) + a) - 2 * b;
    return (diagonal){(a + b) / 2 - minmod(bend_a, bend_b) / 8, fabs(bend_a) + fabs(bend_b), a * b};
}

/* The inside corners of an ambiguous cell join if the bilinear saddle is inside, or if the
 * diagonals, the straighter counting for more, put the centre inside. The saddle alone breaks a
 * thin thread into beads. The diagonals alone keep a film open where the host sees a neck. */
KG_APART static bool insides_join(const kg_slice *s, point inside, point out, point ahead)
{
    const point outside = steps_from(inside, 1, out);
    const diagonal in = diagonal_of(s, inside, steps_from(outside, 1, ahead));
    const diagonal other = diagonal_of(s, outside, steps_from(inside, 1, ahead));
    return other.bend * other.bend * in.centre + in.bend * in.bend * other.centre < 0 ||
           in.product > other.product;
}

/* Crosses one cell, forwards (+1) or backwards (-1). False if it lacks a corner, or has one in the
 * window's last layer. */
KG_INLINE bool advance(const kg_slice *s, int way, edge *e)
{
    const point out = direction(e->quarters);
    const point ahead = direction(e->quarters + way);
    const point next = steps_from(e->inside, 1, ahead);
    const double by_inside = slice_value(s, next);
    const double by_outside = slice_value(s, steps_from(next, 1, out));
    if (isunordered(by_inside, by_outside) || abs(next.u) == WINDOW_RADIUS ||
        abs(next.v) == WINDOW_RADIUS)
        return false;
    int inwards = by_inside >= 0;
    int outwards = by_outside < 0;
    if (inwards & outwards) {
        outwards = insides_join(s, e->inside, out, ahead);
        inwards = !outwards;
    }
    e->inside = steps_from(steps_from(e->inside, 1 - inwards, ahead), outwards, out);
    e->quarters += way * (inwards - outwards);
    return true;
}

/* The angle of a vector with this length and no negative x, from the tangent of a quarter of it by
 * Gauss's continued fraction. Unlike atan2() it vectorises. Its error is below 1e-9. */
KG_INLINE double acute_angle(vec2 v, double length)
{
    const double t = v.y / ((length + v.x) + sqrt(2 * length * (length + v.x)));
    double above = 13;
    double below = 1;
    KG_UNROLL
    for (int k = 6; k > 0; k--) {
        const double last = above;
        above = (2 * k - 1) * above + (k * k * (t * t)) * below;
        below = last;
    }
    return 4 * t * below / above;
}

/* One way along the contour, as far as it has been followed. */
typedef struct {
    edge last;
    vec2 end;
    double walked;
    bool open;
} arm;

/* The edges that a stride crosses, from the one that it starts on. */
typedef struct {
    int u[1 + STRIDE], v[1 + STRIDE], quarters[1 + STRIDE];
} stride;

KG_INLINE void walk(const kg_slice *s, int way, arm *a, stride *edges)
{
    KG_ROLLED
    for (int m = 0; m <= STRIDE; m++) {
        a->open = m == 0 || advance(s, way, &a->last);
        edges->u[m] = a->last.inside.u;
        edges->v[m] = a->last.inside.v;
        edges->quarters[m] = a->last.quarters;
    }
}

static vec2 crossing_of(const kg_slice *s, edge e)
{
    const point d = direction(e.quarters);
    const vec2 from = slice_place(s, e.inside);
    const vec2 along = vec2_sub(slice_place(s, steps_from(e.inside, 1, d)), from);
    return vec2_add(from, vec2_scale(slice_crossing(s, e.inside, d, CUBIC_LEEWAY), along));
}

/* The same for all of a stride's edges but its first, on even layers. */
KG_INLINE void cross_evenly(const kg_slice *restrict s, const stride *restrict edges,
                            double *restrict x, double *restrict y)
{
    int at[4][STRIDE];
    KG_VECTOR
    for (int m = 0; m < STRIDE; m++) {
        const point inside = {edges->u[1 + m], edges->v[1 + m]};
        KG_UNROLL
        for (int k = 0; k < 4; k++)
            at[k][m] = slice_offset(s, inside) +
                       (k - 1) * slice_offset(s, direction(edges->quarters[1 + m]));
    }
    double f[4][STRIDE];
    KG_UNROLL
    for (int k = 0; k < 4; k++) {
        KG_UNROLL
        for (int m = 0; m < STRIDE; m += LANES)
            LANES_TO(f[k] + m) = LANES_FROM(s->window->value + WINDOW_CENTRE, at[k] + m);
    }
    KG_VECTOR
    for (int m = 0; m < STRIDE; m++) {
        const point d = direction(edges->quarters[1 + m]);
        const double rise = f[2][m] - f[1][m];
        const double t = crossing_fraction(f[1][m], rise, rise - (f[1][m] - f[0][m]),
                                           (f[3][m] - f[2][m]) - rise, CUBIC_LEEWAY);
        x[m] = (edges->u[1 + m] + t * d.u) * s->h.x;
        y[m] = (edges->v[1 + m] + t * d.v) * s->h.y;
    }
}

KG_INLINE void add_sides(const kg_slice *restrict s, const stride *restrict edges, int way, arm *a,
                         kg_polygon *restrict polygon)
{
    const int first = polygon->count;
    double x[2][1 + STRIDE] = {{a->end.x}, {a->end.y}};
    if (!s->window->uneven)
        cross_evenly(s, edges, x[0] + 1, x[1] + 1);
    for (int m = 1; s->window->uneven && m <= STRIDE; m++) {
        const vec2 at = crossing_of(s, (edge){{edges->u[m], edges->v[m]}, edges->quarters[m]});
        x[0][m] = at.x;
        x[1][m] = at.y;
    }
    KG_VECTOR
    for (int m = 0; m < STRIDE; m++) {
        const vec2 chord = {way * (x[0][1 + m] - x[0][m]), way * (x[1][1 + m] - x[1][m])};
        const point ahead = direction(edges->quarters[m] + 1);
        const vec2 heading = {ahead.u, ahead.v};
        const vec2 turned = {vec2_dot(heading, chord) + SHORTEST_SIDE, vec2_cross(heading, chord)};
        const double length = vec2_norm(turned);
        polygon->chord[0][first + m] = chord.x;
        polygon->chord[1][first + m] = chord.y;
        polygon->length[first + m] = length;
        polygon->angle[first + m] = edges->quarters[m] * acos(0) + acute_angle(turned, length);
    }
    for (int m = first; m < first + STRIDE; m++) {
        polygon->arc[m] = way * (a->walked + polygon->length[m] / 2);
        a->walked += polygon->length[m];
    }
    a->end = (vec2){x[0][STRIDE], x[1][STRIDE]};
    polygon->count += STRIDE;
}

KG_INLINE void follow(int dim, const kg_slice *s, int u, double reach, kg_polygon *polygon)
{
    (void)dim;
    const edge first =
        slice_value(s, (point){u, 0}) < 0 ? (edge){{u, 0}, 0} : (edge){{u + 1, 0}, 2};
    polygon->origin = crossing_of(s, first);
    polygon->count = 0;
    KG_UNROLL
    for (int way = -1; way <= 1; way += 2) {
        arm a = {first, polygon->origin, 0, true};
        for (int m = 0; m < SIDES_MAX / 2 && a.open && a.walked < reach; m += STRIDE) {
            stride edges;
            walk(s, way, &a, &edges);
            add_sides(s, &edges, way, &a, polygon);
        }
    }
}

KG_SPECIALISE_LANES(follow, (const kg_slice *s, int u, double reach, kg_polygon *polygon),
                    (s, u, reach, polygon))

void kg_polygon_of(const kg_slice *slice, int u, double reach, kg_polygon *polygon)
{
    follow_for(slice->window->isa, 2, slice, u, reach, polygon);
}
