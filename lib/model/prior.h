/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What a fit expects where the data leave it open. Each belief is one more equation of the
 * least-squares problem, added to the upper triangle. Inline, for each version of the fit. */
#ifndef KG_MODEL_PRIOR_H
#define KG_MODEL_PRIOR_H

#include "system.h"

/* Third derivatives along the normal, which a distance lacks, are this many times smaller than
 * others. It steadies the fit up to a kink. */
static const double STRAIGHTNESS = 9;

/* How firmly phi is held to be a distance, and p a paraboloid with no cubic term in g. With less,
 * a fit to few layers of nodes can flatten g at one of them. With more, it is biased. */
static const double EVENNESS = 0.004;
static const double ROUNDNESS = 0.01;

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

/* Draws the quartic terms' third derivative along the normal towards zero. */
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
    double roundness[UNKNOWNS_MAX];
    KG_UNROLL
    for (int i = first; i < end; i++) {
        const double bend = monomial(dim, i - LABELS, normal, -1, -1);
        const double across = curvature_share(dim, i - LABELS, normal) / (2 * (dim - 1));
        along[i] = EVENNESS * bend;
        roundness[i] = ROUNDNESS * (bend - across);
        system[0][i] -= EVENNESS * along[i];
    }
    system[0][0] += EVENNESS * EVENNESS;
    system[1][1] += ROUNDNESS * ROUNDNESS;
    believe_zero(along, first, end, system);
    believe_zero(roundness, first, end, system);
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
            from[a] = LABELS + term_times(dim, t, a);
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

#endif
