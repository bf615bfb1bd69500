/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A wide fit hardly feels wrinkles of two or three cells. A solver keeps making them, and in a
 * nearly inviscid flow they would grow until they break. A little of the central differences'
 * curvature holds them down. */
#include "taut.h"

#include "central.h"
#include "width.h"

/* That share, on a flat sheet. More lets in noise. A small drop needs more and can afford it, so it
 * grows with the angle through which the sheet turns within the trace. */
static const double TAUTNESS = 0.015;

/* It fades if phi's slope changes by this share within a cell, as by a kink but not a wrinkle. That
 * is judged along the fit's normal: on a ridge, central differences point along the film. */
static const double KINKED = 0.08;

KG_INLINE void tighten(int dim, const kg_window *w, double share, kg_fit *fit)
{
    static const ptrdiff_t STEP[3] = {1, WINDOW_ROW, WINDOW_PLANE};
    const kg_jet jet = central_jet(dim, w->value + WINDOW_CENTRE, STEP, (const int[3]){0}, w->h);
    double normal[3];
    const double kappa = jet_curvature(dim, &jet, normal);
    double bend = 0;
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        bend += fit->geometry.normal[a] * dot_in(dim, jet.hessian[a], fit->geometry.normal);
    const double steepening = bend / sqrt(dot_in(dim, jet.gradient, jet.gradient));
    const double change = share * fading(fabs(steepening), KINKED) * (kappa - fit->geometry.kappa);
    if (!isfinite(change))
        return;
    fit->geometry.kappa += change;
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        fit->p.c[term_times(dim, 1 + a, a)] += change / (2 * (dim - 1));
}

void kg_tighten(const kg_window *w, double clear, kg_fit *fit)
{
    if (clear == 0 || w->uneven)
        return;
    const double turn = lesser(2 * fit_bend(fit) * trace_reach(w), 2);
    const double share = clear * onset(fit->noise, FAINT_NOISE) * TAUTNESS * (1 + turn * turn);
    if (w->dim == 3)
        tighten(3, w, share, fit);
    else
        tighten(2, w, share, fit);
}
