/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A regularised, weighted least-squares quartic on a block.
 *
 * The entries of the normal equations are moments of the weights, and on a grid
 * those can be summed one axis at a time. That is many times cheaper than
 * factorising the rows. Solving for a correction to the last fit wins back the
 * digits that normal equations lose. The elimination is written out because at
 * this size GSL's takes longer than all the rest of a query. */
#include "least_squares.h"

#include "ramp.h"

/* A sheet is expected to bend over this many cells: a term of degree d is about
 * BENDING^(1 - d). This decides only what the values leave open. */
static const double BENDING = 8;

/* Third derivatives along the normal, which a distance function lacks, are
 * expected to be this many times smaller. It steadies the extrapolation up to
 * a kink; its pull fades with the residual, so other functions still converge. */
static const double STRAIGHTNESS = 30;

/* Nothing is expected of the value and the slope. */
static const double UNBOUNDED = 1e4;

/* Added to the diagonal in proportion, it keeps every pivot positive. */
static const double SAFE_PIVOT = 1e-12;

/* Rows of the system hold the matrix and the right-hand side, in whole vectors. */
enum { WIDTH_MAX = 40, POWERS = 2 * DEGREE + 1 };

KG_INLINE int row_width(int dim)
{
    return (term_count(dim) / LANES + 1) * LANES;
}

/* Replaces the slowest axis, 9 slabs of `slab` numbers, by its moments up to a
 * power. Opposite slabs go together, so mirrored input gives mirrored bits. */
KG_INLINE void sum_axis(const double *restrict in, int slab, int top, double *restrict out)
{
    KG_ROLLED
    for (int m = 0; m < slab; m++) {
        const double *middle = in + BLOCK_RADIUS * slab + m;
        double sum[POWERS] = {middle[0]};
        KG_UNROLL
        for (int x = 1; x <= BLOCK_RADIUS; x++) {
            const double pair[2] = {middle[x * slab] + middle[-x * slab],
                                    middle[x * slab] - middle[-x * slab]};
            double x_to_the = 1;
            KG_UNROLL
            for (int power = 0; power <= top; power++) {
                const double term = x_to_the * pair[power % 2];
                sum[power] = x == 1 && power > 0 ? term : sum[power] + term;
                x_to_the *= x;
            }
        }
        KG_UNROLL
        for (int power = 0; power <= top; power++)
            out[power * slab + m] = sum[power];
    }
}

/* The sums of f i^a j^b k^c with a + b + c <= top, as a block indexed by (b, a, c). */
KG_INLINE void moments(int dim, const double *f, int top, double *out)
{
    double planes[BLOCK_SIZE_MAX];
    if (dim == 3)
        sum_axis(f, BLOCK_PLANE, top, planes);
    for (int c = 0; c <= (dim == 3 ? top : 0); c++) {
        double rows[BLOCK_PLANE];
        double columns[BLOCK_PLANE];
        sum_axis(dim == 3 ? planes + c * BLOCK_PLANE : f, BLOCK_ROW, top, rows);
        KG_UNROLL
        for (int i = 0; i < BLOCK_ROW; i++) {
            KG_UNROLL
            for (int b = 0; b < BLOCK_ROW; b++)
                columns[i * BLOCK_ROW + b] = b <= top ? rows[b * BLOCK_ROW + i] : 0;
        }
        sum_axis(columns, BLOCK_ROW, top, out + c * BLOCK_PLANE);
    }
}

KG_INLINE int moment_index(int dim, int term)
{
    return term_power(dim, term, 1) + BLOCK_ROW * term_power(dim, term, 0) +
           BLOCK_PLANE * term_power(dim, term, 2);
}

/* The powers of a vector's components. */
typedef struct {
    double of[3][DEGREE + 1];
} power_table;

KG_INLINE power_table powers_of(const double v[3])
{
    power_table table;
    KG_UNROLL
    for (int a = 0; a < 3; a++) {
        table.of[a][0] = 1;
        KG_UNROLL
        for (int e = 1; e <= DEGREE; e++)
            table.of[a][e] = table.of[a][e - 1] * v[a];
    }
    return table;
}

/* A term at a point, or its derivative along axis `by` if that is not -1. */
KG_INLINE double monomial(int dim, int term, const power_table *at, int by)
{
    double product = by < 0 ? 1 : term_power(dim, term, by);
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const int power = term_power(dim, term, a) - (a == by);
        product *= power < 0 ? 0 : at->of[a][power];
    }
    return product;
}

/* The prior's weight on the terms of one degree: the inverse of their variance. */
KG_INLINE double stiffness(const kg_prior *prior, int degree)
{
    double ratio = prior->noise / (degree < 2 ? UNBOUNDED : BENDING);
    KG_UNROLL
    for (int d = 0; d < degree; d++)
        ratio *= BENDING;
    return ratio * ratio;
}

/* Draws the polynomial towards the likely one, in a norm that no rotation changes. */
KG_INLINE void believe_small(int dim, const power_table *per_h, const kg_prior *prior,
                             const kg_polynomial *p, double system[][WIDTH_MAX])
{
    static const double FACTORIAL[DEGREE + 1] = {1, 1, 2, 6, 24};
    KG_UNROLL
    for (int t = 0; t < term_count(dim); t++) {
        const int i = term_power(dim, t, 0);
        const int j = term_power(dim, t, 1);
        const int k = term_power(dim, t, 2);
        const double unit = monomial(dim, t, per_h, -1);
        const double share = FACTORIAL[i] * FACTORIAL[j] * FACTORIAL[k] / FACTORIAL[i + j + k];
        const double weight = stiffness(prior, i + j + k) * share * (unit * unit);
        system[t][t] += weight + SAFE_PIVOT * system[t][t];
        system[t][term_count(dim)] -= weight * (p->c[t] - prior->likely.c[t]);
    }
}

/* Draws the coefficient of n^3 towards zero (by = -1), or its derivative along an axis. */
KG_INLINE void believe_straight(int dim, const power_table *normal, int by, double unit,
                                const kg_prior *prior, const kg_polynomial *p,
                                double system[][WIDTH_MAX])
{
    const int degree = by < 0 ? 3 : 4;
    const int first = terms_below(dim, degree);
    const int end = terms_below(dim, degree + 1);
    const double weight = stiffness(prior, degree) * (STRAIGHTNESS * STRAIGHTNESS) * (unit * unit);
    double row[TERMS_MAX];
    double now = 0;
    KG_UNROLL
    for (int t = first; t < end; t++) {
        row[t] = monomial(dim, t, normal, by);
        now += row[t] * p->c[t];
    }
    KG_UNROLL
    for (int t = first; t < end; t++) {
        KG_UNROLL
        for (int u = t; u < end; u++)
            system[t][u] += (weight * row[t]) * row[u];
        system[t][term_count(dim)] -= (weight * row[t]) * now;
    }
}

/* Takes the rows above from row i, in the columns from `start`, a multiple of LANES.
 * Returns its pivot, which is ready sooner for being summed apart. */
KG_INLINE double reduce_row(int dim, double system[][WIDTH_MAX], const double *per_pivot, int i,
                            int start)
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

/* Symmetric elimination on the upper triangle, then back substitution. Adds the solution to p. */
KG_INLINE void solve(int dim, double system[][WIDTH_MAX], kg_polynomial *p)
{
    const int n = term_count(dim);
    double per_pivot[TERMS_MAX];
    KG_UNROLL
    for (int start = 0; start < n; start += LANES) {
        for (int i = start; i < start + LANES && i < n; i++)
            per_pivot[i] = 1 / reduce_row(dim, system, per_pivot, i, start);
    }
    double rest[TERMS_MAX];
    KG_UNROLL
    for (int k = 0; k < n; k++)
        rest[k] = system[k][n];
    KG_UNROLL
    for (int k = n - 1; k >= 0; k--) {
        const double x = rest[k] * per_pivot[k];
        p->c[k] += x;
        KG_UNROLL
        for (int i = 0; i < k; i++)
            rest[i] -= system[i][k] * x;
    }
}

KG_INLINE void improve(int dim, const double h[3], const double *weight, const double *residual,
                       const kg_prior *prior, kg_polynomial *p)
{
    _Alignas(64) double system[TERMS_MAX][WIDTH_MAX];
    double weighted[BLOCK_SIZE_MAX];
    double moment[BLOCK_SIZE_MAX];
    const int n = term_count(dim);

    moments(dim, weight, 2 * DEGREE, moment);
    KG_UNROLL
    for (int t = 0; t < n; t++) {
        KG_UNROLL
        for (int u = t / LANES * LANES; u < row_width(dim); u++)
            system[t][u] =
                u >= t && u < n ? moment[moment_index(dim, t) + moment_index(dim, u)] : 0;
    }
    for (int m = 0; m < block_size(dim); m++) {
        const double product = weight[m] * residual[m];
        weighted[m] = weight[m] > 0 ? product : 0;
    }
    moments(dim, weighted, DEGREE, moment);
    KG_UNROLL
    for (int t = 0; t < n; t++)
        system[t][n] = moment[moment_index(dim, t)];

    const double *normal = prior->normal;
    const power_table per_h = powers_of((const double[3]){1 / h[0], 1 / h[1], 1 / h[2]});
    const power_table along = powers_of((const double[3]){
        normal[0] * per_h.of[0][1], normal[1] * per_h.of[1][1], normal[2] * per_h.of[2][1]});
    believe_small(dim, &per_h, prior, p, system);
    believe_straight(dim, &along, -1, 1, prior, p, system);
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        believe_straight(dim, &along, a, per_h.of[a][1], prior, p, system);
    solve(dim, system, p);
}

KG_SPECIALISE(improve,
              (const double *h, const double *weight, const double *residual, const kg_prior *prior,
               kg_polynomial *p),
              (h, weight, residual, prior, p))

void kg_least_squares(const kg_window *w, const double *weight, const double *residual,
                      const kg_prior *prior, kg_polynomial *p)
{
    improve_for(w->isa, w->dim, w->h, weight, residual, prior, p);
}
