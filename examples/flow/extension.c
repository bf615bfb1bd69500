/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Velocity extension: d u/d tau + S(phi) n . grad u = 0, to steady state. It
 * keeps phi close to a distance, and lets each side of a film move with its own
 * interface.
 *
 * The steady state is constant along normals. So the band's inner nodes take it
 * directly, from the point phi n away, with the library's normals. The outer
 * ones, which only have to keep up, march in pseudo-time. */
#include "parts.h"
#include "ssp_rk.h"

#include <math.h>

/* Enough pseudo-time to cross the band's outer part, with a margin for the smearing. */
enum { PSEUDO_STEPS = 8 };

static void extend_to_inner_node(Flow *flow, ptrdiff_t c)
{
    const Grid *grid = &flow->grid;
    double foot[2];
    for (int axis = 0; axis < 2; axis++) {
        const double n = grid->n[axis];
        const double x =
            grid_index(grid, c, axis) - flow->phi[c] / grid->h * flow->geometry.normal[axis][c];
        foot[axis] = grid->periodic[axis] ? x - n * floor((x + 1) / n) : clamp(x, -0.5, n - 0.51);
    }
    for (int a = 0; a < 2; a++)
        flow->extended[a][c] = velocity_at(flow, a, foot);
}

/* S(phi) n / h, for which central differences are good enough out here. */
static void aim_outer_node(Flow *flow, ptrdiff_t c)
{
    const double h = flow->grid.h;
    const double *phi = flow->phi + c;
    const double sign = *phi / sqrt(*phi * *phi + 2 * h * h);
    for (int axis = 0; axis < 2; axis++) {
        const ptrdiff_t step = flow->grid.step[axis];
        flow->direction[axis][c] = sign * clamp((phi[step] - phi[-step]) / (2 * h), -1, 1) / h;
    }
}

static double upwind_rate(const Equation *equation, const double *q, ptrdiff_t c)
{
    double rate = 0;
    for (int axis = 0; axis < 2; axis++) {
        const double speed = equation->coefficient[axis][c];
        const ptrdiff_t step = equation->grid->step[axis];
        rate += fabs(speed) * (q[speed > 0 ? c - step : c + step] - q[c]);
    }
    return rate;
}

void extend_velocity(Flow *flow)
{
    const Band *band = &flow->band;
    for (int a = 0; a < 2; a++)
        FOR_EACH_CELL (&flow->grid, c)
            flow->extended[a][c] = flow_centre_velocity(flow, a, c);
    for (size_t k = 0; k < band->inner.count; k++)
        extend_to_inner_node(flow, band->inner.at[k]);
    for (size_t k = 0; k < band->outer.count; k++)
        aim_outer_node(flow, band->outer.at[k]);

    const Equation transport = {
        &flow->grid, band->outer, upwind_rate, {flow->direction[0], flow->direction[1]}};
    for (int a = 0; a < 2; a++) {
        grid_fill_ghosts(&flow->grid, flow->extended[a]);
        for (int step = 0; step < PSEUDO_STEPS; step++)
            ssp_rk42_step(&transport, flow->extended[a], PSEUDO_STEP * flow->grid.h);
    }
}
