/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fit where no node is left out. The weights are then a product over the axes, so products of
 * orthogonal polynomials make the normal equations diagonal, and the fit is a fixed filter that
 * goes one axis at a time. It is inline: given a constant scale, the compiler works out its taps.
 */
#ifndef KG_MODEL_FILTER_H
#define KG_MODEL_FILTER_H

#include "fit.h"

/* The monic polynomials that are orthogonal under a block's profile. They are even or odd. */
typedef struct {
    double weight[WINDOW_RADIUS + 1];          /* by the distance from the node */
    double tap[DEGREE + 1][WINDOW_RADIUS + 1]; /* a value's share in a polynomial's coefficient */
    double norm[DEGREE + 1];                   /* the weighted sum of a polynomial's squares */
    double power[DEGREE + 1][DEGREE + 1];      /* its own coefficients */
} basis;

/* By Stieltjes' recurrence. */
KG_INLINE basis basis_of(kg_block b, kg_scale scale)
{
    double profile[BLOCK_ROW_MAX];
    double value[DEGREE + 1][WINDOW_RADIUS + 1];
    basis s = {0};
    block_profile(b, scale, profile);
    KG_UNROLL
    for (int k = 0; k <= DEGREE; k++) {
        const double back = k >= 2 ? s.norm[k - 1] / s.norm[k - 2] : 0;
        KG_UNROLL
        for (int d = 0; d <= b.radius; d++) {
            s.weight[d] = profile[b.radius + d];
            value[k][d] = k >= 2 ? d * value[k - 1][d] - back * value[k - 2][d] : k ? d : 1;
            s.norm[k] += (d ? 2 : 1) * s.weight[d] * value[k][d] * value[k][d];
        }
        KG_UNROLL
        for (int d = 0; d <= b.radius; d++)
            s.tap[k][d] = s.weight[d] * value[k][d] / s.norm[k];
        s.power[k][k] = 1;
        KG_UNROLL
        for (int e = k - 2; e >= 0; e -= 2)
            s.power[k][e] = (e ? s.power[k - 1][e - 1] : 0) - back * s.power[k - 2][e];
    }
    return s;
}

/* Filters `width` lines side by side, each through middle[m] with its layers a step apart.
 * Gives the coefficients up to a degree, of the values less an offset. */
KG_INLINE void filter_lines(kg_block b, const basis *s, const double *restrict middle, int step,
                            int width, double offset, int degree, double *restrict out,
                            int out_step, double *restrict squares)
{
    KG_ROLLED
    for (int m = 0; m < width; m++) {
        const double own = middle[m] - offset;
        double square = s->weight[0] * (own * own);
        double sum[DEGREE + 1] = {0};
        KG_UNROLL
        for (int k = 0; k <= degree; k++)
            sum[k] = k % 2 ? -0.0 : s->tap[k][0] * own;
        KG_UNROLL
        for (int d = 1; d <= b.radius; d++) {
            const double high = middle[m + d * step] - offset;
            const double low = middle[m - d * step] - offset;
            square += s->weight[d] * (high * high + low * low);
            KG_UNROLL
            for (int k = 0; k <= degree; k++)
                sum[k] += s->tap[k][d] * (k % 2 ? high - low : high + low);
        }
        KG_UNROLL
        for (int k = 0; k <= degree; k++)
            out[k * out_step + m] = sum[k];
        if (squares)
            squares[m] = square;
    }
}

/* The weighted sum along a line. */
KG_INLINE double weighted_sum(kg_block b, const basis *s, const double *middle, int step)
{
    double sum = s->weight[0] * middle[0];
    KG_UNROLL
    for (int d = 1; d <= b.radius; d++)
        sum += s->weight[d] * (middle[d * step] + middle[-d * step]);
    return sum;
}

/* Coefficients by their degrees, as [z][y][x]. */
typedef struct {
    double of[DEGREE + 1][DEGREE + 1][DEGREE + 1];
} spectrum;

KG_INLINE double *coefficient(int dim, spectrum *c, int t)
{
    return &c->of[term_power(dim, t, 2)][term_power(dim, t, 1)][term_power(dim, t, 0)];
}

/* Of phi less the node's. Returns the weighted sum of its squares. */
KG_INLINE double analyse(kg_block b, const basis *s, const kg_window *w, spectrum *c)
{
    enum { RUN_MAX = 2 * (SMALL_RADIUS + 1) * WINDOW_ROW + BLOCK_ROW_MAX };
    const int r = b.radius;
    const double own = w->value[WINDOW_CENTRE];
    double planes[DEGREE + 1][RUN_MAX]; /* in 3D: rows as in the window, as one run */
    double squares[RUN_MAX];
    double total[WINDOW_ROW];
    if (b.dim == 3) {
        filter_lines(b, s, w->value + window_index(-r, -r, 0), WINDOW_PLANE,
                     2 * r * WINDOW_ROW + block_row(b), own, DEGREE, planes[0], RUN_MAX, squares);
        for (int m = 0; m < block_layers(b); m++)
            total[m] = weighted_sum(b, s, squares + r * WINDOW_ROW + m, WINDOW_ROW);
    }
    const int top_z = b.dim == 3 ? DEGREE : 0;
    KG_UNROLL
    for (int z = 0; z <= top_z; z++) {
        double rows[DEGREE + 1][BLOCK_ROW_MAX];
        if (b.dim == 3)
            filter_lines(b, s, planes[z] + r * WINDOW_ROW, WINDOW_ROW, block_row(b), 0, DEGREE - z,
                         rows[0], BLOCK_ROW_MAX, NULL);
        else
            filter_lines(b, s, w->value + window_index(-r, 0, 0), WINDOW_ROW, block_row(b), own,
                         DEGREE, rows[0], BLOCK_ROW_MAX, squares);
        KG_UNROLL
        for (int y = 0; y <= DEGREE - z; y++)
            filter_lines(b, s, rows[y] + r, 1, 1, 0, DEGREE - z - y, c->of[z][y], 1, NULL);
    }
    return weighted_sum(b, s, (b.dim == 3 ? total : squares) + r, 1);
}

KG_INLINE double term_norm(int dim, const basis *s, int t)
{
    return s->norm[term_power(dim, t, 0)] * s->norm[term_power(dim, t, 1)] *
           (dim == 3 ? s->norm[term_power(dim, t, 2)] : 1);
}

/* What the product u of orthogonal polynomials holds of the term t. */
KG_INLINE double term_share(int dim, const basis *s, int u, int t)
{
    double share = 1;
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        share *= s->power[term_power(dim, u, a)][term_power(dim, t, a)];
    return share;
}

/* Sets all but the noise and the error, from the coefficients up to a degree. */
KG_INLINE void synthesise(int dim, const basis *s, const kg_window *w, spectrum *c, int degree,
                          double per_slope, kg_fit *fit)
{
    const int terms = terms_below(dim, degree + 1);
    const power_table per_h = powers_of((const double[3]){1 / w->h[0], 1 / w->h[1], 1 / w->h[2]});
    KG_UNROLL
    for (int t = 0; t < TERMS_MAX; t++) {
        double sum = t < terms ? *coefficient(dim, c, t) : 0;
        KG_UNROLL
        for (int u = t < terms ? terms_below(dim, term_degree(dim, t) + 2) : terms; u < terms;
             u++) {
            if (term_share(dim, s, u, t) != 0)
                sum += term_share(dim, s, u, t) * *coefficient(dim, c, u);
        }
        fit->p.c[t] = t < terms ? sum * monomial(dim, t, &per_h, -1, -1) * per_slope : 0;
    }
    fit->geometry = geometry_at_node(dim, &fit->p);
    KG_UNROLL
    for (int m = 0; m < NEIGHBOURHOOD; m++) {
        const int offset = m == 0 ? 0 : (m % 2 ? -1 : 1) * window_step((m - 1) / 2);
        fit->level[m] = m <= 2 * dim ? w->value[WINDOW_CENTRE + offset] * per_slope : 0;
    }
    fit->p.c[0] += fit->level[0];
}

/* With the prior that holds down the quartic terms. */
KG_INLINE double stiff_norm(int dim, double stiffness, const basis *s, int t)
{
    const double prior = term_degree(dim, t) == DEGREE ? stiffness * QUARTIC_STIFFNESS : 0;
    return term_norm(dim, s, t) + term_weight(dim, t) * prior * prior;
}

/* The variance of trace H - n . H . n, for noise of 1. */
KG_INLINE double filter_variance(int dim, double stiffness, const basis *s, const kg_window *w,
                                 const double n[3])
{
    const power_table normal = powers_of(n);
    const power_table per_h = powers_of((const double[3]){1 / w->h[0], 1 / w->h[1], 1 / w->h[2]});
    double sum = 0;
    KG_UNROLL
    for (int u = terms_below(dim, 2); u < term_count(dim); u++) {
        double share = -0.0;
        KG_UNROLL
        for (int t = terms_below(dim, 2); t < terms_below(dim, 3); t++) {
            if (term_share(dim, s, u, t) != 0)
                share += term_share(dim, s, u, t) *
                         (curvature_share(dim, t, &normal) * monomial(dim, t, &per_h, -1, -1));
        }
        if (term_degree(dim, u) != 3)
            sum += share * share * (1 / stiff_norm(dim, stiffness, s, u));
    }
    return sum;
}

/* As kg_fit_sample(), without relabelling. False, and no fit, unless the noise is below `most`;
 * so also for a missing value or uneven layers. */
KG_INLINE bool filter(int dim, kg_scale scale, double stiffness, double most, const kg_window *w,
                      kg_fit *fit, kg_fit *cubic)
{
    if (w->uneven)
        return false;
    const kg_block b = block_of(dim, scale.large);
    const basis s = basis_of(b, scale);
    spectrum c;
    double squares = analyse(b, &s, w, &c);
    double slope2 = 0;
    KG_UNROLL
    for (int t = 0; t < term_count(dim); t++) {
        double *x = coefficient(dim, &c, t);
        const double shrinking = term_norm(dim, &s, t) / stiff_norm(dim, stiffness, &s, t);
        squares -= *x * *x * (term_norm(dim, &s, t) * shrinking * (2 - shrinking));
        *x *= shrinking;
        if (term_degree(dim, t) == 1)
            slope2 += *x * *x / (w->h[t - 1] * w->h[t - 1]);
    }
    const double noise = noise_of(dim, squares / slope2, term_norm(dim, &s, 0));
    if (!(noise < most))
        return false;
    const double per_slope = 1 / sqrt(slope2);
    synthesise(dim, &s, w, &c, DEGREE, per_slope, fit);
    fit->noise = noise;
    fit->geometry.error =
        noise * sqrt(filter_variance(dim, stiffness, &s, w, fit->geometry.normal));
    if (cubic) {
        synthesise(dim, &s, w, &c, DEGREE - 1, per_slope, cubic);
        cubic->noise = noise;
        cubic->geometry.error = fit->geometry.error;
    }
    return true;
}

#endif
