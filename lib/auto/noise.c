/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Tells noise from kinks and tight curves, before anything is fitted.
 *
 * In strong noise a few nodes always fit some quartic, so the fit cannot be its
 * own judge. But kinks and tight curves are local, and leave the fourth
 * differences small on most runs of three calm nodes. Noise leaves few small. */
#include "noise.h"

#include "ramp.h"

/* A fourth difference counts as large from between these shares of the slope.
 * Those of white noise are 8.4 times its standard deviation. */
static const double SMALL = 0.02;
static const double LARGE = 0.05;

/* The shares of large ones that raise no doubt, and full doubt. */
static const double FEW = 0.55;
static const double MOST = 0.7;

/* This many large ones are assumed, so that a patch with no calm runs is noisy. */
static const double ASSUMED = 0.5;

KG_INLINE void count(int dim, const kg_patch *patch, double *share)
{
    const double per_slope = 1 / patch->slope;
    double runs[BLOCK_ROW] = {ASSUMED};
    double large[BLOCK_ROW] = {ASSUMED};
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const int end[3] = {BLOCK_RADIUS - (a == 0), BLOCK_RADIUS - (a == 1),
                            dim == 3 ? BLOCK_RADIUS - (a == 2) : 0};
        const int s = window_step(a);
        for (int k = -end[2]; k <= end[2]; k++) {
            for (int j = -end[1]; j <= end[1]; j++) {
                const double *v = patch->window->value + window_index(0, j, k);
                const double *calm =
                    patch->calmness + block_centre(dim) + j * BLOCK_ROW + k * BLOCK_PLANE;
                KG_ROLLED
                for (int i = -end[0]; i <= end[0]; i++) {
                    const double run = calm[i - block_step(a)] * calm[i] * calm[i + block_step(a)];
                    const double fourth =
                        second_difference(v + i, 2 * s) - 4 * second_difference(v + i, s);
                    runs[BLOCK_RADIUS + i] += run;
                    large[BLOCK_RADIUS + i] += run * ramp(fabs(fourth) * per_slope, SMALL, LARGE);
                }
            }
        }
    }
    *share = row_sum(large) / row_sum(runs);
}

KG_SPECIALISE(count, (const kg_patch *patch, double *share), (patch, share))

double kg_noise_of(const kg_patch *patch)
{
    double share;
    count_for(patch->window->isa, patch->window->dim, patch, &share);
    return ramp(share, FEW, MOST);
}
