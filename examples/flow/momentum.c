/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The momentum equation: WENO5 convection and the three-stage, third-order
 * SSP Runge-Kutta method, with a projection after each stage. */
#include "parts.h"
#include "weno.h"

#include <string.h>

/* Starts the acceleration of component a as the body force less u . grad u. */
static void convect(Flow *flow, int a)
{
    const Grid *grid = &flow->grid;
    const ptrdiff_t along = grid->step[a];
    const ptrdiff_t across = grid->step[1 - a];
    const double *u = flow->u[a];
    const double *v = flow->u[1 - a];
    const double body_force = flow->problem.gravity[a];
    const double per_length = 1 / grid->h;
    double *restrict acceleration = flow->acceleration[a];
    FOR_EACH_CELL(grid, c)
    {
        const double v_here = (v[c] + v[c + across] + v[c - along] + v[c - along + across]) / 4;
        acceleration[c] = body_force - per_length * (weno_transport(u + c, along, u[c]) +
                                                     weno_transport(u + c, across, v_here));
    }
}

/* Everything in du/dt but the smooth part of the pressure gradient. */
static void accelerate(Flow *flow)
{
    convect(flow, 0);
    convect(flow, 1);
    update_viscous_jumps(flow);
    add_viscous_term(flow);
    add_pressure_jump(flow);
}

bool advance_momentum(Flow *flow, double dt)
{
    /* Each stage is this share of an Euler step, and the rest of the start. */
    static const double share[3] = {1, 1.0 / 4, 2.0 / 3};

    for (int a = 0; a < 2; a++)
        memcpy(flow->u_start[a], flow->u[a], flow->grid.size * sizeof(double));
    for (int stage = 0; stage < 3; stage++) {
        accelerate(flow);
        for (int a = 0; a < 2; a++)
            FOR_EACH_CELL(&flow->grid, c)
        flow->u[a][c] = share[stage] * (flow->u[a][c] + dt * flow->acceleration[a][c]) +
                        (1 - share[stage]) * flow->u_start[a][c];
        apply_boundaries(flow);
        if (!project(flow, share[stage] * dt))
            return false;
    }
    return true;
}
