/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The default method at a crossing: the same chain as at a node.
 *
 * In a film the two ends of an edge may lie on different sheets. The crossing
 * then belongs to the one that changes sign along the edge, the right way round. */
#include "method.h"

#include "contour.h"
#include "doubt.h"
#include "ramp.h"
#include "smooth.h"

#include <gsl/gsl_poly.h>

/* A sheet that misses zero on the edge by this many cells has no crossing there. */
static const double NEAR_MISS = 0.005;
static const double FAR_MISS = 0.02;

/* What an end has to say of a crossing at the other end, in case that one is not trusted. */
static const double LEAST_SAY = 0.01;

enum { BISECTIONS = 40 };

/* Where a polynomial that is negative at `inside` and not at `outside` changes sign. */
static double sign_change(const double line[DEGREE + 1], double inside, double outside)
{
    for (int step = 0; step < BISECTIONS; step++) {
        const double middle = (inside + outside) / 2;
        if (gsl_poly_eval(line, DEGREE + 1, middle) < 0)
            inside = middle;
        else
            outside = middle;
    }
    return (inside + outside) / 2;
}

/* The crossing of the cubic through four nodes, and the ends' values interpolated to it. */
static kg_geometry by_stencil(const kg_window *w, const kg_smooth at[2], int axis)
{
    const int step = window_step(axis);
    const double *v = w->value + WINDOW_CENTRE;
    const double bend = second_difference(v, step);
    const double cubic = (second_difference(v + step, step) - bend) / 6;
    const double line[DEGREE + 1] = {v[0], v[step] - v[0] - bend / 2 - cubic, bend / 2, cubic};
    const double fraction = v[0] < 0 ? sign_change(line, 0, 1) : sign_change(line, 1, 0);
    kg_geometry g = kg_geometry_mix(&at[0].geometry, &at[1].geometry, fraction);
    g.fraction = fraction;
    return g;
}

/* The crossing as the sheet of one end sees it; the other end is at `way`, -1
 * or +1. Returns the trust in that, from 0 to 1. */
static double by_sheet(const kg_window *w, int axis, int way, kg_geometry *out)
{
    kg_patch patch;
    kg_sheet sheet;
    if (!kg_patch_of(w, &patch) || patch.noise == 1 || !kg_sheet_of(&patch, &sheet))
        return 0;

    /* Make the sheet pass through this end, and through the other if that is on it. */
    double line[DEGREE + 1];
    kg_polynomial_on_axis(&sheet.p, w->dim, axis, line);
    const double own = -sheet.interface;
    const double there = sheet.step[axis][way > 0];
    const double shared = 1 - ramp(fabs(there), NEAR_MISS, FAR_MISS);
    line[1] += way * (shared * there + line[0]);
    line[0] = own;

    const double far = gsl_poly_eval(line, DEGREE + 1, way) * (own < 0 ? 1 : -1);
    const double rise = far + fabs(own);
    const double crosses = ramp(-far, FAR_MISS, NEAR_MISS) * ramp(rise, -NEAR_MISS, 0);
    if (crosses == 0)
        return 0;
    const double x = own < 0 ? sign_change(line, 0, way) : sign_change(line, way, 0);
    const kg_polynomial at_crossing = kg_polynomial_shifted(&sheet.p, w->dim, axis, x);
    const kg_jet jet = kg_polynomial_jet(&at_crossing, w);
    *out = kg_geometry_of_jet(&jet, KG_SCHEME_FIT);
    out->fraction = way > 0 ? x : 1 + x;
    return crosses * (1 - kg_sheet_doubt(&patch, &sheet));
}

static kg_geometry near_kink(const kg_window end[2], int axis)
{
    kg_geometry at[2] = {0};
    const double trust[2] = {by_sheet(&end[0], axis, +1, &at[0]),
                             by_sheet(&end[1], axis, -1, &at[1])};
    const double best = greater(trust[0], trust[1]);
    if (best == 0)
        return kg_contour_at_crossing(&end[0], axis);

    /* The nearer end knows better. */
    const double first = trust[0] * (LEAST_SAY + 1 - at[0].fraction);
    const double second = trust[1] * (LEAST_SAY + at[1].fraction);
    const kg_geometry fit = kg_geometry_mix(&at[0], &at[1], second / (first + second));
    if (best == 1)
        return fit;
    const kg_geometry contour = kg_contour_at_crossing(&end[0], axis);
    return kg_geometry_mix(&contour, &fit, best);
}

kg_geometry kg_auto_crossing(const kg_window end[2], int axis)
{
    const kg_smooth at[2] = {kg_smooth_of(&end[0]), kg_smooth_of(&end[1])};
    const double doubt = greater(at[0].doubt, at[1].doubt);
    if (doubt == 0)
        return by_stencil(&end[0], at, axis);

    kg_geometry g = near_kink(end, axis);
    if (doubt < 1) {
        const kg_geometry smooth = by_stencil(&end[0], at, axis);
        g = kg_geometry_mix(&smooth, &g, doubt);
    }
    if (end[0].masked && end[1].masked)
        g.flags |= KG_FLAG_MISSING_DATA;
    return g;
}
