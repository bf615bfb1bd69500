/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The narrow fit to phi and the wide one, and the choice between fits. Lengths are in cells. */
#ifndef KG_MODEL_WIDTH_H
#define KG_MODEL_WIDTH_H

#include "ramp.h"
#include "trace_fit.h"

/* Gaussians of 0.85 and 3.1 cells (2.2 in 3D). Narrower follows tighter curves, but underrates the
 * noise. Wider averages more, but has side lobes that would feed short wrinkles. */
static const double NARROW_DECAY = 0.5;
static const double WIDE_DECAY = 0.949;

/* The wide fit's weight is this many times greater in the node's own layers, which outweighs
 * those side lobes. They grow as the window cuts the weight short, and the peak with them. */
static const double PEAK = 1.6;

/* How far the gradient turns, squared, within a sheet. More lets in a third body, and less cuts
 * tight curves short. */
static const double TURN = 0.65;

/* Noise leaves up to this many times more in the wide fit than in the narrow one. */
static const double NOISE_GROWTH = 4;

/* The stiffness of the wide fit. More biases an ellipse, and less lets in noise. */
static const double FIRM = 15;

/* A curve is tight if the square of its radius is below this. */
static const double TIGHT = 56;

/* A fit that leaves less than this is exact. */
static const double NO_NOISE = 3.4e-5;

/* How many times the wide fit's radius exceeds the window's, or 1. */
static inline double cut_of(const kg_window *w)
{
    return (double)block_of(w->dim, true).radius / wide_radius(w);
}

static inline kg_scale scale_of(const kg_window *w, bool wide)
{
    if (!wide)
        return (kg_scale){false, NARROW_DECAY, 1, TURN};
    const double cut = cut_of(w);
    return w->dim == 2 ? (kg_scale){true, WIDE_DECAY, PEAK * cut, TURN}
                       : (kg_scale){true, WIDE_DECAY * WIDE_DECAY, PEAK * cut * cut, TURN};
}

/* 1 for a gentle curve. */
static inline double tightness(double bend)
{
    return 1 + TIGHT * bend * bend;
}

/* The wide fit bends more freely on a sheet that is surely tight, and less with few layers. */
static inline double wide_stiffness(const kg_window *w, const kg_fit *narrow)
{
    return FIRM * cut_of(w) / tightness(positive(fit_bend(narrow) - narrow->geometry.error));
}

/* Moves a towards b by a share. */
void kg_fit_mix(kg_fit *a, const kg_fit *b, double t);

/* Few crossings leave no residuals. This gives a fit to them a known noise at least, and the error
 * that goes with it. */
void kg_raise_noise(double noise, kg_support support, kg_fit *traced);

/* From 0 to 1, whether the data support the fit to the trace, or the wide one. */
double kg_tracing(const kg_window *w, const kg_fit *narrow, const kg_fit *traced,
                  kg_support support);
double kg_widening(const kg_window *w, const kg_fit *narrow, const kg_fit *wide);

#endif
