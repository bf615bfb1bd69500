/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Chorin's projection. The jump in pressure is already in u (see jumps.c), so
 * its divergence carries the ghost-fluid term of the pressure equation. */
#include "parts.h"

#include <math.h>

static bool solve_for_pressure(Flow *flow)
{
    const Grid *grid = &flow->grid;
    const double density = flow->problem.outside.density;
    if (flow->problem.inside.density != density)
        return poisson_solve(&flow->poisson, grid, flow->inverse_density, flow->rhs, flow->p);

    FOR_EACH_CELL (grid, c)
        flow->p[c] = density * flow->rhs[c];
    fast_poisson_solve(&flow->poisson.fast, grid, flow->p);
    /* A NaN anywhere has spread to every cell. */
    return isfinite(flow->p[grid_at(grid, 0, 0)]);
}

bool project(Flow *flow, double dt)
{
    const Grid *grid = &flow->grid;
    double *const *u = flow->u;
    const double speed = grid->h / dt;
    FOR_EACH_CELL (grid, c)
        flow->rhs[c] = speed * (u[0][c] - u[0][c + 1] + u[1][c] - u[1][c + grid->step[1]]);
    if (!solve_for_pressure(flow))
        return false;

    const double slowness = dt / grid->h;
    for (int a = 0; a < 2; a++)
        FOR_EACH_CELL (grid, c)
            u[a][c] -=
                slowness * flow->inverse_density[a][c] * (flow->p[c] - flow->p[c - grid->step[a]]);
    apply_boundaries(flow);
    return true;
}
