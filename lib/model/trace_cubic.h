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

/* The terms' values, and then the sides', at a vector of points. */
typedef kg_lanes columns[CUBIC_MAX + PROBE];

/* Given the tangents, and then z. */
KG_INLINE void columns_at(int dim, const kg_lanes *u, columns column)
{
    const kg_lanes s = u[0];
    const kg_lanes t = u[1];
    const kg_lanes z = u[dim - 1];
    const kg_lanes r2 = dim == 3 ? s * s + t * t : s * s;
    const kg_lanes plane[CUBIC_MAX] = {(kg_lanes){0} + 1, s, r2, s * r2};
    const kg_lanes space[] = {plane[ONE], s,         t,         s * s,     s * t,
                              t * t,      s * s * s, s * s * t, t * t * s, t * t * t};
    const kg_lanes sides[] = {r2 * r2, z * z, z};
    const int m = cubic_count(dim);
    KG_UNROLL
    for (int i = 0; i < m + PROBE; i++)
        column[i] = i >= m ? sides[i - m] : dim == 3 ? space[i] : plane[i];
}

/* Many products of two terms are the same, so these rows of the normal equations hold them all. */
enum { ROW_MAX = 16 };
typedef struct {
    _Alignas(32) double one[ROW_MAX];
    double sss[ROW_MAX], ttt[ROW_MAX], side[PROBE][ROW_MAX];
} rows;

/* The weighted sums of column i times each of the first few. */
KG_INLINE void sum_products(const kg_trace *trace, columns *column, int i, int count, double *sum)
{
    kg_lanes partial[ROW_MAX];
    KG_UNROLL
    for (int j = 0; j < count; j++)
        partial[j] = -(kg_lanes){0};
    KG_ROLLED
    for (int p = 0; p < trace->count / LANES; p++) {
        const kg_lanes weighted = column[p][i] * LANES_AT(trace->weight + p * LANES);
        KG_UNROLL
        for (int j = 0; j < count; j++)
            partial[j] += weighted * column[p][j];
    }
    KG_UNROLL
    for (int j = count; j < ROW_MAX; j++)
        partial[j] = partial[count - 1];
    KG_UNROLL
    for (int j = 0; j < count; j += LANES)
        lane_sums(partial + j, sum + j);
}

/* The sum of term i times term j. */
KG_INLINE double moment(int dim, const rows *sum, int i, int j)
{
    if (dim == 2)
        return i + j < 4 ? sum->one[i + j] : sum->side[QUARTIC][i + j - 4];
    const int s = term_power(2, i, 0) + term_power(2, j, 0);
    const int t = term_power(2, i, 1) + term_power(2, j, 1);
    return s + t < 4 ? sum->one[term_of(2, s, t, 0)]
           : s >= 3  ? sum->sss[term_of(2, s - 3, t, 0)]
           : t >= 3  ? sum->ttt[term_of(2, s, t - 3, 0)]
                     : (sum->side[QUARTIC][ONE] - sum->sss[S] - sum->ttt[T]) / 2;
}

KG_INLINE void subtract(double *restrict sides, double factor, const double *restrict other)
{
    KG_VECTOR
    for (int e = 0; e < SIDES; e++)
        sides[e] -= factor * other[e];
}

/* The equations after symmetric elimination. */
typedef struct {
    _Alignas(32) double side[CUBIC_MAX][SIDES];
    double row[CUBIC_MAX][CUBIC_MAX]; /* beyond the diagonal, and over its pivot */
    double per_pivot[CUBIC_MAX];
} triangle;

KG_INLINE void reduce_cubic(int dim, const rows *sum, triangle *u)
{
    const int m = cubic_count(dim);
    KG_UNROLL
    for (int i = 0; i < m; i++) {
        const double probe = dim == 3 ? (i == SS || i == TT) / 2.0 : i == square_term(dim);
        KG_UNROLL
        for (int e = 0; e < SIDES; e++)
            u->side[i][e] = e < PROBE ? sum->side[e][i] : probe;
        KG_UNROLL
        for (int j = i; j < m; j++)
            u->row[i][j] = moment(dim, sum, i, j);
        KG_UNROLL
        for (int k = 0; k < i; k++) {
            const double factor = u->row[k][i] * u->per_pivot[k];
            subtract(u->side[i], factor, u->side[k]);
            KG_UNROLL
            for (int j = i; j < m; j++)
                u->row[i][j] -= factor * u->row[k][j];
            u->row[k][i] = factor;
        }
        const double ridge = i > (dim == 3 ? TT : square_term(dim)) ? TRACE_PIVOT : SAFE_PIVOT;
        u->per_pivot[i] = 1 / (u->row[i][i] + ridge * (dim == 3 ? term_weight(2, i) : 1));
    }
}

KG_INLINE void fit_cubics(int dim, const kg_trace *trace, columns *column, cubics *out)
{
    const int m = cubic_count(dim);
    rows sum;
    sum_products(trace, column, ONE, m, sum.one);
    if (dim == 3) {
        sum_products(trace, column, SSS, m, sum.sss);
        sum_products(trace, column, TTT, m, sum.ttt);
    }
    KG_UNROLL
    for (int e = 0; e < SIDES; e++) {
        if (e < PROBE)
            sum_products(trace, column, m + e, m + e + 1, sum.side[e]);
        KG_UNROLL
        for (int f = 0; f < SIDES; f++)
            out->left[e][f] = e < PROBE && f <= e ? sum.side[e][m + f] : 0;
    }
    out->mass = sum.one[ONE];

    triangle u;
    reduce_cubic(dim, &sum, &u);
    _Alignas(32) double x[CUBIC_MAX][SIDES];
    KG_UNROLL
    for (int i = m - 1; i >= 0; i--) {
        KG_VECTOR
        for (int e = 0; e < SIDES; e++)
            x[i][e] = u.side[i][e] * u.per_pivot[i];
        KG_UNROLL
        for (int e = 0; e < SIDES; e++)
            subtract(out->left[e], u.side[i][e], x[i]);
        KG_UNROLL
        for (int j = m - 1; j > i; j--)
            subtract(x[i], u.row[i][j], x[j]);
        KG_UNROLL
        for (int e = 0; e < PROBE; e++)
            out->cubic[e][i] = x[i][e];
    }
}

#endif
