/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The convective, viscous, capillary and gravity limits on the time step,
 * combined as by Kang, Fedkiw and Liu (2000). */
#include "parts.h"

#include <gsl/gsl_math.h>

/* SSP-RK3 is stable up to 2.51 on the negative real axis. The margin is for the
 * jump terms, which the viscous bound leaves out. */
static const double VISCOUS_REACH = 2.0;

static double greatest_speed(const Flow *flow, int axis)
{
    const double *wall_speed = flow->problem.sides[1 - axis].speed;
    double greatest = fmax(fabs(wall_speed[0]), fabs(wall_speed[1]));
    FOR_EACH_CELL (&flow->grid, c)
        if (fabs(flow->u[axis][c]) > greatest)
            greatest = fabs(flow->u[axis][c]);
    return greatest;
}

double stable_time_step(const Flow *flow)
{
    const Problem *problem = &flow->problem;
    const double h = flow->grid.h;
    const double both_densities = problem->inside.density + problem->outside.density;

    /* Each is the inverse of a time. The capillary one is Brackbill, Kothe and Zemach's (1992). */
    const double convective = (greatest_speed(flow, 0) + greatest_speed(flow, 1)) / h;
    const double viscous = fastest_viscous_decay(flow) / VISCOUS_REACH;
    const double capillary = sqrt(4 * M_PI * problem->sigma / (both_densities * h * h * h));
    const double gravity = sqrt(hypot(problem->gravity[0], problem->gravity[1]) / h);

    const double first_order = (convective + viscous) / 2;
    return 1 / (first_order + hypot(first_order, hypot(capillary, gravity)));
}
