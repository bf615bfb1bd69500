/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Whether it is plain, without any fit to phi, that the fit to the trace will do. It is at most
 * nodes of a rough field.
 *
 * The trace must be whole, and what the fit leaves must be noise and not shape. Noise has a grain:
 * it shows in the highest differences of phi, where a resolved shape does not. A kink shows there
 * too. Beside one, phi must also be rough on the side of the node that faces away from it. */
#include "calm.h"

#include "grain.h"
#include "width.h"

/* The quiet grain over the fit's residuals, in 2D and 3D. A clean wave of six cells gives less, and
 * so does a lobe whose own axis is in the window. More turns away Sussman's steps. */
static const double LEAST_GRAIN[2] = {1.4, 3};

/* With a greater grain a kink is so likely that the trace is not tried unless phi is rough. */
static const double KINK_GRAIN = 1;

/* Fifth differences below this many times the fourth power of the bending are a clean sheet's, up
 * to a cap: roughness makes bending too. White noise has 28 times its residuals, and far more is a
 * kink's. */
static const double CLEAN_PER_BEND4 = 80;
static const double MOST_CLEAN = 0.03;
static const double MOST_FIFTH = 76;

/* An interface with no corner or thin film in it lacks less than this share of its weight. */
static const double MISSING = 0.08;

/* A crossing that the fit misses by this many cells is a corner's, or another body's. Sussman's
 * equation leaves steps nearly as high. */
static const double STRAY = 0.35;

/* If the sheet turns through more within the trace's reach, in radians, a drop's modes would get
 * the wrong frequencies. */
static const double TIGHTEST = 0.58;

/* Noise makes the curvature seem to vary by this many times the residuals, and more along a shorter
 * trace; but by a kink, or in 3D, the fits to phi do better than that. It levels off towards the
 * second figure: more is a lobe's. */
static const double BY_RESIDUALS = 2;
static const double MOST_VARIATION = 0.2;

static double is_rough(kg_roughness phi, double bend)
{
    bend = greater(phi.bend, bend);
    const double clean = lesser(CLEAN_PER_BEND4 * (bend * bend) * (bend * bend), MOST_CLEAN);
    return beyond(phi.fifth, 2 * FAINT_NOISE + clean);
}

kg_calm kg_calm_fit(const kg_window *w, const kg_seed *seed, kg_fit *fit, kg_support *support)
{
    /* With half the layers, the grain would be a single difference on each axis. */
    const double *gradient = seed->gradient[0];
    const double cut = cut_of(w);
    if (cut >= 2 || kg_is_flat(gradient))
        return (kg_calm){0};
    const double slope2 = kg_dot(gradient, gradient);
    const kg_grain grain = kg_grain_of(w, slope2);
    const double kink = beyond(grain.all, KINK_GRAIN);
    const kg_roughness phi = kink > 0 ? kg_roughness_of(w, slope2) : (kg_roughness){0};
    const double worth = (1 - ramp(seed->rivalry, 0, 0.5)) * (1 - kink * (1 - is_rough(phi, 0)));
    const double rough = kink * phi.fifth * (1 - phi.fifth); /* nothing, if it is unknown */
    if (worth == 0)
        return (kg_calm){.rough = rough};

    *support = kg_trace_fit(w, gradient, rough, fit);
    const double whole =
        (1 - beyond(1 - support->cover, MISSING)) * (1 - beyond(support->stray2, STRAY * STRAY));
    const double noise = fit->noise;
    const double noisy = beyond(grain.quiet, LEAST_GRAIN[w->dim - 2] * noise) *
                         beyond(noise, kink * phi.fifth / MOST_FIFTH) *
                         (1 - kink * (1 - is_rough(phi, fit_bend(fit))));

    /* A short window has fewer differences, so a kink makes less grain there. */
    const double clear = 1 - beyond(grain.all * (WINDOW_RADIUS - 2), KINK_GRAIN * (w->radius - 2));
    const double shorter = w->dim == 2 ? clear * (cut * cut - 1) : 0;
    const double seeming = BY_RESIDUALS * (1 + shorter) * noise;
    const double plain =
        (1 - beyond(support->shape * (1 + seeming * (1 / MOST_VARIATION)), seeming)) *
        (1 - beyond((fit_bend(fit) - seeming) * trace_reach(w), TIGHTEST));
    return (kg_calm){worth * whole * noisy * plain, clear, rough};
}
