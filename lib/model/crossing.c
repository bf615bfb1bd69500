/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The default method at a crossing: the same chain as at a node.
 *
 * In a film the two ends of an edge may lie on different sheets. The crossing
 * then belongs to the one that changes sign along the edge, the right way round. */
#include "method.h"

#include "contour.h"
#include "sheet.h"
#include "stencil.h"

#include <float.h>
#include <gsl/gsl_poly.h>

/* A node that a sheet misses by this many cells, besides the noise, is on another. */
static const double NEAR_MISS = 0.004;

/* So is a crossing that a fit to the trace misses by this many. */
static const double TRACE_MISS = 0.15;

/* Where in [0, 1] a quartic leaves the side that it starts on, or else the end nearest to that.
 * Newton's steps are taken while they stay within the bracket, and halvings otherwise. */
static double sign_change(const double line[DEGREE + 1], bool starts_inside)
{
    double bracket[2] = {0, 1};
    double t = 0.5;
    for (int step = 0; step < DBL_MANT_DIG; step++) {
        double value = line[DEGREE];
        double slope = 0;
        for (int k = DEGREE - 1; k >= 0; k--) {
            slope = slope * t + value;
            value = value * t + line[k];
        }
        bracket[(value < 0) != starts_inside] = t;
        const double change = value / slope;
        t -= change;
        if (!(t >= bracket[0] && t <= bracket[1]))
            t = (bracket[0] + bracket[1]) / 2;
        else if (change * change < DBL_EPSILON)
            break;
    }
    return t;
}

kg_geometry kg_stencil_crossing(const double v[4], const kg_stencil at[4])
{
    const double bend = second_difference(v + 1, 1);
    const double cubic = (second_difference(v + 2, 1) - bend) / 6;
    const double line[DEGREE + 1] = {v[1], v[2] - v[1] - bend / 2 - cubic, bend / 2, cubic};
    const double t = sign_change(line, v[1] < 0);
    const double lagrange[4] = {-t * (t - 1) * (t - 2) / 6, (t + 1) * (t - 1) * (t - 2) / 2,
                                -(t + 1) * t * (t - 2) / 2, (t + 1) * t * (t - 1) / 6};
    kg_jet jet = {0};
    double error = 0;
    for (int m = 0; m < 4; m++) {
        error += fabs(lagrange[m]) * at[m].error;
        for (int a = 0; a < 3; a++) {
            jet.gradient[a] += lagrange[m] * at[m].jet.gradient[a];
            for (int b = 0; b < 3; b++)
                jet.hessian[a][b] += lagrange[m] * at[m].jet.hessian[a][b];
        }
    }
    kg_geometry g = kg_geometry_of_jet(&jet, KG_SCHEME_STENCIL);
    g.fraction = t;
    g.error = error;
    return g;
}

/* Where a fit crosses the edge to the node at `way`, -1 or +1, as a share of the way there. Returns
 * from 0 to 1 whether it does at all. */
static double root_of(const kg_window *w, const kg_fit *fit, int axis, int way, double *t)
{
    const double length = window_position(w, axis, way);
    double line[DEGREE + 1];
    kg_polynomial_on_edge(&fit->p, w->dim, axis, length, line);

    /* Make the sheet pass through this end, the other, and the node behind, if they are on it. */
    const double near_miss = NEAR_MISS + 2 * fit->noise;
    const double back = window_position(w, axis, -way) / length;
    const double own = fit->level[0];
    const double ahead = fit->level[1 + 2 * axis + (way > 0)] - gsl_poly_eval(line, DEGREE + 1, 1);
    const double behind =
        fit->level[1 + 2 * axis + (way < 0)] - gsl_poly_eval(line, DEGREE + 1, back);
    const double rise = (1 - onset(fabs(ahead), 2 * near_miss)) * ahead - (own - line[0]);
    const double bend = (1 - onset(fabs(ahead) + fabs(behind), near_miss / 2)) *
                        (behind - (own - line[0]) - back * rise) / (back * (back - 1));
    line[0] = own;
    line[1] += rise - bend;
    line[2] += bend;

    const bool inside = w->value[WINDOW_CENTRE] < 0;
    const double far = gsl_poly_eval(line, DEGREE + 1, 1) * (inside ? 1 : -1);
    *t = sign_change(line, inside);
    return (1 - onset(-far, near_miss)) * ramp(far + fabs(own), -near_miss, 0);
}

/* The crossing as a sheet of one end sees it. Returns from 0 to 1 whether it is that sheet's.
 * A fit to the trace knows nothing of phi at the nodes, and leaves the place to the contour. */
static double by_sheet(const kg_window *w, const kg_sheet *sheet, int axis, int way,
                       kg_geometry *out)
{
    double t = 0;
    const double crosses = sheet->traced < 1 ? root_of(w, &sheet->fit, axis, way, &t) : 0;
    if (sheet->traced > 0) {
        const double place =
            way > 0 ? kg_contour_crossing(w, axis, 0) : 1 - kg_contour_crossing(w, axis, -1);
        t += sheet->traced * (place - t);
    }
    double x[3] = {0};
    kg_jet jet;
    x[axis] = t * window_position(w, axis, way);
    const double miss = kg_polynomial_at(&sheet->fit.p, w->dim, x, &jet);
    *out = kg_geometry_of_jet(&jet, KG_SCHEME_FIT);
    out->fraction = way > 0 ? t : 1 - t;
    out->error = sheet->fit.geometry.error;
    return crosses + sheet->traced * (1 - onset(fabs(miss), TRACE_MISS) - crosses);
}

/* A mix of two witnesses whose errors are independent. */
static kg_geometry pooled(const kg_geometry *a, const kg_geometry *b, double t)
{
    kg_geometry g = kg_geometry_mix(a, b, t);
    g.error = hypot((1 - t) * a->error, t * b->error) + t * (1 - t) * fabs(a->kappa - b->kappa);
    return g;
}

static kg_geometry by_model(const kg_window end[2], int axis)
{
    kg_geometry mean = {0};
    double total = 0;
    double best = 0;
    kg_corner corner[2];
    for (int e = 0; e < 2; e++) {
        kg_sheet sheets[2];
        const int count = kg_sheets_of(&end[e], false, sheets, &corner[e]);
        double trust = 0;
        for (int s = 0; s < count; s++) {
            kg_geometry g;
            const double say = by_sheet(&end[e], &sheets[s], axis, 1 - 2 * e, &g) *
                               sheets[s].share * (1 - sheets[s].doubt);
            /* The nearer end knows better, unless it is less sure. */
            const double weight =
                say * (NEAR_MISS + (e == 0 ? 1 - g.fraction : g.fraction)) / g.error;
            if (weight > 0)
                mean = pooled(&mean, &g, weight / (total += weight));
            trust += say;
        }
        best = greater(trust, best);
    }
    const double doubt = 1 - ramp(best, 0, 1 - NEAR_MISS);
    if (doubt == 0)
        return mean;
    kg_geometry contour =
        kg_contour_at_crossing(&end[0], axis, (corner[0].cusp + corner[1].cusp) / 2);
    kg_geometry neck;
    if (corner[0].rim != 0 && isfinite(kg_contour_at_node(&end[0], corner[0], false, &neck))) {
        neck.fraction = contour.fraction;
        contour = neck;
    }
    return kg_geometry_mix(&mean, &contour, doubt);
}

kg_geometry kg_model_crossing(const kg_window end[2], int axis)
{
    kg_stencil at[4] = {0};
    double v[4] = {0};
    double doubt = 0;
    for (int m = 0; m < 4 && doubt < 1; m++) {
        v[m] = end[0].value[WINDOW_CENTRE + (m - 1) * window_step(axis)];
        at[m] = kg_stencil_in(&end[0], (m - 1) * window_step(axis));
        doubt = greater(doubt, onset(at[m].roughness, at[m].allowance));
    }
    if (doubt == 0)
        return kg_stencil_crossing(v, at);

    kg_geometry g = by_model(end, axis);
    if (doubt < 1) {
        const kg_geometry smooth = kg_stencil_crossing(v, at);
        g = kg_geometry_mix(&smooth, &g, doubt);
    }
    if (end[0].masked && end[1].masked)
        g.flags |= KG_FLAG_MISSING_DATA;
    return g;
}
