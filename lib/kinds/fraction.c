/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Fits a quadric that cuts the given share off each cell nearby.
 *
 * A surface cuts off what a plane does if its mean height over that plane's facet is zero. That is
 * linear in the quadric's coefficients, and is off only by the square of the angle between the two.
 * So each pass takes the facets' normals from the last pass's surface. The cells of another body
 * face the other way, and are left out. No columns of cells are needed, so a film can be thin. */
#include "fraction.h"

#include "cells.h"
#include "facet.h"
#include "geometry.h"
#include "model/ramp.h"
#include "quadric.h"

/* A cell's weight ends this many cells from the point of the fit. Less follows finer detail, and
 * more averages more of a solver's errors. */
static const double SUPPORT = 3.2;

/* A cell's weight rises between these cosines of the angle from its own normal to the surface's.
 * Lower lets in another body, and higher loses the cells whose normal that body has turned. */
static const double FACING[2] = {0.2, 0.6};

/* It falls from this many cells off the surface, beyond which the surface cannot cut it. */
static const double ASTRAY = 0.9;

/* It rises until the cell has this share of each phase. A solver leaves wisps beside the interface,
 * and a facet that cut one off would lie most of a cell from it. More loses true slivers. */
static const double SLIVER = 0.05;

/* A face between a full and an empty cell may be a mask's, and is then off by anything up to half
 * a cell: this is its standard deviation, and the weight that it gets beside a facet's area. */
static const double MASK_NOISE = 0.29;
static const double MASK_WEIGHT = 1e-3;

/* The cubic terms are held to zero with this share of the cells' weight, the others with that. */
static const double CUBIC_STIFFNESS = 0.02;
static const double SAFE_PIVOT = 1e-8;

/* Detail finer than the quadric moves the curvature this many times as far as noise does that
 * leaves the same residuals. */
static const double BIAS = 2;

/* A pass whose curvature is this unsure had too few cells to go by. */
static const double HOPELESS = 10;

/* The passes end when the curvatures change by less than this share, or at the last. */
static const double SETTLED = 1e-3;
enum { PASSES = 6, ROOT_BITS = 40 };

/* The least size of a node's value, so that it is on a side. */
static const double ASIDE = 1e-12;

/* The next offset in a box of the window, from its first corner; false after the last. */
static bool advance(const int first[3], const int last[3], int offset[3])
{
    for (int a = 0; a < 3; a++) {
        if (++offset[a] <= last[a])
            return true;
        offset[a] = first[a];
    }
    return false;
}

/* The cells whose nodes lie within a length of a point along each axis; false if there are none. */
static bool box_round(const kg_window *w, const double point[3], double length, int first[3],
                      int last[3])
{
    const int most = w->radius < WINDOW_RADIUS ? w->radius : WINDOW_RADIUS - 1;
    bool any = true;
    for (int a = 0; a < 3; a++) {
        last[a] = a < w->dim ? most : 0;
        first[a] = -last[a];
        if (a >= w->dim)
            continue;
        while (first[a] <= most && window_position(w, a, first[a]) < point[a] - length)
            first[a]++;
        while (last[a] >= -most && window_position(w, a, last[a]) > point[a] + length)
            last[a]--;
        any &= first[a] <= last[a];
    }
    return any;
}

static double distance2(const double a[3], const double b[3])
{
    const double d[3] = {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    return kg_dot(d, d);
}

/* The tangent plane in the cut cell nearest to a point, among those that do not face away from a
 * direction. Returns false if there is none within the length. */
static bool seed(const kg_window *w, const double point[3], const double direction[3],
                 double length, kg_quadric *q)
{
    int first[3];
    int last[3];
    double least = length * length;
    bool found = false;
    if (!box_round(w, point, length + 0.5, first, last))
        return false;
    int offset[3] = {first[0], first[1], first[2]};
    do {
        kg_cut_cell cell;
        double normal[3];
        if (!kg_cut_cell_at(w, offset, &cell) || !kg_cell_normal(w->dim, &cell, normal) ||
            kg_dot(normal, direction) < 0)
            continue;
        for (int a = 0; a < 3 && !cell.sharp; a++)
            cell.centre[a] += (cell.share - 0.5) * cell.size[a] * normal[a];
        /* A sliver's normal is poor. */
        const double cost = distance2(cell.centre, point) + fabs(cell.share - 0.5);
        if (cost < least) {
            least = cost;
            found = true;
            *q = kg_quadric_plane(w->dim, cell.centre, normal);
        }
    } while (advance(first, last, offset));
    return found;
}

/* The normal equations' upper triangle. The last row and column are those of z. */
typedef struct {
    double sum[QUADRIC_TERMS + 1][QUADRIC_TERMS + 1];
    double mask; /* the weight of the sharp cells */
} equations;

static void add_cell(const kg_quadric *last, const kg_quadric *next, const kg_cut_cell *cell,
                     equations *e)
{
    const double near = 1 - distance2(cell->centre, next->origin) / (SUPPORT * SUPPORT);
    double own[3];
    if (near <= 0 || !kg_cell_normal(next->dim, cell, own))
        return;
    double normal[3];
    const double off = kg_quadric_distance(last, cell->centre, normal);
    double weight = near * near * near * ramp(kg_dot(normal, own), FACING[0], FACING[1]) *
                    (1 - onset(fabs(off), ASTRAY));
    if (!(weight > 0))
        return;

    kg_facet facet = {0};
    if (cell->sharp) {
        weight *= MASK_WEIGHT;
        e->mask += weight;
    } else {
        /* The normal is wanted where the facet lies. */
        double middle[3];
        for (int a = 0; a < 3; a++)
            middle[a] = cell->centre[a] - off * normal[a];
        kg_quadric_distance(last, middle, normal);
        facet = kg_facet_of(cell->size, normal, cell->share);
        weight *= facet.area * ramp(lesser(cell->share, 1 - cell->share), 0, SLIVER);
    }
    double row[QUADRIC_TERMS + 1];
    kg_quadric_terms(next, cell->centre, &facet, row);
    KG_UNROLL
    for (int t = 0; t <= QUADRIC_TERMS; t++) {
        if (row[t] == 0) /* as most are in 2D */
            continue;
        KG_UNROLL
        for (int u = t; u <= QUADRIC_TERMS; u++)
            e->sum[t][u] += weight * row[t] * row[u];
    }
}

/* Sets the coefficients by symmetric elimination, and returns the error of the curvature. */
static double solve(equations *e, kg_quadric *q)
{
    const int n = quadric_terms(q->dim);
    const double mass = e->sum[Q_1][Q_1];
    double trace[QUADRIC_TERMS + 1] = {[Q_XX] = 1, [Q_YY] = 1};
    double variance = 0;
    for (int t = 0; t < n; t++)
        e->sum[t][t] += mass * (t == Q_XXX || t >= Q_XXY ? CUBIC_STIFFNESS : SAFE_PIVOT);
    for (int t = 0; t < n; t++) {
        variance += trace[t] * trace[t] / e->sum[t][t];
        for (int u = t + 1; u <= QUADRIC_TERMS; u++) {
            const double factor = e->sum[t][u] / e->sum[t][t];
            trace[u] -= factor * trace[t];
            for (int v = u; v <= QUADRIC_TERMS; v++)
                e->sum[u][v] -= factor * e->sum[t][v];
        }
    }
    for (int t = n - 1; t >= 0; t--) {
        double rest = e->sum[t][QUADRIC_TERMS];
        for (int u = t + 1; u < n; u++)
            rest += e->sum[t][u] * q->c[u];
        q->c[t] = -rest / e->sum[t][t];
    }
    const double squares = BIAS * BIAS * fabs(e->sum[QUADRIC_TERMS][QUADRIC_TERMS]);
    return sqrt(variance * (squares + e->mask * MASK_NOISE * MASK_NOISE) / (q->dim * q->dim - 1));
}

/* Improves a surface where it is closest to a point. Returns the error of its curvature. */
static double fit(const kg_window *w, const double point[3], kg_quadric *q)
{
    double error = 1;
    for (int pass = 0; pass < PASSES; pass++) {
        kg_quadric next = pass == 0 ? *q : kg_quadric_tangent(q, point);
        equations e = {0};
        int first[3];
        int last[3];
        if (!box_round(w, next.origin, SUPPORT, first, last))
            break;
        int offset[3] = {first[0], first[1], first[2]};
        do {
            kg_cut_cell cell;
            if (kg_cut_cell_at(w, offset, &cell))
                add_cell(q, &next, &cell, &e);
        } while (advance(first, last, offset));
        const double found = solve(&e, &next);
        if (!(found < HOPELESS))
            break;

        const double kappa = next.c[Q_XX] + next.c[Q_YY];
        const double change = fabs(kappa - (q->c[Q_XX] + q->c[Q_YY]));
        *q = next;
        error = found + change;
        if (pass > 1 && change <= SETTLED * fabs(kappa) + found / 100 + ASIDE)
            break;
    }
    return error;
}

static const double NODE[3] = {0};

void kg_fraction_at_node(kg_window *w)
{
    const bool inside = w->value[WINDOW_CENTRE] < 0;
    kg_quadric q = {.dim = w->dim};
    kg_clear_wisps(w);
    if (!seed(w, NODE, NODE, 1.5, &q) && !seed(w, NODE, NODE, w->radius, &q)) {
        kg_quadric_fill(&q, NODE, inside ? 1 : -1, w); /* with no frame, its level is 0 */
        return;
    }
    w->error = fit(w, NODE, &q);

    /* A half-full cell's centre is on the interface only to within a 24th of the curvature. */
    const double level = kg_quadric_level(&q, NODE);
    kg_quadric_fill(&q, NODE, inside ? greater(0, level + ASIDE) : lesser(0, level - ASIDE), w);
}

/* Where along an edge a surface is passed, outwards or else inwards; or the end nearest to that. */
static double root_on_edge(const kg_quadric *q, int axis, double length, bool outwards)
{
    double point[3] = {0};
    double t = 0.5;
    for (int bit = 2; bit < ROOT_BITS; bit++) {
        point[axis] = t * length;
        t += ldexp((kg_quadric_level(q, point) < 0) == outwards ? 1 : -1, -bit);
    }
    return t;
}

double kg_fraction_at_edge(kg_window *w, int axis)
{
    kg_clear_wisps(w);
    const double here = w->value[WINDOW_CENTRE];
    const double there = w->value[WINDOW_CENTRE + window_step(axis)];
    const double length = window_position(w, axis, 1);
    double point[3] = {0};
    double outwards[3] = {0};
    point[axis] = length * here / (here - there);
    outwards[axis] = here < 0 ? 1 : -1;

    /* With no cell to start from, all that is known is a plane across the edge. */
    kg_quadric q = kg_quadric_plane(w->dim, point, outwards);
    w->error = seed(w, point, outwards, 2, &q) ? fit(w, point, &q) : 1;
    const double t = root_on_edge(&q, axis, length, here < 0);
    point[axis] = t * length;
    w->uneven = false;
    for (int a = 0; a < w->dim; a++) {
        for (int d = -WINDOW_RADIUS; d <= WINDOW_RADIUS; d++)
            w->x[a][WINDOW_RADIUS + d] = d * w->h[a];
    }
    kg_quadric_fill(&q, kg_quadric_tangent(&q, point).origin, 0, w);
    return t;
}
