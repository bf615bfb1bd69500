/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Takes the widest and lowest fit that the data support.
 *
 * A narrow quartic follows any shape that the grid resolves, and its residuals measure the noise.
 * A wider fit, to the trace or to phi, averages more of that noise, but is biased as far as the
 * curvature varies. So each estimates its own error, and the wider is taken if it is the surer. */
#include "width.h"

#include "error.h"

/* Against the trace counts this much if it lacks most of its weight, and this share of its
 * greatest residuals: a wrinkle that the narrow fit can follow should be felt. */
static const double BY_LACK = 0.03;
static const double BY_STRAY = 0.2;

/* A trace that is this unsure is not taken, however unsure the narrow fit is, as it is by a wall.
 */
static const double UNSURE = 0.09;

/* Against the wide fit count these multiples of how much the curvature varies, along the sheet and
 * from the narrow fit's; of what the quartic terms change; and of the curvature's cube. The
 * last counts more on a tight curve, whose lobes the wide fit would average into a circle. */
static const double BY_VARIATION = 0.1;
static const double BY_QUARTIC = 0.7;
static const double BY_SMALLNESS = 2;

/* The sum may be this many times the narrow fit's error. Less would ruffle a solver's thin films,
 * and more would blur tight curves on exact fields. */
static const double LEEWAY = 1.45;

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
    a->last += t * (b->last - a->last);
    a->noise += t * (b->noise - a->noise);
    a->geometry = kg_geometry_mix(&a->geometry, &b->geometry, t);
}

/* A drop of a few cells needs the narrow fit, which alone feels its wrinkles. */
static double smallness(const kg_fit *fit)
{
    return fit_bend(fit) * fit_bend(fit) * fit_bend(fit);
}

void kg_raise_noise(double noise, kg_support support, kg_fit *traced)
{
    traced->geometry.error += support.gain * greater(noise - traced->noise, 0);
    traced->noise = greater(noise, traced->noise);
}

/* A film that takes part of the trace away has spoiled phi too. Where the data merely end, phi has
 * more of them left. Shape counts for more here than in the trace's own error. */
double kg_tracing(const kg_window *w, const kg_fit *narrow, const kg_fit *traced,
                  kg_support support)
{
    const double lack = (1 - support.cover) * (1 - support.cover) / support.cover;
    const bool cut_off = lacks_node_at(w, SMALL_RADIUS + 1);
    const double error = traced->geometry.error + (cut_off ? 1 : BY_LACK) * lack +
                         BY_STRAY * sqrt(support.stray2) + support.shape / 3 + smallness(traced);
    return beyond(narrow->noise, FAINT_NOISE) *
           (1 - beyond(error, lesser(narrow->geometry.error, UNSURE)));
}

double kg_widening(const kg_window *w, const kg_fit *narrow, const kg_fit *wide)
{
    /* With few layers the stiffness holds the higher terms down, so they show less of the bias. */
    const double cut = cut_of(w);
    const double shape = BY_VARIATION * kg_variation(w->dim, wide) + BY_QUARTIC * wide->last;
    const double bias = cut * cut * cut * shape +
                        BY_VARIATION * fabs(wide->geometry.kappa - narrow->geometry.kappa);

    /* Residuals that grow more than noise's would are a kink's. With none, there is no wrinkle for
     * a small drop to feel. */
    const double growth = wide->noise / (NOISE_GROWTH * narrow->noise);
    const double small = smallness(wide) * tightness(fit_bend(wide));
    const double error = wide->geometry.error * (1 + growth) + bias +
                         BY_SMALLNESS * small * onset(wide->noise, NO_NOISE);
    return onset(narrow->noise, FAINT_NOISE) * (1 - onset(error, LEEWAY * narrow->geometry.error));
}
