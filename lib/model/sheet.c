/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Takes the widest and lowest fit that the data support.
 *
 * A narrow quartic follows any shape that the grid resolves, and its residuals measure the noise.
 * Noise leaves much the same residuals in a wide fit, while detail of the shape leaves far greater
 * ones. So the wide fit is taken unless its residuals have grown, and its higher terms are dropped
 * unless that changes the curvature by more than the noise could. Lengths are in cells. */
#include "sheet.h"

#include "corner.h"
#include "ramp.h"
#include "seed.h"

/* Gaussians of 0.85 and 3.2 cells (2.2 in 3D). Narrower follows tighter curves, but underrates the
 * noise. Wider averages more, but has side lobes that would feed short wrinkles. */
static const double NARROW_DECAY = 0.5;
static const double WIDE_DECAY = 0.951;

/* The wide fit's weight is this many times greater in the node's own layers, which outweighs
 * those side lobes. */
static const double PEAK = 1.75;

/* How far the gradient turns, squared, within the narrow fit's sheet; in the wide fit it may
 * turn by its own length. More lets in a third body, and less cuts tight curves short. */
static const double TURN = 0.38;

/* The stiffness of the narrow fit, which only settles what the data leave open; and that of the
 * wide one, as a quartic and, for each cell of noise, as nearly a quadratic. */
static const double SUPPLE = 0.0014;
static const double FIRM = 18;
static const double STIFF = 4600;

/* Less noise than this is left by a quartic on an exact field, and is not averaged. */
static const double FAINT_NOISE = 3e-4;

/* Below this the narrow fit is exact, and no other is tried. */
static const double NO_NOISE = 1e-5;

/* Noise may raise the residuals this many times; fewer, the more that curvature is at
 * stake, and in 3D, where the wide fit is less wide. */
static const double GROWTH = 9;
static const double AT_STAKE = 25;

/* A node joins the narrow fit if it is predicted within this many times the noise. */
static const double GATE = 13;

/* A fit fails if it leaves this much and widening leaves more, or if its curvature is this unsure.
 */
static const double POOR_FIT = 0.0064;
static const double UNSURE = 0.1;

/* Measured errors of curvature, of the narrow and the wide fit. A solver's errors are alike at
 * neighbouring nodes, and the more so the smaller they are: hence the root. */
static const double ERROR_PER_NOISE = 9;
static const double ERROR_PER_ROOT_NOISE = 0.0098;

static void mix(kg_fit *a, const kg_fit *b, double t)
{
    for (int m = 0; m < TERMS_MAX; m++)
        a->p.c[m] += t * (b->p.c[m] - a->p.c[m]);
    for (int m = 0; m < NEIGHBOURHOOD; m++)
        a->level[m] += t * (b->level[m] - a->level[m]);
    a->noise += t * (b->noise - a->noise);
    a->geometry = kg_geometry_mix(&a->geometry, &b->geometry, t);
}

/* The square of the greater principal curvature. */
static double bend2(int dim, const kg_fit *fit)
{
    const kg_geometry *g = &fit->geometry;
    const double k = dim == 3 ? fabs(g->kappa) / 2 + g->spread : g->kappa;
    return k * k;
}

static double disagreement(const kg_fit *a, const kg_fit *b)
{
    return fabs(a->geometry.kappa - b->geometry.kappa);
}

/* How many times the wide fit's residuals are the narrow one's. */
static double growth(double wide, double narrow)
{
    return wide / (narrow + 2 * FAINT_NOISE);
}

KG_APART static kg_fit wide_fit(const kg_window *w, const double gradient[3], double sure,
                                double *scratch)
{
    const kg_scale scale = w->dim == 2 ? (kg_scale){WINDOW_RADIUS, WIDE_DECAY, PEAK, 1}
                                       : (kg_scale){BLOCK_RADIUS, WIDE_DECAY * WIDE_DECAY, PEAK, 1};
    kg_sample sample;
    kg_fit fit;
    kg_fit lower;
    kg_sample_of(w, gradient, scale, sure, &sample);
    kg_fit_sample(w, &sample, FIRM, &fit, scratch);
    const double noise = fit.noise;
    kg_fit_sample(w, &sample, STIFF * noise, &lower, scratch);
    mix(&fit, &lower, 1 - onset(disagreement(&fit, &lower), 2 * fit.geometry.error));
    fit.noise = noise;
    return fit;
}

/* From 0 to 1: whether what the wide fit leaves out is noise, and not the shape. */
static double support_for(int dim, const kg_fit *wide, const kg_fit *narrow)
{
    /* A narrow fit that has few nodes to spare leaves less than the noise, but is unsure. */
    const double tight = 1 + AT_STAKE * bend2(dim, wide);
    const double noise = greater(narrow->noise, narrow->geometry.error / (4 * tight * tight));
    const double stake = tight + AT_STAKE * disagreement(wide, narrow);
    const double shape =
        onset((growth(wide->noise, noise) - 2) * stake, dim == 2 ? GROWTH : GROWTH / 3);
    return onset(narrow->noise, lesser(FAINT_NOISE, wide->noise)) * (1 - shape);
}

/* Turns the errors that white noise would cause into those that solvers' fields do. Residuals
 * hint at smoother errors, which no fit can see, unless they are only a diffuse profile's. */
static void widen_errors(int dim, kg_fit *narrow, kg_fit *wide, double inexact)
{
    const double hint = inexact * (1 - onset(wide->profile, 2 * POOR_FIT));
    const double noise = lesser(narrow->noise, wide->noise);
    const double second_opinion = disagreement(wide, narrow) / (1 + wide->noise / POOR_FIT);
    narrow->geometry.error *= noise / (narrow->noise * ERROR_PER_NOISE);
    narrow->geometry.error += hint * ERROR_PER_NOISE * noise + inexact * second_opinion * 3 / 4;

    /* With faint residuals the wide fit is biased only on a tight curve. */
    const double biased = lesser(wide->noise / FAINT_NOISE + 4 * bend2(dim, wide), 1);
    const double grown = lesser(0.5 + growth(wide->noise, narrow->noise), GROWTH / 2);
    wide->geometry.error = wide->geometry.error / 2 +
                           hint * ERROR_PER_ROOT_NOISE * sqrt(wide->noise) * biased * grown +
                           (inexact - hint) * wide->noise / (2 * ERROR_PER_NOISE);
}

/* `sure` is from 0 to 1 whether the node is known to lie on this sheet. */
static kg_sheet sheet_of(const kg_window *w, const double gradient[3], double sure)
{
    kg_sheet sheet = {0};
    kg_fit *fit = &sheet.fit;
    kg_sample sample;
    double residual[BLOCK_SIZE_MAX];
    kg_sample_of(w, gradient, (kg_scale){BLOCK_RADIUS, NARROW_DECAY, 1, TURN}, sure, &sample);
    kg_fit_sample(w, &sample, SUPPLE, fit, residual);

    const double noise = fit->noise;
    const double inexact = onset(noise, NO_NOISE);
    kg_fit wide = *fit;
    if (inexact > 0) {
        kg_sample_admit(w, residual, GATE * lesser(noise, POOR_FIT), inexact, &sample);
        wide = wide_fit(w, gradient, sure, residual);
    }
    const double widening = inexact * support_for(w->dim, &wide, fit);
    if (inexact > 0 && widening < 1)
        kg_fit_sample(w, &sample, SUPPLE * (1 + inexact), fit, residual);

    const double unsure = (1 - widening) * fit->geometry.error;
    widen_errors(w->dim, fit, &wide, inexact);
    mix(fit, &wide, widening);

    sheet.doubt = greater(onset(lesser(noise, (wide.noise - noise) / 3), POOR_FIT),
                          onset(unsure, UNSURE + bend2(w->dim, fit)));
    sheet.doubt =
        greater(sheet.doubt, 1 - onset(kg_dot(fit->geometry.normal, sample.normal), UNSURE));
    const double miss = fabs(fit->level[0] - fit->p.c[0]) + fit->noise + unsure;
    sheet.share = 1 / ((miss * miss) * (miss * miss));
    return sheet;
}

int kg_sheets_of(const kg_window *w, kg_sheet sheets[2])
{
    const kg_seed seed = kg_seed_of(w);
    const double chance[2] = {1, seed.rivalry};
    int count = 0;
    double total = 0;
    for (int s = 0; s < 2 && chance[s] > 0 && !kg_is_flat(seed.gradient[s]); s++) {
        kg_sheet *sheet = &sheets[count];
        *sheet = sheet_of(w, seed.gradient[s], s == 0 ? 1 - seed.rivalry : 0);
        sheet->share *= chance[s];
        if (isnormal(sheet->share) && isfinite(sheet->fit.geometry.kappa)) {
            total += sheet->share;
            count++;
        }
    }

    double rim = 0;
    const double corner = count > 0 ? kg_corner_nearby(w, &rim) : 0;
    for (int s = 0; s < count; s++) {
        sheets[s].doubt = greater(sheets[s].doubt, corner);
        sheets[s].share /= total;
        sheets[s].rim = rim;
    }
    return count;
}
