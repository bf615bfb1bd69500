/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 3: a breadth-first search for the closest interface.
 *
 * The search moves out ring by ring, along edges and diagonals, for a change
 * of sign. The paper stops at the first ring that has one; but rings are square,
 * so it goes on here while the next could hold a closer one. The result is the
 * closest crossing, which need not be the closest point of the interface. */
#include "paper/locate.h"

#include <gsl/gsl_poly.h>

static double value_at(const kg_window *w, kg_offset node)
{
    return window_at(w, node.i, node.j);
}

static vec2 between(const kg_window *w, kg_offset a, kg_offset b, double theta)
{
    return (vec2){(a.i + theta * (b.i - a.i)) * w->h[0], (a.j + theta * (b.j - a.j)) * w->h[1]};
}

/* Measured from the outside node, so that a zero there is hit exactly. */
vec2 kg_edge_point(const kg_window *w, kg_edge edge)
{
    const double outside = value_at(w, edge.outside);
    return between(w, edge.outside, edge.inside, outside / (outside - value_at(w, edge.inside)));
}

static kg_edge edge_between(const kg_window *w, kg_offset a, kg_offset b)
{
    return value_at(w, a) < 0 ? (kg_edge){a, b} : (kg_edge){b, a};
}

/* Where the bilinear interpolant falls through zero, on the diagonal from a
 * corner outside to one inside. `flanks` is the mean of the other two corners. */
static double diagonal_fraction(double outside, double flanks, double inside)
{
    const double size = fmax(fmax(outside, -inside), fabs(flanks));
    const double alpha3 = outside / size;
    const double alpha2 = 2 * (flanks / size - alpha3);
    const double alpha1 = inside / size - alpha2 - alpha3;
    double lower = 0;
    double upper = 0;
    const int count = gsl_poly_solve_quadratic(alpha1, alpha2, alpha3, &lower, &upper);
    if (count == 0) /* a double root, lost to rounding */
        return outside / (outside - inside);
    return fmin(fmax(count == 1 || alpha1 > 0 ? lower : upper, 0), 1);
}

/* Each flanking corner is on one end's side, so the edge to the other end is crossed. */
static kg_edge edge_at_flank(const kg_window *w, kg_edge diagonal, kg_offset flank)
{
    return value_at(w, flank) < 0 ? (kg_edge){flank, diagonal.outside}
                                  : (kg_edge){diagonal.inside, flank};
}

/* False if the diagonal's cell lacks a corner. */
static bool cross_diagonal(const kg_window *w, kg_edge diagonal, kg_location *out)
{
    const kg_offset p = {diagonal.inside.i, diagonal.outside.j};
    const kg_offset q = {diagonal.outside.i, diagonal.inside.j};
    const double flanks = value_at(w, p) / 2 + value_at(w, q) / 2;
    if (isnan(flanks))
        return false;
    const double theta =
        diagonal_fraction(value_at(w, diagonal.outside), flanks, value_at(w, diagonal.inside));
    out->point = between(w, diagonal.outside, diagonal.inside, theta);

    const kg_edge at_p = edge_at_flank(w, diagonal, p);
    const kg_edge at_q = edge_at_flank(w, diagonal, q);
    const bool p_is_nearer = vec2_norm(kg_edge_point(w, at_p)) <= vec2_norm(kg_edge_point(w, at_q));
    out->edge = p_is_nearer ? at_p : at_q;
    return true;
}

/* The crossing between two neighbours; false if there is none. */
static bool cross(const kg_window *w, kg_offset a, kg_offset b, kg_location *out)
{
    if (!sides_differ(value_at(w, a), value_at(w, b)))
        return false;
    const kg_edge edge = edge_between(w, a, b);
    if (a.i != b.i && a.j != b.j)
        return cross_diagonal(w, edge, out);
    *out = (kg_location){kg_edge_point(w, edge), edge};
    return true;
}

static int ring_of(kg_offset node)
{
    return abs(node.i) > abs(node.j) ? abs(node.i) : abs(node.j);
}

/* Tries the steps from a node to the next ring, and keeps any crossing closer than `least`. */
static void search_from(const kg_window *w, kg_offset node, double *least, kg_location *out)
{
    for (int j = node.j - 1; j <= node.j + 1; j++) {
        for (int i = node.i - 1; i <= node.i + 1; i++) {
            const kg_offset next = {i, j};
            kg_location found;
            if (ring_of(next) > ring_of(node) && cross(w, node, next, &found) &&
                vec2_norm(found.point) < *least) {
                *least = vec2_norm(found.point);
                *out = found;
            }
        }
    }
}

bool kg_locate(const kg_window *w, kg_location *out)
{
    double least = INFINITY;
    for (int ring = 0; ring < w->radius && ring * fmin(w->h[0], w->h[1]) < least; ring++)
        for (int j = -ring; j <= ring; j++)
            for (int i = -ring; i <= ring; i++)
                if (ring_of((kg_offset){i, j}) == ring)
                    search_from(w, (kg_offset){i, j}, &least, out);
    return isfinite(least);
}
