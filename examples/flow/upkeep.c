/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The two ways to move the level set and keep it a distance. */
#include "parts.h"
#include "reinit.h"

#include <math.h>

static void keep_to_band(Flow *flow)
{
    band_rebuild(&flow->band, &flow->grid, flow->phi);
    band_clamp(&flow->band, &flow->grid, flow->phi);
}

static void move_as_in_paper(Flow *flow, double dt)
{
    extend_velocity(flow);
    advect_level_set(flow, dt);
    const int specks = dissolve_specks(flow);
    flow->specks += specks;
    if (flow->steps % flow->problem.numerics.reinit_steps == 0 || specks > 0)
        reinitialise(&flow->grid, &flow->band, flow->phi);
    keep_to_band(flow);
}

/* The library never writes the array that it reads. */
static kg_status adopt_next_phi(Flow *flow, kg_status status)
{
    if (status != KG_OK)
        return status;
    FOR_EACH_CELL (&flow->grid, c)
        flow->phi[c] = flow->next_phi[c];
    grid_fill_ghosts(&flow->grid, flow->phi);
    band_rebuild(&flow->band, &flow->grid, flow->phi);
    return KG_OK;
}

static kg_status move_by_library(Flow *flow, double dt)
{
    const Grid *grid = &flow->grid;
    for (int a = 0; a < 2; a++) {
        FOR_EACH_CELL (grid, c)
            flow->extended[a][c] = flow_centre_velocity(flow, a, c);
        for (size_t k = 0; k < flow->band.all.count; k++) {
            const ptrdiff_t c = flow->band.all.at[k];
            const double node[2] = {grid_index(grid, c, 0), grid_index(grid, c, 1)};
            flow->extended[a][c] = velocity_at(flow, a, node);
        }
    }
    return adopt_next_phi(
        flow, geometry_transport(&flow->geometry, grid, flow->extended, dt, flow->next_phi));
}

kg_status start_level_set(Flow *flow)
{
    if (flow->problem.numerics.upkeep == UPKEEP_LIBRARY)
        return adopt_next_phi(flow,
                              geometry_redistance(&flow->geometry, &flow->grid, flow->next_phi));
    reinitialise(&flow->grid, &flow->band, flow->phi);
    keep_to_band(flow);
    return KG_OK;
}

kg_status move_level_set(Flow *flow, double dt)
{
    if (flow->problem.numerics.upkeep == UPKEEP_LIBRARY)
        return move_by_library(flow, dt);
    move_as_in_paper(flow, dt);
    return KG_OK;
}
