/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Least-squares cubics in the tangents s and t, to several functions of a trace's points at once.
 * Inline, for each version of the fit. */
#ifndef KG_MODEL_TRACE_CUBIC_H
#define KG_MODEL_TRACE_CUBIC_H

#include "fit.h"
#include "trace.h"

/* Added to the highest terms' pivots, it keeps rounding errors small if there are few points. */
static const double TRACE_PIVOT = 4e-6;

/* The terms come in a polynomial's order in 3D, and are the powers of s in 2D. */
enum { ONE, S, T, SS, ST, TT, SSS, SST, STT, TTT, CUBIC_MAX };

/* The right-hand sides: (s^2 + t^2)^2, z^2, z, and one that picks out mean_coefficient(). */
enum { QUARTIC, HEIGHT2, HEIGHT, PROBE, SIDES };

typedef struct {
    double cubic[PROBE][CUBIC_MAX];
    double left[SIDES][SIDES]; /* up to the diagonal: sums of products of what the cubics miss */
    double mass;               /* the sum of the weights */
} cubics;

KG_INLINE int cubic_count(int dim)
{
    return dim == 3 ? CUBIC_MAX : 4;
}

KG_INLINE int square_term(int dim)
{
    return dim == 3 ? SS : 2;
}

/* Of s^2 and t^2. Its variance, for noise of 1, is minus left[PROBE][PROBE]. */
KG_INLINE double mean_coefficient(int dim, const double *cubic)
{
    return dim == 3 ? (cubic[SS] + cubic[TT]) / 2 : cubic[square_term(dim)];
}

/* The sides' values at a vector of points, and from PROBE on the terms'. */
enum { COLUMNS_MAX = PROBE + CUBIC_MAX };
typedef kg_lanes columns[COLUMNS_MAX];

/* Given the tangents, and then z. */
KG_INLINE void columns_at(int dim, const kg_lanes *u, columns column)
{
    const kg_lanes s = u[0];
    const kg_lanes t = u[1];
    const kg_lanes z = u[dim - 1];
    const kg_lanes r2 = dim == 3 ? s * s + t * t : s * s;
    const kg_lanes plane[COLUMNS_MAX] = {r2 * r2, z * z, z, (kg_lanes){0} + 1, s, r2, s * r2};
    const kg_lanes space[] = {t, s * s, s * t, t * t, s * s * s, s * s * t, t * t * s, t * t * t};
    KG_UNROLL
    for (int i = 0; i < PROBE + cubic_count(dim); i++)
        column[i] = dim == 3 && i >= PROBE + T ? space[i - (PROBE + T)] : plane[i];
}

/* Weighted sums of the products of two columns. Many are the same, so few are set. */
enum { ROW_MAX = 16, ROWS_AT_ONCE = 3 };
typedef double products[COLUMNS_MAX][ROW_MAX];

/* Sets the entries from `first` to `end` of some rows, but none above the sides' diagonal. */
KG_INLINE void sum_products(const kg_trace *trace, columns *column, int row, int rows, int first,
                            int end, products sum)
{
    kg_lanes partial[ROWS_AT_ONCE][ROW_MAX];
    KG_UNROLL
    for (int m = 0; m < rows * ROW_MAX; m++)
        partial[m / ROW_MAX][m % ROW_MAX] = -(kg_lanes){0};
    KG_ROLLED
    for (int p = 0; p < trace->count / LANES; p++) {
        const kg_lanes weight = LANES_AT(trace->weight + p * LANES);
        KG_UNROLL
        for (int i = row; i < row + rows; i++) {
            const kg_lanes weighted = i == PROBE + ONE ? weight : weight * column[p][i];
            KG_UNROLL
            for (int j = first; j < end; j++) {
                if (j <= i || i >= PROBE)
                    partial[i - row][j] += j == PROBE + ONE ? weighted : weighted * column[p][j];
            }
        }
    }
    KG_UNROLL
    for (int i = 0; i < rows; i++) {
        KG_UNROLL
        for (int j = first; j < end; j += LANES)
            lane_sums(partial[i] + j, sum[row + i] + j);
    }
}

/* The sum of term i times term j, given the terms' rows. */
KG_INLINE double moment(int dim, double (*sum)[ROW_MAX], int i, int j)
{
    if (dim == 2)
        return i + j < 4 ? sum[i + j][PROBE + ONE] : sum[i + j - 4][QUARTIC];
    const int s = term_power(2, i, 0) + term_power(2, j, 0);
    const int t = term_power(2, i, 1) + term_power(2, j, 1);
    return s + t < 4 ? sum[term_of(2, s, t, 0)][PROBE + ONE]
           : s >= 3  ? sum[SSS][PROBE + term_of(2, s - 3, t, 0)]
           : t >= 3  ? sum[TTT][PROBE + term_of(2, s, t - 3, 0)]
                     : (sum[ONE][QUARTIC] - sum[SSS][PROBE + S] - sum[TTT][PROBE + T]) / 2;
}

KG_INLINE void subtract(double *restrict sides, double factor, const double *restrict other)
{
    KG_UNROLL
    for (int e = 0; e < SIDES; e += LANES)
        LANES_TO(sides + e) -= factor * LANES_AT(other + e);
}

/* The equations after symmetric elimination. */
typedef struct {
    _Alignas(32) double side[CUBIC_MAX][SIDES];
    double x[CUBIC_MAX][SIDES];       /* the sides over their pivots, and in the end the solution */
    double row[CUBIC_MAX][CUBIC_MAX]; /* beyond the diagonal, and over its pivot */
} triangle;

KG_INLINE void reduce_cubic(int dim, double (*sum)[ROW_MAX], triangle *u)
{
    const int m = cubic_count(dim);
    double per_pivot[CUBIC_MAX];
    KG_UNROLL
    for (int i = 0; i < m; i++) {
        /* The probe takes the place of the sum with ONE. Set alone, it would stall the vector. */
        const double probe = dim == 3 ? (i == SS || i == TT) / 2.0 : i == square_term(dim);
        const double kept[SIDES] = {1, 1, 1, 0};
        const double added[SIDES] = {0, 0, 0, probe};
        KG_UNROLL
        for (int e = 0; e < SIDES; e += LANES)
            LANES_TO(u->side[i] + e) =
                LANES_AT(sum[i] + e) * LANES_AT(kept + e) + LANES_AT(added + e);
        KG_UNROLL
        for (int j = i + 1; j < m; j++)
            u->row[i][j] = moment(dim, sum, i, j);
        const double ridge = i > (dim == 3 ? TT : square_term(dim)) ? TRACE_PIVOT : SAFE_PIVOT;
        double pivot = moment(dim, sum, i, i) + ridge * (dim == 3 ? term_weight(2, i) : 1);
        KG_UNROLL
        for (int k = 0; k < i; k++) {
            pivot -= u->row[k][i] * u->row[k][i] * per_pivot[k];
            u->row[k][i] *= per_pivot[k];
            subtract(u->side[i], u->row[k][i], u->side[k]);
            KG_UNROLL
            for (int j = i + 1; j < m; j++)
                u->row[i][j] -= u->row[k][i] * u->row[k][j];
        }
        per_pivot[i] = 1 / pivot;
        KG_UNROLL
        for (int e = 0; e < SIDES; e += LANES)
            LANES_TO(u->x[i] + e) = LANES_AT(u->side[i] + e) * per_pivot[i];
    }
}

KG_INLINE void fit_cubics(int dim, const kg_trace *trace, columns *column, cubics *out)
{
    const int m = cubic_count(dim);
    _Alignas(32) products sum;
    KG_UNROLL
    for (int i = 0; i < m; i += 2)
        sum_products(trace, column, PROBE + i, 2, 0, SIDES, sum);
    if (dim == 3) {
        sum_products(trace, column, PROBE + SSS, 1, SIDES, COLUMNS_MAX, sum);
        sum_products(trace, column, PROBE + TTT, 1, SIDES, COLUMNS_MAX, sum);
    }
    sum_products(trace, column, 0, PROBE, 0, SIDES, sum);
    out->mass = sum[PROBE + ONE][PROBE + ONE];

    triangle u;
    reduce_cubic(dim, sum + PROBE, &u);
    KG_UNROLL
    for (int e = 0; e < SIDES; e++) {
        KG_UNROLL
        for (int f = 0; f < SIDES; f += LANES)
            LANES_TO(out->left[e] + f) = e < PROBE ? (kg_lanes)LANES_AT(sum[e] + f) : (kg_lanes){0};
        KG_UNROLL
        for (int i = e < PROBE ? 0 : square_term(dim); i < m; i++)
            subtract(out->left[e], u.side[i][e], u.x[i]);
    }
    KG_UNROLL
    for (int i = m - 1; i >= 0; i--) {
        KG_UNROLL
        for (int j = m - 1; j > i; j--)
            subtract(u.x[i], u.row[i][j], u.x[j]);
        KG_UNROLL
        for (int e = 0; e < PROBE; e++)
            out->cubic[e][i] = u.x[i][e];
    }
}

#endif
