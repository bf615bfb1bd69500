/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Which side of a kink the node is on.
 *
 * Across a kink the gradient jumps along the Hessian's leading eigenvector. Central differences
 * give a mean of the two sides that leans to the node's own, and lacks half of that jump. */
#include "seed.h"

#include "geometry.h"
#include "ramp.h"

/* A jump in slope of twice this share of the mean may be a kink. */
static const double SHARP = 0.3;

/* Within this many cells of a ridge, noise or bending may hide which side the node is on. */
static const double AMBIGUOUS = 0.06;

/* A node may lie on a rounded ridge if its sheet is steeper nearby by this share. */
static const double ROUNDED = 0.04;

enum { SQUARINGS = 5 };

static double or_zero(double x)
{
    return isnan(x) ? 0 : x;
}

/* Central differences, with the Hessian's entries as jumps in slope from one cell to the next. */
KG_INLINE kg_jet differences(int dim, const kg_window *w)
{
    const double *v = w->value + WINDOW_CENTRE;
    kg_jet jet = {0};
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const int s = window_step(a);
        const double before = (v[-s] - v[0]) / window_position(w, a, -1);
        const double after = (v[s] - v[0]) / window_position(w, a, 1);
        jet.gradient[a] = or_zero(mean_slope(before, after));
        jet.hessian[a][a] = or_zero(after - before);
        for (int b = 0; b < a; b++) {
            const int t = window_step(b);
            const double mixed = (v[s + t] + v[-s - t]) - (v[s - t] + v[t - s]);
            jet.hessian[a][b] = jet.hessian[b][a] = or_zero(mixed) / (2 * (w->h[a] + w->h[b]));
        }
    }
    return jet;
}

/* The jump in slope that both of the node's neighbours along an axis have. A tight curve bends all
 * three alike, and a kink at most two. */
static double shared_bend(const kg_window *w, int axis)
{
    const double *v = w->value + WINDOW_CENTRE;
    const int s = window_step(axis);
    return minmod(second_difference(v - s, s), second_difference(v + s, s)) / w->h[axis];
}

/* A high power of a symmetric matrix has its leading eigenvector in every row. */
static void leading_eigenvector(kg_jet jet, double vector[3])
{
    double(*m)[3] = jet.hessian;
    const double size2 = kg_dot(m[0], m[0]) + kg_dot(m[1], m[1]) + kg_dot(m[2], m[2]);
    for (int pass = 0; pass < SQUARINGS; pass++) {
        const kg_jet last = jet;
        const double scale = pass == 0 ? 1 / size2 : 1;
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b <= a; b++)
                m[a][b] = m[b][a] = kg_dot(last.hessian[a], last.hessian[b]) * scale;
        }
    }
    int row = m[1][1] > m[0][0];
    row = m[2][2] > m[row][row] ? 2 : row;
    for (int a = 0; a < 3; a++)
        vector[a] = m[row][a];
    kg_normalise(vector);
}

KG_INLINE kg_seed seed_in(int dim, const kg_window *w, kg_tight tight)
{
    const kg_jet jet = differences(dim, w);
    const double *mean = jet.gradient;
    const double jump[3] = {jet.hessian[0][0], jet.hessian[1][1], jet.hessian[2][2]};
    if (kg_dot(jump, jump) < 4 * SHARP * SHARP * kg_dot(mean, mean))
        return (kg_seed){{{mean[0], mean[1], mean[2]}}, 0};
    const double half_jump = sqrt(kg_dot(jump, jump)) / 2;
    double sudden[3] = {jump[0], jump[1], jump[2]};
    for (int a = 0; a < dim && tight == TIGHT_IS_CURVE; a++)
        sudden[a] -= minmod(jump[a], shared_bend(w, a));
    const double kink = onset(sqrt(kg_dot(sudden, sudden)) / 2 / sqrt(kg_dot(mean, mean)), SHARP);

    double across[3] = {0};
    if (kink > 0 && half_jump > 0)
        leading_eigenvector(jet, across);
    const double lean = kg_dot(mean, across);
    const double lack = copysign(kink * half_jump, lean);
    kg_seed seed = {.rivalry = kink * (1 - onset(lean / (lean + lack), AMBIGUOUS))};
    for (int a = 0; a < 3; a++) {
        seed.gradient[0][a] = mean[a] + lack * across[a];
        seed.gradient[1][a] = mean[a] - (lack + 2 * lean) * across[a];
    }
    return seed;
}

kg_seed kg_seed_of(const kg_window *w, kg_tight tight)
{
    return w->dim == 3 ? seed_in(3, w, tight) : seed_in(2, w, tight);
}

/* phi's slope along an axis, two steps from the node one way along another. Of the two edges there
 * it takes the gentler, as the other may lead to a marker. */
KG_INLINE double slope_beside(const kg_window *w, int way, int axis)
{
    const int steps = way % 2 ? 2 : -2;
    const int s = window_step(axis);
    const double *v = w->value + WINDOW_CENTRE + steps * window_step(way / 2);
    const double *x = w->x[axis] + WINDOW_RADIUS + (axis == way / 2 ? steps : 0);
    return minmod((v[0] - v[-s]) / (x[0] - x[-1]), (v[s] - v[0]) / (x[1] - x[0]));
}

KG_INLINE double steepening(int dim, const kg_window *w, const double gradient[3])
{
    const double own = dot_in(dim, gradient, gradient);
    double most = own;
    KG_UNROLL
    for (int way = 0; way < 2 * dim; way++) {
        double along = 0;
        KG_UNROLL
        for (int a = 0; a < dim; a++)
            along += gradient[a] * slope_beside(w, way, a);
        most = greater(along, most);
    }
    return most / own;
}

kg_side kg_side_of(const kg_window *w, const kg_seed *seed, int sheet)
{
    const double *g = seed->gradient[sheet];
    const double times = w->dim == 3 ? steepening(3, w, g) : steepening(2, w, g);
    return (kg_side){{times * g[0], times * g[1], times * g[2]},
                     sheet == 0 ? (1 - seed->rivalry) * fading(times - 1, ROUNDED) : 0};
}
