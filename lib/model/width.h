/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The narrow fit and the wide one, and the choice between them. Lengths are in cells. */
#ifndef KG_MODEL_WIDTH_H
#define KG_MODEL_WIDTH_H

#include "fit.h"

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
static const double FIRM = 13;

/* A fit that leaves less than this is exact. */
static const double NO_NOISE = 3.4e-5;

/* Less noise than this is left by a quartic on an exact field, and is not averaged. */
static const double FAINT_NOISE = 1e-4;

/* A fit that leaves this much is poor. */
static const double POOR_FIT = 0.006;

/* Noise may leave this many times more in the wide fit than in the narrow one. */
static const double NOISE_GROWTH = 3.4;

KG_INLINE kg_scale scale_of(int dim, bool wide)
{
    return wide ? (kg_scale){true, dim == 2 ? WIDE_DECAY : WIDE_DECAY * WIDE_DECAY, PEAK, 1}
                : (kg_scale){false, NARROW_DECAY, 1, TURN};
}

/* The square of the greater principal curvature. */
static inline double fit_bend2(const kg_fit *fit)
{
    const double k = fabs(fit->geometry.kappa) / 2 + fit->geometry.spread;
    return k * k;
}

/* Moves a towards b by a share. */
void kg_fit_mix(kg_fit *a, const kg_fit *b, double t);

/* Given a wide quartic and cubic, makes the first the one to use. Returns from 0 to 1 whether the
 * data support it. */
double kg_widening(int dim, const kg_fit *narrow, kg_fit wide[2]);

/* Gives the narrow fit its share of the wide one, and the error that solvers' fields cause. */
void kg_widen(kg_fit *narrow, const kg_fit *wide, double widening);

#endif
