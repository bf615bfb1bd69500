/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Takes the widest and lowest fit that the data support.
 *
 * A narrow quartic follows any shape that the grid resolves, and its residuals measure the noise.
 * Noise leaves much the same residuals in a wide fit, while detail of the shape leaves far greater
 * ones. So the wide fit is taken unless its residuals have grown, and its quartic terms are dropped
 * unless they change the curvature by more than the noise could. */
#include "width.h"

#include "ramp.h"

/* Beyond what noise explains, the residuals may grow this many times; fewer, the more that
 * curvature is at stake. */
static const double GROWTH = 14;
static const double AT_STAKE = 21;

/* In 2D the quartic terms stay from this share of their noise. The cubic is wider there than in 3D,
 * and alone it lets wrinkles grow on a drop that oscillates. */
static const double STANDS_OUT = 0.2;

/* The wide fit hardly feels a small drop's wrinkles, and surface tension would let them grow. It
 * begins to give way at this ratio of the block's radius to the drop's. */
static const double TIGHTEST = 0.58;

/* A solver's errors are alike at neighbouring nodes, and the more so the smaller they are. So
 * besides half of what white noise would, they cause this much for the root of the noise. */
static const double ERROR_PER_ROOT_NOISE = 0.01;

void kg_fit_mix(kg_fit *a, const kg_fit *b, double t)
{
    if (t >= 1)
        *a = *b;
    if (t <= 0 || t >= 1)
        return;
    for (int m = 0; m < TERMS_MAX; m++)
        a->p.c[m] += t * (b->p.c[m] - a->p.c[m]);
    for (int m = 0; m < NEIGHBOURHOOD; m++)
        a->level[m] += t * (b->level[m] - a->level[m]);
    a->noise += t * (b->noise - a->noise);
    a->geometry = kg_geometry_mix(&a->geometry, &b->geometry, t);
}

static double disagreement(const kg_fit *a, const kg_fit *b)
{
    return fabs(a->geometry.kappa - b->geometry.kappa);
}

/* The quartic terms go unless they stand out from the noise. Either way they are a doubt. */
static void lower(int dim, kg_fit wide[2])
{
    const double change = disagreement(&wide[0], &wide[1]);
    const double error = wide->geometry.error;
    kg_fit_mix(&wide[0], &wide[1], 1 - onset(change, dim == 2 ? STANDS_OUT * error : error));
    wide->geometry.error = error + DEGREE * change;
}

double kg_widening(int dim, const kg_fit *narrow, kg_fit wide[2])
{
    lower(dim, wide);
    const double tight = 1 + AT_STAKE * fit_bend2(wide);
    const double stake = tight + AT_STAKE * (disagreement(wide, narrow) + wide->noise);

    /* A narrow fit that has few nodes to spare leaves less than the noise, but is unsure. */
    const double hidden = narrow->geometry.error / (NOISE_GROWTH * tight * tight);
    const double noise = greater(narrow->noise, lesser(hidden, NOISE_GROWTH * narrow->noise));

    /* What a shape leaves grows as the fourth power of the block's radius. */
    const double radius2 = block_of(dim, true).radius * block_of(dim, true).radius;
    const double size2 = radius2 / (WINDOW_RADIUS * WINDOW_RADIUS);
    const double shape = onset((wide->noise / (noise + FAINT_NOISE) - NOISE_GROWTH / tight) * stake,
                               GROWTH * size2 * size2);

    /* A drop that is too tight goes to the narrow fit, if that is sure. */
    const double tighter = sqrt(fit_bend2(wide) * radius2);
    const double engulfs = onset(tighter, TIGHTEST) * (1 - onset(hidden, narrow->noise));
    return onset(narrow->noise, FAINT_NOISE) * (1 - shape) * (1 - engulfs);
}

void kg_widen(kg_fit *narrow, const kg_fit *wide, double widening)
{
    /* The wide fit is a second opinion, even where it is not taken. */
    double *error = &narrow->geometry.error;
    const double noise = lesser(narrow->noise, wide->noise);
    *error += 2 * sqrt(*error * disagreement(narrow, wide));
    kg_fit_mix(narrow, wide, widening);
    *error = *error / 2 + ERROR_PER_ROOT_NOISE * noise / sqrt(noise + NO_NOISE);

    /* The safe pivot leaves residuals of its own size, which do the curvature no harm. */
    *error *= noise / (noise + SAFE_PIVOT);
}
