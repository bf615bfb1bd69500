/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Takes the widest and lowest fit that the data support.
 *
 * A narrow quartic follows any shape that the grid resolves, and its residuals measure the noise.
 * Noise leaves much the same residuals in a wide fit, while detail of the shape leaves far greater
 * ones. So the wide fit is taken unless its residuals have grown. The greater the noise, the more
 * firmly its higher terms are held down. */
#include "width.h"

/* The residuals may grow this many times, in 2D; fewer if the curve is tight, or they are as great
 * as a kink's. What a shape leaves goes about as the cube of the block's radius. */
static const double GROWTH = 9;

/* From this curvature, or twice it in 3D, the wide fit is too wide. */
static const double TOO_TIGHT = 0.132;

/* A solver's errors are alike at neighbouring nodes, and the more so the smaller they are. So
 * besides what white noise would, they cause this much for the root of the noise. */
static const double ERROR_PER_ROOT_NOISE = 0.013;

/* The wide fit's error is also this many times what its highest terms changed. */
static const double TRUNCATION = 1.5;

void kg_fit_mix(kg_fit *a, const kg_fit *b, double t)
{
    if (t >= 1 && a != b)
        *a = *b;
    if (t <= 0 || t >= 1)
        return;
    for (int m = 0; m < TERMS_MAX; m++)
        a->p.c[m] += t * (b->p.c[m] - a->p.c[m]);
    for (int m = 0; m < NEIGHBOURHOOD; m++)
        a->level[m] += t * (b->level[m] - a->level[m]);
    a->last += t * (b->last - a->last);
    a->noise += t * (b->noise - a->noise);
    a->geometry = kg_geometry_mix(&a->geometry, &b->geometry, t);
}

double kg_widening(int dim, const kg_fit *narrow, const kg_fit *wide)
{
    const double size = (double)block_of(dim, true).radius / WINDOW_RADIUS;
    const double tight = 1 + 2 * TIGHT * fit_bend(wide) * fit_bend(wide);

    /* A narrow fit that has few nodes to spare leaves less than the noise, but is unsure. */
    const double allowed = GROWTH * (size * size * size) * (narrow->noise + FAINT_NOISE) +
                           NOISE_GROWTH * narrow->geometry.error / sqrt(tight);
    const double shape = onset(wide->noise * (tight + 2 * wide->noise / CALM), allowed);

    /* A drop of a few cells needs the narrow fit, which alone feels its wrinkles. */
    const double small = onset(fit_bend(wide), (dim - 1) * TOO_TIGHT);
    return onset(narrow->noise, FAINT_NOISE) * (1 - shape) * (1 - small);
}

void kg_settle_width(kg_fit *wide, const kg_fit *narrow, double widening)
{
    /* The two differ by about the narrow fit's true error, which shows how harmful the noise is. */
    const double harm =
        fabs(narrow->geometry.kappa - wide->geometry.kappa) / narrow->geometry.error;
    const double truncation = widening * TRUNCATION * wide->last;
    const double noise = lesser(narrow->noise, wide->noise);
    kg_fit_mix(wide, narrow, 1 - widening);
    double *error = &wide->geometry.error;
    *error = *error * (greater(harm, 0) + (1 - widening) / 2) + truncation +
             ERROR_PER_ROOT_NOISE * noise / sqrt(noise + NO_NOISE);

    /* The safe pivot leaves residuals of its own size, which do the curvature no harm. */
    *error *= noise / (noise + SAFE_PIVOT);
}
