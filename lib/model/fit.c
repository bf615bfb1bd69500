/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Fits a quartic p(x), and with it a cubic relabelling g of phi's values e.
 *
 * Any rising function of phi has the same level sets. The right one makes a paraboloid of a
 * ball's cone, and a ramp of a diffuse profile, and leaves p only the way in which curvature
 * varies. It is linear in its coefficients, so they are two more unknowns of the same fit.
 * Its mean slope is held at 1, or the fit would flatten it to hide the noise. */
#include "fit.h"

#include "assembly.h"
#include "prior.h"

KG_INLINE double relabel(const double g[3], double e)
{
    return e * (g[0] + e * (g[1] + e * g[2]));
}

/* Gives the residuals g(value) - p, and returns the weighted sum of their squares. */
KG_INLINE double misfit(kg_block b, const kg_layers *layers, const kg_sample *sample,
                        const double g[3], const kg_polynomial *p, double *restrict fitted)
{
    double squares[LANES] = {0};
    tabulate(b, layers, p, fitted);
    for (int m = 0; m < block_size(b); m += LANES) {
        KG_ROLLED
        for (int i = 0; i < LANES; i++) {
            const double residual = relabel(g, sample->value[m + i]) - fitted[m + i];
            fitted[m + i] = residual;
            squares[i] += sample->weight[m + i] * residual * residual;
        }
    }
    return lane_sum(squares);
}

/* Sets the polynomial and the geometry, and gives g. */
KG_INLINE void read_off(int dim, int degree, equation *system, const double *per_pivot,
                        const power_sums *sum, const double plane[3], kg_fit *fit, double g[3])
{
    const int terms = terms_below(dim, degree + 1);
    double x[UNKNOWNS_MAX];
    substitute(unknowns(dim), LABELS + terms, system, per_pivot, x);
    g[0] = 1 - x[0] * mean_slope_of(sum, 0) - x[1] * mean_slope_of(sum, 1);
    g[1] = x[0];
    g[2] = x[1];
    KG_UNROLL
    for (int t = 0; t < TERMS_MAX; t++)
        fit->p.c[t] = t < terms ? x[LABELS + t] : 0;
    for (int a = 0; a < dim; a++)
        fit->p.c[1 + a] += plane[a];
    fit->geometry = geometry_at_node(dim, &fit->p);
}

/* Moves the zero of p and g from the node to the interface. */
KG_INLINE void set_levels(kg_block b, const kg_window *w, const kg_sample *sample,
                          const double g[3], kg_fit *fit)
{
    const double *node = sample->value + block_index(b, 0, 0, 0);
    const int offset[NEIGHBOURHOOD] = {
        0, -1, 1, -block_row(b), block_row(b), -block_plane(b), block_plane(b)};
    const double zero =
        sample->plain ? 0 : relabel(g, -w->value[WINDOW_CENTRE] * sample->per_slope);
    fit->p.c[0] -= zero;
    for (int m = 0; m < NEIGHBOURHOOD; m++)
        fit->level[m] = m <= 2 * b.dim ? relabel(g, node[offset[m]]) - zero : 0;
}

KG_INLINE void fit_any(int dim, const kg_window *w, const kg_sample *sample, double stiffness,
                       kg_fit *fit, kg_fit *cubic, double *residual)
{
    const kg_block small = block_of(dim, false);
    const kg_block large = block_of(dim, true);
    const kg_block b = sample->large ? large : small;
    const int n = unknowns(dim);
    _Alignas(64) equation system[UNKNOWNS_MAX];
    double per_pivot[UNKNOWNS_MAX];
    kg_layers layers;
    layers_of(b, w, &layers);
    const power_sums sum = sample->large ? assemble(large, &layers, sample, residual, system)
                                         : assemble(small, &layers, sample, residual, system);
    believe(dim, sample, stiffness, system);
    eliminate(n, system, per_pivot);

    double g[3];
    read_off(dim, DEGREE, system, per_pivot, &sum, plane_of(sample), fit, g);
    const double squares = sample->large ? misfit(large, &layers, sample, g, &fit->p, residual)
                                         : misfit(small, &layers, sample, g, &fit->p, residual);
    fit->noise = noise_of(dim, squares, sum.of[0]);
    const double *normal = fit->geometry.normal;
    fit->geometry.error =
        fit->noise * sqrt(variance(dim, system, per_pivot, normal)) / kg_dot(fit->p.c + 1, normal);
    set_levels(b, w, sample, g, fit);
    if (cubic) {
        read_off(dim, DEGREE - 1, system, per_pivot, &sum, plane_of(sample), cubic, g);
        set_levels(b, w, sample, g, cubic);
        cubic->noise = fit->noise;
        cubic->geometry.error = fit->geometry.error;
    }
}

KG_SPECIALISE(fit_any,
              (const kg_window *w, const kg_sample *sample, double stiffness, kg_fit *fit,
               kg_fit *cubic, double *residual),
              (w, sample, stiffness, fit, cubic, residual))

void kg_fit_sample(const kg_window *w, const kg_sample *sample, double stiffness, kg_fit *fit,
                   kg_fit *cubic, double residual[BLOCK_SIZE_MAX])
{
    fit_any_for(w->isa, w->dim, w, sample, stiffness, fit, cubic, residual);
}
