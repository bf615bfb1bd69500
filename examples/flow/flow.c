/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The solver's life, and the order of one time step. */
#include "parts.h"

#include <math.h>
#include <stdlib.h>

/* A step this many times shorter than the first means that the flow has blown up. */
static const double COLLAPSE = 1e3;

enum { ARRAY_COUNT = 23 };

/* Where the flow keeps each of its grid arrays. */
static double **array_slot(Flow *f, int k)
{
    double **const slots[ARRAY_COUNT] = {&f->u[0],
                                         &f->u[1],
                                         &f->p,
                                         &f->phi,
                                         &f->face_phi[0],
                                         &f->face_phi[1],
                                         &f->inverse_density[0],
                                         &f->inverse_density[1],
                                         &f->stress_jump[0][0],
                                         &f->stress_jump[0][1],
                                         &f->stress_jump[1][0],
                                         &f->stress_jump[1][1],
                                         &f->normal_strain,
                                         &f->u_start[0],
                                         &f->u_start[1],
                                         &f->acceleration[0],
                                         &f->acceleration[1],
                                         &f->extended[0],
                                         &f->extended[1],
                                         &f->direction[0],
                                         &f->direction[1],
                                         &f->rhs,
                                         &f->next_phi};
    return slots[k];
}

/* Brings all that depends on phi up to date. */
static const char *locate_interface(Flow *flow)
{
    const kg_status status = geometry_update(&flow->geometry, &flow->grid, &flow->band, flow->phi);
    if (status != KG_OK)
        return kg_strerror(status);
    update_phases(flow);
    return NULL;
}

const char *flow_create(Flow *flow, const Problem *problem)
{
    const Grid grid =
        grid_make(problem->cells[0], problem->cells[1], problem->h,
                  problem->sides[0].kind == SIDE_PERIODIC, problem->sides[1].kind == SIDE_PERIODIC);
    *flow = (Flow){.problem = *problem,
                   .grid = grid,
                   .band = band_create(&grid),
                   .poisson = poisson_create(&grid)};
    for (int k = 0; k < ARRAY_COUNT; k++)
        *array_slot(flow, k) = grid_array(&grid);
    set_initial_state(flow);
    if (problem->numerics.merge_gap > 2 * grid.h)
        return "the merge gap is more than two cells";
    kg_status status = geometry_create(&flow->geometry, &grid, flow->phi, problem);
    if (status == KG_OK)
        status = start_level_set(flow);
    return status == KG_OK ? locate_interface(flow) : kg_strerror(status);
}

void flow_destroy(Flow *flow)
{
    geometry_destroy(&flow->geometry);
    poisson_destroy(&flow->poisson);
    band_destroy(&flow->band);
    for (int k = 0; k < ARRAY_COUNT; k++)
        free(*array_slot(flow, k));
}

const char *flow_step(Flow *flow, double until)
{
    const double longest = stable_time_step(flow);
    if (flow->steps == 0)
        flow->first_step = longest;
    if (!(longest * COLLAPSE > flow->first_step))
        return "the velocity has grown without bound, and the time step has collapsed";

    /* Equal steps that end at `until`, rather than a sliver at the end. */
    const double left = until - flow->time;
    const double count = fmax(1, ceil(left / longest));
    const double dt = left / count;

    /* The flow feels the old interface, and the interface moves with the new flow.
     * As in the leapfrog method, this neither feeds nor damps capillary waves. */
    if (!advance_momentum(flow, dt))
        return "the pressure equation found no finite solution";
    flow->steps++;
    const kg_status status = move_level_set(flow, dt);
    if (status != KG_OK)
        return kg_strerror(status);
    flow->time = count > 1 ? flow->time + dt : until;
    return locate_interface(flow);
}

const char *flow_advance(Flow *flow, double until)
{
    const char *failure = NULL;
    while (!failure && flow->time < until)
        failure = flow_step(flow, until);
    return failure;
}
