/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Fits a quartic p(x), and with it a cubic relabelling g of phi's values e.
 *
 * Any rising function of phi has the same level sets. The right one makes a paraboloid of a
 * ball's cone, and a ramp of a diffuse profile, and leaves p only the way in which curvature
 * varies. It is linear in its coefficients, so they are two more unknowns of the same fit.
 * Its mean slope is held at 1, or the fit would flatten it to hide the noise.
 *
 * The prior lowers the degree as far as the noise demands. The elimination is written out
 * because at this size GSL's takes longer than all the rest of a query. */
#include "fit.h"

#include "moments.h"

#include <float.h>

/* Quartic terms are expected to be this many times smaller than cubic ones. */
static const double QUARTIC_STIFFNESS = 22;

/* And third derivatives along the normal, which a distance lacks, this many times smaller than
 * others. It steadies the fit up to a kink. */
static const double STRAIGHTNESS = 5.4;

/* With less, a fit to few layers of nodes can flatten g at one of them. With more, it misses cones.
 */
static const double RELABELLING_STIFFNESS = 0.012;

/* Added to the diagonal, it keeps the system well conditioned however few nodes there are.
 * More biases the curvature of large bodies beside a film. */
static const double SAFE_PIVOT = 5e-8;

/* Rows of the system hold the matrix and the right-hand side, in whole vectors. */
enum { UNKNOWNS_MAX = TERMS_MAX + 2, WIDTH_MAX = 40 };
typedef double equation[WIDTH_MAX];

KG_INLINE int unknowns(int dim)
{
    return term_count(dim) + 2;
}

KG_INLINE int row_width(int dim)
{
    return (unknowns(dim) / 4 + 1) * 4;
}

KG_INLINE double relabel(const double g[3], double e)
{
    return e * (g[0] + e * (g[1] + e * g[2]));
}

/* The normal equations of e + a (e^2 - mean[0] e) + b (e^3 - mean[1] e) = p. Returns the mass. */
KG_INLINE double assemble(kg_block b, const kg_layers *layers, const double *restrict value,
                          const double *restrict weight, double *restrict weighted,
                          equation *system, double mean[2])
{
    const int dim = b.dim;
    const int n = term_count(dim);
    kg_moments moments;
    moments_of(b, layers, weight, 2 * DEGREE, &moments);
    KG_UNROLL
    for (int t = 0; t < n + 2; t++) {
        KG_UNROLL
        for (int u = t / 4 * 4; u < row_width(dim); u++)
            system[t][u] = u >= t && u < n ? moment_of(dim, &moments, t, u) : 0;
    }
    const double mass = moment_of(dim, &moments, 0, 0) + SAFE_PIVOT;

    double by_term[3][TERMS_MAX] = {{0}}; /* the sums of weight e^(k + 1) times each term */
    for (int k = 0; k < 3; k++) {
        for (int m = 0; m < block_size(b); m++)
            weighted[m] = (k == 0 ? weight[m] : weighted[m]) * value[m];
        moments_of(b, layers, weighted, DEGREE, &moments);
        KG_UNROLL
        for (int t = 0; t < n; t++)
            by_term[k][t] = moment_of(dim, &moments, t, 0);
    }
    double higher[3][LANES] = {{0}};
    for (int m = 0; m < block_size(b); m += LANES) {
        KG_ROLLED
        for (int i = 0; i < LANES; i++) {
            const double e = value[m + i];
            higher[0][i] += weighted[m + i] * e;
            higher[1][i] += weighted[m + i] * e * e;
            higher[2][i] += weighted[m + i] * e * e * e;
        }
    }
    const double sum[7] = {mass,
                           by_term[0][0],
                           by_term[1][0],
                           by_term[2][0],
                           lane_sum(higher[0]),
                           lane_sum(higher[1]),
                           lane_sum(higher[2])}; /* of weight e^k */

    for (int k = 0; k < 2; k++)
        mean[k] = (k + 2) * sum[k + 1] / mass;
    for (int k = 0; k < 2; k++) {
        for (int t = 0; t < n; t++) {
            system[t][n + k] = mean[k] * by_term[0][t] - by_term[k + 1][t];
            system[t][n + 2] = by_term[0][t];
        }
        system[n + k][n + 2] = mean[k] * sum[2] - sum[k + 3];
        for (int l = k; l < 2; l++)
            system[n + k][n + l] =
                sum[k + l + 4] - mean[k] * sum[l + 3] + mean[l] * system[n + k][n + 2];
    }
    return mass;
}

/* Draws the terms of a degree towards zero along the normal (by = -1), or their derivative by an
 * axis. */
KG_INLINE void believe_straight(int dim, const power_table *normal, int degree, int by,
                                double stiffness, equation *system)
{
    const int first = terms_below(dim, degree);
    const int end = terms_below(dim, degree + 1);
    double row[TERMS_MAX];
    KG_UNROLL
    for (int t = first; t < end; t++)
        row[t] = stiffness * monomial(dim, t, normal, by, -1);
    KG_UNROLL
    for (int t = first; t < end; t++) {
        KG_UNROLL
        for (int u = t; u < end; u++)
            system[t][u] += row[t] * row[u];
    }
}

KG_INLINE void believe(int dim, const kg_sample *sample, double stiffness, equation *system)
{
    const int terms = term_count(dim);
    const double *n = sample->normal;
    const double relabelling = sample->plain ? 1 / DBL_EPSILON : RELABELLING_STIFFNESS;
    const double by_degree[DEGREE + 1] = {0, 0, 0, stiffness, stiffness * QUARTIC_STIFFNESS};
    KG_UNROLL
    for (int t = 0; t < unknowns(dim); t++) {
        const double s = t < terms ? by_degree[term_degree(dim, t)] : relabelling;
        const double weight = t < terms ? term_weight(dim, t) : 1;
        system[t][t] += weight * (s * s) + SAFE_PIVOT;
    }
    for (int a = 0; a < dim && !sample->plain; a++)
        system[1 + a][unknowns(dim)] += SAFE_PIVOT * n[a];
    const power_table normal = powers_of(n);
    believe_straight(dim, &normal, 2, -1, RELABELLING_STIFFNESS / 3, system);
    believe_straight(dim, &normal, 3, -1, STRAIGHTNESS * by_degree[3], system);
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        believe_straight(dim, &normal, 4, a, STRAIGHTNESS * by_degree[4], system);
}

/* Takes the rows above from row i, in the columns from `start`.
 * Returns its pivot, which is ready sooner for being summed apart. */
KG_INLINE double reduce_row(int dim, equation *system, const double *per_pivot, int i, int start)
{
    double pivot = system[i][i];
    double row[WIDTH_MAX];
    KG_UNROLL
    for (int j = start; j < row_width(dim); j++)
        row[j] = system[i][j];
    for (int k = 0; k < i; k++) {
        const double factor = system[k][i] * per_pivot[k];
        pivot -= factor * system[k][i];
        KG_UNROLL
        for (int j = start; j < row_width(dim); j++)
            row[j] -= factor * system[k][j];
    }
    KG_UNROLL
    for (int j = start; j < row_width(dim); j++)
        system[i][j] = row[j];
    return pivot;
}

/* Symmetric elimination on the upper triangle, then back substitution. */
KG_INLINE void solve(int dim, equation *system, double *per_pivot, double *x)
{
    const int n = unknowns(dim);
    KG_UNROLL
    for (int start = 0; start < n; start += 4) {
        for (int i = start; i < start + 4 && i < n; i++)
            per_pivot[i] = 1 / reduce_row(dim, system, per_pivot, i, start);
    }
    KG_UNROLL
    for (int k = 0; k < n; k++)
        x[k] = system[k][n];
    KG_UNROLL
    for (int k = n - 1; k >= 0; k--) {
        x[k] *= per_pivot[k];
        KG_UNROLL
        for (int i = 0; i < k; i++)
            x[i] -= system[i][k] * x[k];
    }
}

/* The variance of trace H - n . H . n, from the eliminated system. */
KG_INLINE double variance(int dim, equation *system, const double *per_pivot, const double n[3])
{
    const power_table normal = powers_of(n);
    double y[UNKNOWNS_MAX] = {0};
    KG_UNROLL
    for (int t = terms_below(dim, 2); t < terms_below(dim, 3); t++)
        y[t] = 2 * ((term_weight(dim, t) == 1) - monomial(dim, t, &normal, -1, -1));
    double sum = 0;
    KG_UNROLL
    for (int k = terms_below(dim, 2); k < unknowns(dim); k++) {
        const double factor = y[k] * per_pivot[k];
        sum += factor * y[k];
        KG_UNROLL
        for (int j = k + 1; j < unknowns(dim); j++)
            y[j] -= factor * system[k][j];
    }
    return sum;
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

/* Quadratic terms come in the order xx, xy, yy, xz, yz, zz. */
KG_INLINE kg_jet jet_at_node(int dim, const kg_polynomial *p)
{
    const double *quadratic = p->c + terms_below(dim, 2);
    kg_jet jet = {0};
    for (int a = 0; a < dim; a++) {
        jet.gradient[a] = p->c[1 + a];
        for (int b = 0; b <= a; b++)
            jet.hessian[a][b] = jet.hessian[b][a] = (a == b ? 2 : 1) * *quadratic++;
    }
    return jet;
}

KG_INLINE void fit_block(kg_block b, const kg_window *w, const kg_sample *sample, double stiffness,
                         kg_fit *fit, double *residual)
{
    _Alignas(64) equation system[UNKNOWNS_MAX];
    kg_layers layers;
    double mean[2];
    double per_pivot[UNKNOWNS_MAX];
    double x[UNKNOWNS_MAX] = {0};
    layers_of(b, w, &layers);
    const double mass = assemble(b, &layers, sample->value, sample->weight, residual, system, mean);
    believe(b.dim, sample, stiffness, system);
    solve(b.dim, system, per_pivot, x);

    const int n = term_count(b.dim);
    const double g[3] = {1 - x[n] * mean[0] - x[n + 1] * mean[1], x[n], x[n + 1]};
    for (int t = 0; t < TERMS_MAX; t++)
        fit->p.c[t] = t < n ? x[t] : 0;
    fit->noise =
        sqrt(misfit(b, &layers, sample, g, &fit->p, residual) / mass) * (1 + (b.dim - 1) / mass) +
        DBL_EPSILON;

    fit->profile = fabs(g[2]);

    const kg_jet jet = jet_at_node(b.dim, &fit->p);
    kg_geometry *found = &fit->geometry;
    *found = kg_geometry_of_jet(&jet, KG_SCHEME_FIT);
    found->error = fit->noise * sqrt(variance(b.dim, system, per_pivot, found->normal)) /
                   kg_dot(jet.gradient, found->normal);

    const double *node = sample->value + block_nodes(b) / 2;
    const int offset[NEIGHBOURHOOD] = {
        0, -1, 1, -block_row(b), block_row(b), -block_rows(b), block_rows(b)};
    const double zero =
        sample->plain ? 0 : relabel(g, -w->value[WINDOW_CENTRE] * sample->per_slope);
    fit->p.c[0] -= zero;
    for (int m = 0; m < NEIGHBOURHOOD; m++)
        fit->level[m] = m <= 2 * b.dim ? relabel(g, node[offset[m]]) - zero : 0;
}

KG_INLINE void fit_any(int dim, const kg_window *w, const kg_sample *sample, double stiffness,
                       kg_fit *fit, double *residual)
{
    if (dim == 2 && sample->scale.radius == WINDOW_RADIUS)
        fit_block((kg_block){2, WINDOW_RADIUS}, w, sample, stiffness, fit, residual);
    else
        fit_block((kg_block){dim, BLOCK_RADIUS}, w, sample, stiffness, fit, residual);
}

KG_SPECIALISE(fit_any,
              (const kg_window *w, const kg_sample *sample, double stiffness, kg_fit *fit,
               double *residual),
              (w, sample, stiffness, fit, residual))

void kg_fit_sample(const kg_window *w, const kg_sample *sample, double stiffness, kg_fit *fit,
                   double residual[BLOCK_SIZE_MAX])
{
    fit_any_for(w->isa, w->dim, w, sample, stiffness, fit, residual);
}
