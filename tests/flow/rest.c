/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Drops that should stay at rest, or come to it. */
#include "experiments.h"

#include <gsl/gsl_math.h>

enum { LOOKS = 100 };

static RestResult rest(const Problem *problem, double end)
{
    Flow flow;
    start_flow(&flow, problem);
    RestResult r = {.bodies = problem->drop_count};
    for (int look = 1; look <= LOOKS; look++) {
        advance_flow(&flow, end * look / LOOKS);
        const Observation seen = observe(&flow);
        r.last = seen.max_speed * problem->outside.viscosity / problem->sigma;
        r.peak = fmax(r.peak, r.last);
        r.bodies = GSL_MIN(r.bodies, seen.bodies);
    }
    flow_destroy(&flow);
    return r;
}

RestResult rest_one_drop(int cells, Numerics numerics)
{
    const Problem problem = static_drop(cells, numerics);
    const double diameter = 2 * problem.drops[0].radius;
    return rest(&problem, 25 * problem.outside.viscosity * diameter / problem.sigma);
}

RestResult rest_two_drops(int cells, Numerics numerics)
{
    const Problem problem = pair_problem(cells, 0, numerics);
    const double r = problem.drops[0].radius;
    return rest(&problem, 10 * sqrt(problem.inside.density * r * r * r / problem.sigma));
}

static double top_of_interface(const Flow *flow)
{
    double top = 0;
    for (size_t k = 0; k < flow->geometry.crossing_count; k++) {
        const Crossing *x = &flow->geometry.crossings[k];
        const double row = grid_index(&flow->grid, x->face, 1) - 1 + x->fraction;
        if (x->axis == 1)
            top = fmax(top, flow_coordinate(flow, 1, row));
    }
    return top;
}

double sessile_height_error(int resolution, double degrees, Numerics numerics)
{
    const double angle = degrees * M_PI / 180;
    const Fluid fluid = {.density = 1, .viscosity = 0.2};
    const Problem problem = {
        .cells = {4 * resolution, 2 * resolution},
        .h = 1.0 / resolution,
        .sides = {{.kind = SIDE_FREE_SLIP}, {SIDE_FREE_SLIP, .contact_angle = {angle, 0}}},
        .inside = fluid,
        .outside = fluid,
        .sigma = 1,
        .drops = {{{2, 0}, 1, 0}},
        .drop_count = 1,
        .numerics = numerics};
    Flow flow;
    start_flow(&flow, &problem);
    advance_flow(&flow, 10); /* several periods of a motion that is nearly critically damped */
    const double height = top_of_interface(&flow);
    flow_destroy(&flow);
    const double radius = sqrt(M_PI / 2 / (angle - sin(angle) * cos(angle)));
    return height / (radius * (1 - cos(angle))) - 1;
}
