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

/* Runs are centred within this many nodes. A row of them fills a vector but for one lane. */
enum { RADIUS = BLOCK_RADIUS - 1 };
static const double IN_ROW[LANES] = {1, 1, 1, 1, 1, 1, 1, 0};

KG_INLINE void count(int dim, const kg_patch *patch, double *share)
{
    const double per_slope = 1 / patch->slope;
    const int depth = dim == 3 ? RADIUS : 0;
    double runs[LANES] = {ASSUMED};
    double large[LANES] = {ASSUMED};
    for (int k = -depth; k <= depth; k++) {
        for (int j = -RADIUS; j <= RADIUS; j++) {
            const double *v = patch->window->value + window_index(-RADIUS, j, k);
            const double *calm = patch->calmness + block_index(dim, -RADIUS, j, k);
            KG_ROLLED
            for (int i = 0; i < LANES; i++) {
                KG_UNROLL
                for (int a = 0; a < dim; a++) {
                    const int s = block_step(a);
                    const double run = IN_ROW[i] * calm[i - s] * calm[i] * calm[i + s];
                    const double fourth = fourth_difference(v + i, window_step(a));
                    runs[i] += run;
                    large[i] += run * ramp(fabs(fourth) * per_slope, SMALL, LARGE);
                }
            }
        }
    }
    *share = lane_sum(large) / lane_sum(runs);
}

KG_SPECIALISE(count, (const kg_patch *patch, double *share), (patch, share))

double kg_noise_of(const kg_patch *patch)
{
    double share;
    count_for(patch->window->isa, patch->window->dim, patch, &share);
    return ramp(share, FEW, MOST);
}
