/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Most nodes of a rough field have no kink near them. The wide fit's residuals show that too. */
#include "calm.h"

#include "filter.h"
#include "ramp.h"
#include "width.h"

/* Noise leaves less than this many of the least spacings in the wide fit, and a kink near the node
 * more. */
static const double CALM = 0.06;

KG_INLINE void filter_both(int dim, const kg_window *w, kg_fit *narrow, kg_fit wide[2], bool *done)
{
    const double most = 2 * CALM * least_of(w->h);
    *done = filter(dim, scale_of(dim, true), FIRM, most, w, wide, wide + 1) &&
            filter(dim, scale_of(dim, false), 0, INFINITY, w, narrow, NULL);
}

KG_SPECIALISE(filter_both, (const kg_window *w, kg_fit *narrow, kg_fit *wide, bool *done),
              (w, narrow, wide, done))

double kg_calm_fit(const kg_window *w, kg_fit *fit)
{
    kg_fit wide[2];
    bool done = false;
    filter_both_for(w->isa, w->dim, w, fit, wide, &done);
    if (!done)
        return 0;
    const double widening = kg_widening(w->dim, fit, wide);
    kg_widen(fit, wide, widening);

    /* A shape that the wide fit misses by much needs relabelling, or has a kink at the block's
     * edge. */
    return (1 - onset(wide->noise, CALM * least_of(w->h))) *
           greater(widening, 1 - onset(wide->noise, POOR_FIT));
}
