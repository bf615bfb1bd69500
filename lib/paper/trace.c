/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 4: ordered points on one interface, by marching squares.
 *
 * The paper's three criteria: the points lie on grid edges, successive ones are
 * more than mu apart, and they are the closest such points to the node. Both
 * ways along the contour are treated alike, so a mirrored window gives the
 * mirrored points, exact ties apart. */
#include "paper/trace.h"

/* A contour crosses each edge of the window at most once. */
enum { WINDOW_EDGES = 2 * WINDOW_ROW * (WINDOW_ROW - 1) };

typedef enum { BACKWARD = -1, FORWARD = 1 } heading;

/* The crossings met on one way from the start, which is point[0]. */
typedef struct {
    int count;
    int winding; /* as in kg_points, if the walk was forward */
    vec2 point[WINDOW_EDGES];
} path;

/* Moves the edge across the cell ahead, and adds the turn it made (+1 around
 * the inside node). False if that cell lacks a corner. */
static bool march(const kg_window *w, heading way, kg_edge *edge, int *turns)
{
    const kg_offset in = edge->inside;
    const kg_offset out = edge->outside;
    const kg_offset step = {way * (in.j - out.j), way * (out.i - in.i)};
    const kg_offset past_in = {in.i + step.i, in.j + step.j};
    const kg_offset past_out = {out.i + step.i, out.j + step.j};
    const double a = window_at(w, past_in.i, past_in.j);
    const double b = window_at(w, past_out.i, past_out.j);
    if (isnan(a) || isnan(b))
        return false;

    if (a < 0 && b >= 0) {
        *edge = (kg_edge){past_in, past_out};
        return true;
    }
    /* In an ambiguous cell the inside corners are joined if the bilinear
     * interpolant is negative at its saddle. */
    const bool joined =
        b < 0 && (a < 0 || window_at(w, in.i, in.j) * b > window_at(w, out.i, out.j) * a);
    *edge = joined ? (kg_edge){past_out, out} : (kg_edge){in, past_in};
    *turns += joined ? -1 : 1;
    return true;
}

static bool same_edge(kg_edge a, kg_edge b)
{
    return a.inside.i == b.inside.i && a.inside.j == b.inside.j && a.outside.i == b.outside.i &&
           a.outside.j == b.outside.j;
}

/* Follows the contour until it closes or leaves the data. */
static void walk(const kg_window *w, kg_edge start, heading way, path *out)
{
    kg_edge edge = start;
    int turns = 0;
    out->count = 0;
    out->winding = 0;
    do {
        out->point[out->count++] = kg_edge_point(w, edge);
        if (!march(w, way, &edge, &turns))
            return;
    } while (!same_edge(edge, start));
    out->winding = turns / 4;
}

/* One end of the growing run of points. */
typedef struct {
    const path *along;
    int count;                    /* points taken, the shared start included */
    int taken[SPLINE_MAX_POINTS]; /* their places on the path */
} front;

static int last_place(const front *f)
{
    return f->taken[f->count - 1];
}

static vec2 last_point(const front *f)
{
    return f->along->point[last_place(f)];
}

static double step_to(const front *f, int place)
{
    return vec2_norm(vec2_sub(f->along->point[place], last_point(f)));
}

/* The place of the next point that is more than mu on, or 0 if there is none.
 * On a closed contour a front stops short of the other. */
static int next_place(const front *f, const front *other, double mu)
{
    const int end = f->along->count - (f->along->winding != 0 ? last_place(other) : 0);
    for (int place = last_place(f) + 1; place < end; place++)
        if (step_to(f, place) > mu)
            return place;
    return 0;
}

/* True if f's next point is closer to the node than g's. If both are after the
 * last point of a closed contour, the one with the shorter step gets it. */
static bool goes_first(const front *f, int f_place, const front *g, int g_place)
{
    const double lead = vec2_norm(g->along->point[g_place]) - vec2_norm(f->along->point[f_place]);
    return lead != 0 ? lead > 0 : step_to(f, f_place) <= step_to(g, g_place);
}

/* Takes the closer of the two next points until there are enough. Returns true
 * if the contour has no more to give. */
static bool grow(front *back, front *ahead, double mu, int wanted)
{
    for (;;) {
        const int b = next_place(back, ahead, mu);
        const int a = next_place(ahead, back, mu);
        if (a == 0 && b == 0)
            return true;
        if (back->count + ahead->count - 1 == wanted)
            return false;
        if (b == 0 || (a != 0 && goes_first(ahead, a, back, b)))
            ahead->taken[ahead->count++] = a;
        else
            back->taken[back->count++] = b;
    }
}

/* Where the fronts meet they too must be mu apart: the farther one gives way. */
static void close_up(front *back, front *ahead, double mu)
{
    while (back->count > 1 && ahead->count > 1 &&
           vec2_norm(vec2_sub(last_point(back), last_point(ahead))) <= mu)
        (vec2_norm(last_point(back)) > vec2_norm(last_point(ahead)) ? back : ahead)->count--;
    front *const longer = back->count > 1 ? back : ahead;
    const front *const shorter = back->count > 1 ? ahead : back;
    while (longer->count > 1 && vec2_norm(vec2_sub(last_point(longer), last_point(shorter))) <= mu)
        longer->count--;
}

static vec2 centre_of(const path *p)
{
    vec2 sum = {0, 0};
    for (int k = 0; k < p->count; k++)
        sum = vec2_add(sum, p->point[k]);
    return vec2_scale(1.0 / p->count, sum);
}

void kg_trace(const kg_window *w, kg_edge start, double mu, int wanted, kg_points *out)
{
    path backward;
    path forward;
    walk(w, start, BACKWARD, &backward);
    walk(w, start, FORWARD, &forward);

    front back = {.along = &backward, .count = 1};
    front ahead = {.along = &forward, .count = 1};
    out->winding = grow(&back, &ahead, mu, wanted) ? forward.winding : 0;
    if (out->winding != 0)
        close_up(&back, &ahead, mu);
    out->cut[0] = forward.winding == 0 && next_place(&back, &ahead, mu) == 0;
    out->cut[1] = forward.winding == 0 && next_place(&ahead, &back, mu) == 0;

    out->count = 0;
    for (int k = back.count - 1; k > 0; k--)
        out->at[out->count++] = backward.point[back.taken[k]];
    for (int k = 0; k < ahead.count; k++)
        out->at[out->count++] = forward.point[ahead.taken[k]];

    if (out->winding != 0 && out->count < 3) {
        out->count = 1;
        out->at[0] = centre_of(&forward);
    }
}
