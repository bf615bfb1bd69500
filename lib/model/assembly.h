/* SPDX-License-Identifier: GPL-3.0-or-later */
/* From a sample to the normal equations. Inline, for each version of the fit. */
#ifndef KG_MODEL_ASSEMBLY_H
#define KG_MODEL_ASSEMBLY_H

#include "moments.h"
#include "system.h"

/* The sums of weight e^k, for k from 0 to 6. */
typedef struct {
    double of[7];
} power_sums;

/* The mean slope m_k of e^(k + 2). g is e + a (e^2 - m_0 e) + b (e^3 - m_1 e). */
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

/* Those from e^4 on, given the weights times e^3. */
KG_INLINE void sum_higher_powers(kg_block b, const double *weighted, const double *value,
                                 power_sums *sum)
{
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
    for (int k = 0; k < 3; k++)
        sum->of[4 + k] = lane_sum(higher[k]);
}

/* The rows of g's unknowns. */
KG_INLINE void assemble_labels(int dim, double by_term[3][TERMS_MAX], const power_sums *sum,
                               const double plane[3], equation *system)
{
    const int n = unknowns(dim);
    for (int k = 0; k < LABELS; k++) {
        const double mean = mean_slope_of(sum, k);
        const double by_value = mean * sum->of[2] - sum->of[k + 3];
        for (int t = 0; t < term_count(dim); t++)
            system[k][LABELS + t] = mean * by_term[0][t] - by_term[k + 1][t];
        system[k][n] = by_value - dot_in(dim, plane, system[k] + LABELS + 1);
        for (int j = n + 1; j < whole_lanes(n + 1); j++)
            system[k][j] = 0;
        for (int l = 0; l < LABELS; l++)
            system[k][l] =
                sum->of[k + l + 4] - mean * sum->of[l + 3] + mean_slope_of(sum, l) * by_value;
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
    for (int k = 0; k < 3; k++)
        sum.of[1 + k] = by_term[k][0];
    sum_higher_powers(b, weighted, sample->value, &sum);
    assemble_labels(dim, by_term, &sum, plane_of(sample), system);
    return sum;
}

#endif
