/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The narrow fit and the wide one, and the choice between them. Lengths are in cells. */
#ifndef KG_MODEL_WIDTH_H
#define KG_MODEL_WIDTH_H

#include "fit.h"
#include "ramp.h"

/* Gaussians of 0.85 and 3.1 cells (2.2 in 3D). Narrower follows tighter curves, but underrates the
 * noise. Wider averages more, but has side lobes that would feed short wrinkles. */
static const double NARROW_DECAY = 0.5;
static const double WIDE_DECAY = 0.949;

/* The wide fit's weight is this many times greater in the node's own layers, which outweighs
 * those side lobes. */
static const double PEAK = 1.6;

/* How far the gradient turns, squared, within the narrow fit's sheet; in the wide fit it may
 * turn by its own length. More lets in a third body, and less cuts tight curves short. */
static const double TURN = 0.39;

/* The stiffness of the wide fit. More biases an ellipse, and less lets in noise. */
static const double FIRM = 16;

/* It doubles where the narrow fit is this unsure. Less would let a nearly inviscid drop wrinkle. */
static const double ROUGH = 0.045;

/* A curve is tight if the square of its radius is below this. */
static const double TIGHT = 36;

/* A fit that leaves less than this is exact. */
static const double NO_NOISE = 3.4e-5;

/* Less noise than this is left by a quartic on an exact field, and is not averaged. */
static const double FAINT_NOISE = 1e-4;

/* A fit that leaves this much is poor. */
static const double POOR_FIT = 0.0055;

/* Noise may leave this many times more in the wide fit than in the narrow one. */
static const double NOISE_GROWTH = 4;

/* Noise leaves less than this in a wide fit, and a kink or corner near the node more. */
static const double CALM = 0.06;

KG_INLINE kg_scale scale_of(int dim, bool wide)
{
    return wide ? (kg_scale){true, dim == 2 ? WIDE_DECAY : WIDE_DECAY * WIDE_DECAY, PEAK, 1}
                : (kg_scale){false, NARROW_DECAY, 1, TURN};
}

/* The greater principal curvature. */
static inline double fit_bend(const kg_fit *fit)
{
    return fabs(fit->geometry.kappa) / 2 + fit->geometry.spread;
}

/* From 1 up: how tight the sheet surely is. The wide fit then narrows, and bends more freely. */
static inline double tightness(const kg_fit *narrow)
{
    const double bend = greater(fit_bend(narrow) - 2 * narrow->geometry.error, 0);
    return 1 + TIGHT * bend * bend;
}

static inline double wide_stiffness(const kg_fit *narrow)
{
    const double rough = narrow->geometry.error / ROUGH;
    return FIRM * (1 + rough * rough) / tightness(narrow);
}

/* Moves a towards b by a share. */
void kg_fit_mix(kg_fit *a, const kg_fit *b, double t);

/* From 0 to 1, whether the data support the wide fit. */
double kg_widening(int dim, const kg_fit *narrow, const kg_fit *wide);

/* Makes the wide fit the one to use, with the error that solvers' fields cause. The two may be the
 * same. */
void kg_settle_width(kg_fit *wide, const kg_fit *narrow, double widening);

#endif
