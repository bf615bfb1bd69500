/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The momentum equation: the three-stage, third-order SSP Runge-Kutta
 * method, with a projection after each stage. */
#include "parts.h"

#include <string.h>

/* Everything in du/dt but the smooth part of the pressure gradient. */
static void accelerate(Flow *flow)
{
    for (int a = 0; a < 2; a++)
        convect(flow, a, flow->acceleration[a]);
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
            FOR_EACH_CELL (&flow->grid, c)
                flow->u[a][c] = share[stage] * (flow->u[a][c] + dt * flow->acceleration[a][c]) +
                                (1 - share[stage]) * flow->u_start[a][c];
        apply_boundaries(flow);
        if (!project(flow, share[stage] * dt))
            return false;
    }
    return true;
}
