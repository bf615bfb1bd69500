/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The state at t = 0. */
#include "parts.h"

#include <math.h>

/* The signed distance to a round drop; near enough for a stretched one. */
static double drop_level(const Flow *flow, const Drop *drop, const double point[2])
{
    double r[2];
    for (int axis = 0; axis < 2; axis++) {
        r[axis] = point[axis] - drop->centre[axis];
        if (flow->grid.periodic[axis])
            r[axis] = remainder(r[axis], flow->grid.n[axis] * flow->grid.h);
    }
    return hypot(r[0], r[1]) - drop->radius * (1 + drop->stretch * cos(2 * atan2(r[1], r[0])));
}

void set_initial_state(Flow *flow)
{
    const Problem *problem = &flow->problem;
    const Grid *grid = &flow->grid;
    const double *wall_speed = problem->sides[1].speed;
    FOR_EACH_CELL (grid, c) {
        const double point[2] = {flow_coordinate(flow, 0, grid_index(grid, c, 0)),
                                 flow_coordinate(flow, 1, grid_index(grid, c, 1))};
        const double height = point[1] - problem->corner[1];
        double phi =
            problem->layer_depth > 0 ? height - problem->layer_depth : BAND_CELLS * grid->h;
        for (int k = 0; k < problem->drop_count; k++)
            phi = fmin(phi, drop_level(flow, &problem->drops[k], point));
        flow->phi[c] = phi;
        flow->u[0][c] =
            wall_speed[0] + (wall_speed[1] - wall_speed[0]) * height / (grid->n[1] * grid->h);
    }
    apply_boundaries(flow);
}
