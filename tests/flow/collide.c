/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The shear experiment, stepped exactly as shear-drop steps it. */
#include "common/contour.h"
#include "experiments.h"

#include <math.h>
#include <stdlib.h>

/* Half the arc over which the contour's curvature is taken, in cells. A shorter
 * one sees the corners of the polygon; a longer one misses short wrinkles. */
static const double ARM = 2;

/* The step from point n to the place `length` along a closed contour, forwards or backwards. */
static void walk(const contour_line *line, size_t n, bool forwards, double length, double step[2])
{
    const contour_point *start = &line->points[n];
    for (;;) {
        const contour_point *a = &line->points[n];
        n = (n + (forwards ? 1 : line->count - 1)) % line->count;
        const contour_point *b = &line->points[n];
        const double piece = hypot(b->x - a->x, b->y - a->y);
        if (piece >= length) {
            step[0] = a->x + (b->x - a->x) * length / piece - start->x;
            step[1] = a->y + (b->y - a->y) * length / piece - start->y;
            return;
        }
        length -= piece;
    }
}

/* The greatest |curvature| of the contour as the solver sees it, without the library.
 * A drop that lies across the periodic seam is left out. */
static double waviness(const Flow *flow)
{
    const uniform_grid grid = centre_grid(flow);
    const double arm = ARM * flow->grid.h;
    contour_set contours;
    if (!contour_trace(&contours, &grid, flow->phi + grid_at(&flow->grid, 0, 0)))
        exit(EXIT_FAILURE);
    double greatest = 0;
    for (size_t k = 0; k < contours.count; k++)
        for (size_t n = 0; contours.lines[k].closed && n < contours.lines[k].count; n++) {
            double a[2];
            double b[2];
            walk(&contours.lines[k], n, true, arm, a);
            walk(&contours.lines[k], n, false, arm, b);
            const double turn = atan2(a[0] * b[1] - a[1] * b[0], -(a[0] * b[0] + a[1] * b[1]));
            greatest = fmax(greatest, fabs(turn) / arm);
        }
    contour_free(&contours);
    return greatest;
}

static Range widen(Range a, Range b)
{
    return (Range){fmin(a.low, b.low), fmax(a.high, b.high)};
}

ShearResult collide_drops(int resolution, double drift, Numerics numerics)
{
    Shear shear = paper_shear;
    shear.resolution = resolution;
    shear.drift = drift;
    const Problem problem = shear_problem(&shear, numerics);
    Flow flow;
    start_flow(&flow, &problem);
    const double area = observe(&flow).area;
    ShearResult r = {.merge_time = INFINITY, .apart_kappa = curvature_range(&flow)};
    for (int row = 1; flow.time < SHEAR_END; row++) {
        const double until = row / 100.0;
        Range kappa = r.apart_kappa;
        while (flow.time < until) {
            step_flow(&flow, until);
            kappa = widen(kappa, curvature_range(&flow));
        }
        const Observation seen = observe(&flow);
        if (seen.bodies == 1)
            r.merge_time = fmin(r.merge_time, seen.time);
        if (isinf(r.merge_time))
            r.apart_kappa = kappa;
        else if (seen.holes > 0)
            r.hole_time += 0.01;
        if (until <= FILM_TIME) {
            r.film_kappa = row > 1 ? widen(r.film_kappa, kappa) : kappa;
            r.waviness = fmax(r.waviness, waviness(&flow));
        }
        r.holes = seen.holes;
        r.area_change = fmax(r.area_change, fabs(seen.area / area - 1));
    }
    r.specks = flow.specks;
    flow_destroy(&flow);
    return r;
}
