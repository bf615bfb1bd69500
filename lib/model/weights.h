/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The weights of a block's nodes in a fit. Inline, to be compiled into each version of it. */
#ifndef KG_MODEL_WEIGHTS_H
#define KG_MODEL_WEIGHTS_H

#include "patch.h"
#include "ramp.h"

/* Weights fall off as a Gaussian of width 1 along each axis, and sum to 1. A
 * wider one damps noise and resists intruders; a narrower one follows tighter curves. */
#define GAUSSIAN_TIMES(g)                                                                          \
    (g) * 0.000134, (g)*0.004432, (g)*0.053991, (g)*0.241971, (g)*0.398944, (g)*0.241971,          \
        (g)*0.053991, (g)*0.004432, (g)*0.000134
static const double GAUSSIAN[BLOCK_ROW] = {GAUSSIAN_TIMES(1)};
static const double GAUSSIAN_PLANE[BLOCK_PLANE] = {
    GAUSSIAN_TIMES(0.000134), GAUSSIAN_TIMES(0.004432), GAUSSIAN_TIMES(0.053991),
    GAUSSIAN_TIMES(0.241971), GAUSSIAN_TIMES(0.398944), GAUSSIAN_TIMES(0.241971),
    GAUSSIAN_TIMES(0.053991), GAUSSIAN_TIMES(0.004432), GAUSSIAN_TIMES(0.000134)};

KG_INLINE double plane_weight(int dim, int plane)
{
    return dim == 3 ? GAUSSIAN[plane] : 1;
}

/* The full weight of the block's own node. */
KG_INLINE double node_weight(int dim)
{
    return plane_weight(dim, BLOCK_RADIUS) * GAUSSIAN_PLANE[BLOCK_PLANE / 2];
}

/* A core's nodes count as far as they are calm, and no others count. */
KG_INLINE void weigh_core(int dim, const kg_patch *restrict patch, const kg_node_set *restrict core,
                          double *restrict weight)
{
    for (int r = 0; r < block_rows(dim); r++) {
        const uint64_t in_core = core->row[r];
        const double across = plane_weight(dim, r / BLOCK_ROW);
        const double *full = GAUSSIAN_PLANE + r % BLOCK_ROW * BLOCK_ROW;
        KG_ROLLED
        for (int64_t i = 0; i < BLOCK_ROW; i++) {
            const double if_in = across * full[i] * patch->calmness[r * BLOCK_ROW + i];
            weight[r * BLOCK_ROW + i] = in_core >> i & 1 ? if_in : 0;
        }
    }
}

/* A node's share of its full weight fades in the outer half of a gate. */
KG_INLINE double admission(double share_of_gate)
{
    return 1 - ramp(share_of_gate, 0.5, 1);
}

/* Lets in the nodes whose residuals pass a gate. */
KG_INLINE void admit(int dim, const double *restrict residual, double gate, double *restrict weight)
{
    const double per_gate = 1 / gate;
    for (int k = 0; k < block_size(dim) / BLOCK_PLANE; k++) {
        for (int m = 0; m < BLOCK_PLANE; m++) {
            const int at = k * BLOCK_PLANE + m;
            const double full = plane_weight(dim, k) * GAUSSIAN_PLANE[m];
            weight[at] += (full - weight[at]) * admission(fabs(residual[at]) * per_gate);
        }
    }
}

KG_INLINE void tally(double weight, double residual, double *weights, double *squares)
{
    const double square = weight * residual * residual;
    *weights += weight;
    *squares += weight > 0 ? square : 0;
}

/* The weighted RMS of residuals, and the sum of their weights. */
KG_INLINE double weighted_rms(int dim, const double *weight, const double *residual, double *total)
{
    double weights[LANES] = {0};
    double squares[LANES] = {0};
    tally(weight[0], residual[0], weights, squares); /* the rest is whole vectors */
    for (int m = 1; m < block_size(dim); m += LANES) {
        KG_ROLLED
        for (int i = 0; i < LANES; i++)
            tally(weight[m + i], residual[m + i], weights + i, squares + i);
    }
    *total = lane_sum(weights);
    return *total > 0 ? sqrt(lane_sum(squares) / *total) : 0;
}

#endif
