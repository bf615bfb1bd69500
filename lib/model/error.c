/* SPDX-License-Identifier: GPL-3.0-or-later */
/* How far off a fit to phi may be. Its residuals are either noise or shape.
 *
 * Noise does harm, and a solver's more than white noise: it is alike at neighbouring nodes, and
 * makes the curvature seem to vary. What a resolved shape leaves does next to none. There the bias
 * shows in another way: a distance has parallel level sets, and those of the fit are not quite. */
#include "error.h"

#include "width.h"

/* A shape leaves this share of its curvature times that curvature's gradient. Less makes the error
 * too high on clean lobes, and more too low on reinitialised ones. */
static const double LEFT_BY_SHAPE = 0.2;

/* In noise that gradient counts twice, within these multiples of what white noise causes. The
 * quartic terms may bear out more. */
static const double LEAST_OF_WHITE = 0.4;
static const double MOST_OF_WHITE = 1.5;

/* The bias is this share of how far the level sets are from parallel. phi need not be a distance,
 * so it is at most this many times what the quartic terms change, over the radius. */
static const double BIAS_PER_DEFECT = 0.4;
static const double BIAS_PER_LAST = 20;

/* A fit has few nodes to spare if it turns noise into this many times as much error. The bias then
 * counts this many times. Less of the first blurs lobes. */
static const double SCANT = 6.5;
static const double HIDDEN_PER_BIAS = 1.5;

/* The curvature's gradient, were phi's slope 1 throughout. */
KG_INLINE void gradient_in(int dim, const kg_fit *fit, double gradient[3])
{
    const power_table normal = powers_of(fit->geometry.normal);
    gradient[0] = gradient[1] = gradient[2] = 0;
    KG_UNROLL
    for (int t = terms_below(dim, 2); t < terms_below(dim, 3); t++) {
        KG_UNROLL
        for (int a = 0; a < dim; a++)
            gradient[a] += curvature_share(dim, t, &normal) * (term_power(dim, t, a) + 1) *
                           fit->p.c[term_times(dim, t, a)];
    }
}

double kg_variation(int dim, const kg_fit *fit)
{
    double gradient[3];
    if (dim == 3)
        gradient_in(3, fit, gradient);
    else
        gradient_in(2, fit, gradient);
    return size_across(dim, gradient, fit->geometry.normal);
}

/* On parallel level sets the slope is the same along each. And outwards the curvature falls by the
 * sum of the principal ones' squares, which is Riccati's equation. */
KG_INLINE double unparallel(int dim, const kg_fit *fit)
{
    const kg_geometry *g = &fit->geometry;
    const kg_jet jet = jet_at_node(dim, &fit->p);
    const double per_slope = 1 / dot_in(dim, jet.gradient, g->normal);
    double gradient[3];
    double steepening[3];
    gradient_in(dim, fit, gradient);
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        steepening[a] = dot_in(dim, jet.hessian[a], g->normal) * per_slope;
    const double outwards = dot_in(dim, gradient, g->normal) * per_slope -
                            g->kappa * dot_in(dim, steepening, g->normal);
    const double squares = g->kappa * g->kappa / 2 + 2 * g->spread * g->spread;
    return size_across(dim, steepening, g->normal) + fit_bend(fit) * fabs(outwards + squares);
}

static double bias_of(int dim, const kg_fit *fit)
{
    const double defect = dim == 3 ? unparallel(3, fit) : unparallel(2, fit);
    return lesser(BIAS_PER_DEFECT * defect, BIAS_PER_LAST * fit_bend(fit) * fit->last);
}

void kg_add_hidden_noise(int dim, kg_fit *fit)
{
    const double gain = fit->geometry.error / fit->noise;
    if (!(gain > SCANT))
        return;
    const double hidden = HIDDEN_PER_BIAS * onset(gain, SCANT) * bias_of(dim, fit);
    fit->geometry.error += hidden;

    /* On a gentle sheet, the scantest fit would otherwise pass for exact. */
    fit->noise += hidden / lesser(gain, SCANT * tightness(fit_bend(fit)));
}

double kg_whole_error(int dim, const kg_fit *fit, double noise)
{
    const double variation = kg_variation(dim, fit);
    const double white = fit->geometry.error / (dim - 1);
    const double by_noise =
        clamp(2 * variation, LEAST_OF_WHITE * white, MOST_OF_WHITE * white + fit->last);

    /* The safe pivot leaves residuals of its own, which are no noise either. */
    const double shape = LEFT_BY_SHAPE * fit_bend(fit) * variation + 4 * SAFE_PIVOT;
    return by_noise * (noise * noise) / (noise * noise + shape * shape) + noise + bias_of(dim, fit);
}
