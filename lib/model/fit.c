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

/* And third derivatives along the normal, which a distance lacks, this many times smaller than
 * others. It steadies the fit up to a kink. */
static const double STRAIGHTNESS = 7.5;

/* How firmly phi is held to be a distance, and p a paraboloid with no cubic term in g. With less,
 * a fit to few layers of nodes can flatten g at one of them. With more, it is biased. */
static const double EVENNESS = 0.0026;
static const double ROUNDNESS = 0.009;

/* The unknowns are g's two, then p's. Rows hold the matrix and the right-hand side. */
enum { LABELS = 2, UNKNOWNS_MAX = LABELS + TERMS_MAX, WIDTH_MAX = 40 };
typedef double equation[WIDTH_MAX];

KG_INLINE int unknowns(int dim)
{
    return LABELS + term_count(dim);
}

KG_INLINE double relabel(const double g[3], double e)
{
    return e * (g[0] + e * (g[1] + e * g[2]));
}

/* The sums of weight e^k, for k from 0 to 6. */
typedef struct {
    double of[7];
} power_sums;

/* g is held to e + a (e^2 - mean[0] e) + b (e^3 - mean[1] e). */
KG_INLINE double mean_slope_of(const power_sums *sum, int k)
{
    return (k + 2) * sum->of[k + 1] * (1 / sum->of[0]);
}

/* The sums of weight times the product of two terms. */
KG_INLINE void assemble_terms(int dim, const double *moment, equation *system)
{
    const int n = unknowns(dim);
    KG_UNROLL
    for (int start = 0; start < n; start += LANES) {
        const int end = start + LANES < n ? start + LANES : n;
        KG_ROLLED
        for (int i = start < LABELS ? LABELS : start; i < end; i++) {
            const double *times = moment + moment_place(dim, i - LABELS);
            KG_UNROLL
            for (int j = start; j < whole_lanes(n + 1); j++)
                system[i][j] = j >= LABELS && j < n ? times[moment_place(dim, j - LABELS)] : 0;
        }
    }
}

/* The slope of the plane that the values are expected to lie near. */
KG_INLINE const double *plane_of(const kg_sample *sample)
{
    static const double LEVEL[3] = {0};
    return sample->plain ? LEVEL : sample->normal;
}

/* The weights times what the values have beyond the sample's plane. */
KG_INLINE void weigh_relief(kg_block b, const kg_layers *layers, const kg_sample *restrict sample,
                            double *restrict weighted)
{
    const int n = block_layers(b);
    const double *slope = plane_of(sample);
    double along[BLOCK_ROW_MAX];
    for (int i = 0; i < block_row(b); i++)
        along[i] = slope[0] * layers->along[0][i < n ? i : 0].of[1];
    for (int k = 0, m = 0; m < block_size(b); k++) {
        for (int j = 0; j < n; j++, m += block_row(b)) {
            const double across = slope[1] * layers->along[1][j].of[1] +
                                  (b.dim == 3 ? slope[2] * layers->along[2][k].of[1] : 0);
            KG_ROLLED
            for (int i = 0; i < block_row(b); i++)
                weighted[m + i] =
                    sample->weight[m + i] * (sample->value[m + i] - (along[i] + across));
        }
    }
}

/* The normal equations of g(e) = plane + p. Without the plane, rounding would bend a flat sheet. */
KG_INLINE power_sums assemble(kg_block b, const kg_layers *layers, const kg_sample *restrict sample,
                              double *restrict weighted, equation *system)
{
    const int dim = b.dim;
    const int n = unknowns(dim);
    kg_moments moments;
    const double *moment = moments.of[0][0];
    moments_of(b, layers, sample->weight, TOP_POWER, weighted, &moments);
    assemble_terms(dim, moment, system);
    power_sums sum = {{moment[0] + SAFE_PIVOT}};

    double by_term[3][TERMS_MAX]; /* the sums of weight e^(k + 1) times each term */
    double of_plane[TERMS_MAX];
    KG_UNROLL
    for (int t = 0; t < term_count(dim); t++) {
        const double *times = moment + moment_place(dim, t);
        const double linear[3] = {times[moment_place(dim, 1)], times[moment_place(dim, 2)],
                                  dim == 3 ? times[moment_place(dim, 3)] : 0};
        of_plane[t] = dot_in(dim, plane_of(sample), linear);
    }
    _Alignas(32) double planes[(DEGREE + 1) * BLOCK_PLANE_MAX];
    weigh_relief(b, layers, sample, weighted);
    KG_ROLLED
    for (int k = 0; k < 3; k++) {
        for (int m = 0; k > 0 && m < block_size(b); m++)
            weighted[m] =
                (k == 1 ? sample->weight[m] * sample->value[m] : weighted[m]) * sample->value[m];
        moments_of(b, layers, weighted, DEGREE, planes, &moments);
        KG_UNROLL
        for (int t = 0; t < term_count(dim); t++)
            by_term[k][t] = moment[moment_place(dim, t)];
    }
    for (int t = 0; t < term_count(dim); t++) {
        system[LABELS + t][n] = by_term[0][t];
        by_term[0][t] += of_plane[t];
    }
    double higher[3][LANES] = {{0}};
    for (int m = 0; m < block_size(b); m += LANES) {
        KG_ROLLED
        for (int i = 0; i < LANES; i++) {
            const double e = sample->value[m + i];
            higher[0][i] += weighted[m + i] * e;
            higher[1][i] += weighted[m + i] * e * e;
            higher[2][i] += weighted[m + i] * e * e * e;
        }
    }
    for (int k = 0; k < 3; k++) {
        sum.of[1 + k] = by_term[k][0];
        sum.of[4 + k] = lane_sum(higher[k]);
    }

    for (int k = 0; k < LABELS; k++) {
        const double mean = mean_slope_of(&sum, k);
        const double by_value = mean * sum.of[2] - sum.of[k + 3];
        for (int t = 0; t < term_count(dim); t++)
            system[k][LABELS + t] = mean * by_term[0][t] - by_term[k + 1][t];
        system[k][n] = by_value - dot_in(dim, plane_of(sample), system[k] + LABELS + 1);
        for (int j = n + 1; j < whole_lanes(n + 1); j++)
            system[k][j] = 0;
        for (int l = 0; l < LABELS; l++)
            system[k][l] =
                sum.of[k + l + 4] - mean * sum.of[l + 3] + mean_slope_of(&sum, l) * by_value;
    }
    return sum;
}

/* Draws towards zero the sum of the unknowns from first to end, each times its entry of a row. */
KG_INLINE void believe_zero(const double *row, int first, int end, equation *system)
{
    KG_UNROLL
    for (int i = first; i < end; i++) {
        KG_UNROLL
        for (int j = i; j < end; j++)
            system[i][j] += row[i] * row[j];
    }
}

/* A distance has no quartic term's third derivative along the normal. */
KG_INLINE void believe_straight(int dim, const power_table *normal, double stiffness,
                                equation *system)
{
    const int first = terms_below(dim, DEGREE);
    const int end = term_count(dim);
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        double row[TERMS_MAX];
        KG_UNROLL
        for (int t = first; t < end; t++) {
            row[t] = stiffness * monomial(dim, t, normal, a, -1);
            KG_UNROLL
            for (int u = first; u <= t; u++) {
                if (term_power(dim, t, a) * term_power(dim, u, a) > 0)
                    system[LABELS + u][LABELS + t] += row[t] * row[u];
            }
        }
    }
}

/* Of a distance, p bends along the normal just as g does; and as a paraboloid, just as across it.
 */
KG_INLINE void believe_round(int dim, const power_table *normal, equation *system)
{
    const int first = LABELS + terms_below(dim, 2);
    const int end = LABELS + terms_below(dim, 3);
    double along[UNKNOWNS_MAX];
    double round[UNKNOWNS_MAX];
    KG_UNROLL
    for (int i = first; i < end; i++) {
        const double bend = monomial(dim, i - LABELS, normal, -1, -1);
        const double across = curvature_share(dim, i - LABELS, normal) / (2 * (dim - 1));
        along[i] = EVENNESS * bend;
        round[i] = ROUNDNESS * (bend - across);
        system[0][i] -= EVENNESS * along[i];
    }
    system[0][0] += EVENNESS * EVENNESS;
    system[1][1] += ROUNDNESS * ROUNDNESS;
    believe_zero(along, first, end, system);
    believe_zero(round, first, end, system);
}

/* Draws the cubic terms' derivative along the normal towards zero, one of its terms at a time. */
KG_INLINE void believe_parallel(int dim, const double n[3], double stiffness, equation *system)
{
    KG_UNROLL
    for (int t = terms_below(dim, 2); t < terms_below(dim, 3); t++) {
        int from[3];
        double row[3];
        KG_UNROLL
        for (int a = 0; a < dim; a++) {
            from[a] = LABELS + term_of(dim, term_power(dim, t, 0) + (a == 0),
                                       term_power(dim, t, 1) + (a == 1),
                                       term_power(dim, t, 2) + (a == 2));
            row[a] = stiffness * n[a] * (term_power(dim, t, a) + 1);
            KG_UNROLL
            for (int b = 0; b <= a; b++)
                system[from[b]][from[a]] += term_weight(dim, t) * row[a] * row[b];
        }
    }
}

KG_INLINE void believe(int dim, const kg_sample *sample, double stiffness, equation *system)
{
    const double by_degree[DEGREE + 1] = {0, 0, 0, stiffness, stiffness * QUARTIC_STIFFNESS};
    for (int k = 0; k < LABELS && sample->plain; k++)
        system[k][k] = 1 / (DBL_EPSILON * DBL_EPSILON);
    KG_UNROLL
    for (int t = 0; t < term_count(dim); t++) {
        const double s = by_degree[term_degree(dim, t)];
        system[LABELS + t][LABELS + t] += term_weight(dim, t) * (s * s) + SAFE_PIVOT;
    }
    const power_table normal = powers_of(sample->normal);
    believe_parallel(dim, sample->normal, by_degree[3], system);
    if (!sample->plain)
        believe_round(dim, &normal, system);
    believe_straight(dim, &normal, STRAIGHTNESS * by_degree[4], system);
}

/* Adds the rows above to row i, from the vector that holds its pivot. Returns that pivot, which is
 * ready sooner for being summed apart. */
KG_INLINE double reduce_row(int n, equation *system, const double *per_pivot, int start, int i)
{
    kg_lanes row[WIDTH_MAX / LANES];
    double pivot = system[i][i];
    KG_UNROLL
    for (int j = start; j <= n; j += LANES)
        row[j / LANES] = *(const kg_lanes *)(system[i] + j);
    KG_ROLLED
    for (int k = 0; k < i; k++) {
        const double factor = system[k][i] * per_pivot[k];
        pivot += factor * system[k][i];
        KG_UNROLL
        for (int j = start; j <= n; j += LANES)
            lanes_add(&row[j / LANES], factor, system[k] + j);
    }
    KG_UNROLL
    for (int j = start; j <= n; j += LANES)
        *(kg_lanes *)(system[i] + j) = row[j / LANES];
    return pivot;
}

/* Symmetric elimination on the upper triangle. per_pivot gets minus the pivots' inverses. */
KG_INLINE void eliminate(int n, equation *system, double *per_pivot)
{
    KG_UNROLL
    for (int start = 0; start < n; start += LANES) {
        const int end = start + LANES < n ? start + LANES : n;
        KG_ROLLED
        for (int i = start; i < end; i++)
            per_pivot[i] = -1 / reduce_row(n, system, per_pivot, start, i);
    }
}

/* Solves for the first unknowns, with the others held at zero. Two sums keep the processor busy. */
KG_INLINE void substitute(int n, int count, equation *system, const double *per_pivot, double *x)
{
    KG_UNROLL
    for (int i = count - 1; i >= 0; i--) {
        double sum[2] = {-system[i][n], -0.0};
        KG_UNROLL
        for (int j = count - 1; j > i + 1; j--)
            sum[j % 2] += system[i][j] * x[j];
        const double last = i + 1 < count ? system[i][i + 1] * x[i + 1] : -0.0;
        x[i] = ((sum[0] + sum[1]) + last) * per_pivot[i];
    }
}

/* The variance of trace H - n . H . n, from the eliminated system. */
KG_INLINE double variance(int dim, equation *system, const double *per_pivot, const double n[3])
{
    const power_table normal = powers_of(n);
    const int first = LABELS + terms_below(dim, 2);
    const int width = whole_lanes(unknowns(dim));
    _Alignas(32) equation y;
    KG_UNROLL
    for (int k = 0; k < width; k++)
        y[k] = k >= first && k < LABELS + terms_below(dim, 3)
                   ? curvature_share(dim, k - LABELS, &normal)
                   : 0;
    double sum = 0;
    KG_UNROLL
    for (int k = first; k < unknowns(dim); k++) {
        const double factor = y[k] * per_pivot[k];
        sum -= factor * y[k];
        KG_UNROLL
        for (int j = (k + 1) / LANES * LANES; j < width; j += LANES)
            lanes_add((kg_lanes *)(y + j), factor, system[k] + j);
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
