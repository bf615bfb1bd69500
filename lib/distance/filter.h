/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fit where no node is left out. The weights are then a product over the axes, so products of
 * orthogonal polynomials make the normal equations diagonal, and the fit is a fixed filter that
 * goes one axis at a time over the small block. It is inline: given a constant scale, the compiler
 * works out its taps. */
#ifndef KG_DISTANCE_FILTER_H
#define KG_DISTANCE_FILTER_H

#include "model/fit.h"

/* The monic polynomials that are orthogonal under a block's profile. They are even or odd. */
typedef struct {
    double weight[SMALL_RADIUS + 1];          /* by the distance from the node */
    double tap[DEGREE + 1][SMALL_RADIUS + 1]; /* a value's share in a polynomial's coefficient */
    double norm[DEGREE + 1];                  /* the weighted sum of a polynomial's squares */
    double power[DEGREE + 1][DEGREE + 1];     /* its own coefficients */
} basis;

/* By Stieltjes' recurrence. */
KG_INLINE basis basis_of(kg_block b, kg_scale scale)
{
    double profile[BLOCK_ROW_MAX];
    double value[DEGREE + 1][SMALL_RADIUS + 1];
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

/* phi less the node's, in products of orthogonal polynomials of the offsets. */
typedef struct {
    double c[TERMS_MAX + 1];
    double squares; /* the weighted sum of what they leave */
    double slope2;
} kg_spectrum;

/* Filters a vector of lines side by side, through the middle values and with their layers a step
 * apart. Gives the coefficients up to a degree, of the values less an offset, and after DEGREE the
 * weighted sum of their squares. */
KG_INLINE void filter_lines(kg_block b, const basis *s, const double *middle, int step,
                            double offset, int degree, kg_lanes sum[DEGREE + 2])
{
    const kg_lanes own = LANES_AT(middle) - offset;
    sum[DEGREE + 1] = s->weight[0] * (own * own);
    KG_UNROLL
    for (int k = 0; k <= degree; k++)
        sum[k] = k % 2 ? -(kg_lanes){0} : s->tap[k][0] * own;
    KG_UNROLL
    for (int d = 1; d <= b.radius; d++) {
        const kg_lanes high = LANES_AT(middle + d * step) - offset;
        const kg_lanes low = LANES_AT(middle - d * step) - offset;
        sum[DEGREE + 1] += s->weight[d] * (high * high + low * low);
        KG_UNROLL
        for (int k = 0; k <= degree; k++)
            sum[k] += s->tap[k][d] * (k % 2 ? high - low : high + low);
    }
}

/* Adds to each coefficient what a vector of the block's columns gives it, from the column `first`
 * on. The last vector overlaps the one before, so as to end with the block. */
KG_INLINE void filter_columns(kg_block b, const basis *s, const double *node, int first,
                              kg_lanes partial[TERMS_MAX + 1])
{
    const int start = first + LANES <= b.radius + 1 ? first : b.radius + 1 - LANES;
    double across[DEGREE + 2][LANES];
    KG_UNROLL
    for (int m = 0; m < (DEGREE + 2) * LANES; m++) {
        const int k = m / LANES;
        const int i = start + m % LANES;
        across[k][m % LANES] = i < first    ? 0
                               : k > DEGREE ? s->weight[abs(i)]
                                            : (i < 0 && k % 2 ? -1 : 1) * s->tap[k][abs(i)];
    }
    kg_lanes planes[2 * SMALL_RADIUS + 1][DEGREE + 2];
    kg_lanes squares = -(kg_lanes){0};
    if (b.dim == 3) {
        KG_ROLLED
        for (int j = 0; j < block_layers(b); j++)
            filter_lines(b, s, node + start + (j - b.radius) * WINDOW_ROW, WINDOW_PLANE, *node,
                         DEGREE, planes[j]);
        KG_UNROLL
        for (int j = 0; j < block_layers(b); j++)
            squares += s->weight[abs(j - b.radius)] * planes[j][DEGREE + 1];
    }
    const int top_z = b.dim == 3 ? DEGREE : 0;
    KG_UNROLL
    for (int z = 0; z <= top_z; z++) {
        kg_lanes sum[DEGREE + 2];
        if (b.dim == 3) {
            filter_lines(b, s, (const double *)&planes[b.radius][z], (DEGREE + 2) * LANES, 0,
                         DEGREE - z, sum);
        } else {
            filter_lines(b, s, node + start, WINDOW_ROW, *node, DEGREE, sum);
            squares = sum[DEGREE + 1];
        }
        KG_UNROLL
        for (int t = 0; t < term_count(b.dim); t++) {
            if (term_power(b.dim, t, 2) == z)
                partial[t] +=
                    sum[term_power(b.dim, t, 1)] * LANES_AT(across[term_power(b.dim, t, 0)]);
        }
    }
    partial[term_count(b.dim)] += squares * LANES_AT(across[DEGREE + 1]);
}

/* Returns the noise, which is NaN if a value is missing or the layers are uneven. */
KG_INLINE double analyse(int dim, kg_scale scale, const kg_window *w, kg_spectrum *restrict out)
{
    const kg_block b = block_of(dim, false);
    const basis s = basis_of(b, scale);
    kg_lanes partial[TERMS_MAX + 1];
    KG_UNROLL
    for (int t = 0; t <= term_count(dim); t++)
        partial[t] = -(kg_lanes){0};
    KG_UNROLL
    for (int first = -b.radius; first <= b.radius; first += LANES)
        filter_columns(b, &s, w->value + WINDOW_CENTRE, first, partial);
    KG_UNROLL
    for (int t = 0; t <= term_count(dim); t += LANES)
        lane_sums(partial + t, out->c + t);

    double explained[2] = {-0.0, -0.0};
    out->slope2 = -0.0;
    KG_UNROLL
    for (int t = 0; t < term_count(dim); t++) {
        explained[t % 2] += out->c[t] * out->c[t] * term_norm(dim, &s, t);
        if (term_degree(dim, t) == 1)
            out->slope2 += out->c[t] * out->c[t] / (w->h[t - 1] * w->h[t - 1]);
    }
    out->squares = out->c[term_count(dim)] - (explained[0] + explained[1]);
    return w->uneven ? NAN : noise_of(dim, out->squares / out->slope2, term_norm(dim, &s, 0));
}

/* As kg_fit_sample(), without relabelling or stiffness, and but for the error. */
KG_INLINE void synthesise(int dim, kg_scale scale, const kg_window *w,
                          const kg_spectrum *restrict in, kg_fit *restrict fit)
{
    const basis s = basis_of(block_of(dim, false), scale);
    const power_table per_h = powers_of((const double[3]){1 / w->h[0], 1 / w->h[1], 1 / w->h[2]});
    const double per_slope = 1 / sqrt(in->slope2);
    KG_UNROLL
    for (int t = 0; t < TERMS_MAX; t++) {
        double sum = t < term_count(dim) ? in->c[t] : 0;
        KG_UNROLL
        for (int u = t + 1; u < term_count(dim); u++)
            sum += term_share(dim, &s, u, t) != 0 ? term_share(dim, &s, u, t) * in->c[u] : -0.0;
        fit->p.c[t] = t < term_count(dim) ? sum * monomial(dim, t, &per_h, -1, -1) * per_slope : 0;
    }
    set_plain_levels(dim, w, per_slope, fit);
    fit->p.c[0] += fit->level[0];
    fit->geometry = geometry_at_node(dim, &fit->p);
    fit->noise = noise_of(dim, in->squares / in->slope2, term_norm(dim, &s, 0));
}

#endif
