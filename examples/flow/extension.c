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

/* The weights of the four values at floor(x) - 1 ... floor(x) + 2 in a B-spline. */
static void cubic_weights(double x, double weight[4])
{
    const double s = x - floor(x);
    const double r = 1 - s;
    weight[0] = r * r * r / 6;
    weight[1] = (4 - 3 * s * s * (1 + r)) / 6;
    weight[2] = (4 - 3 * r * r * (1 + s)) / 6;
    weight[3] = s * s * s / 6;
}

/* Likewise for the three at round(x) - 1 ... round(x) + 1. */
static void quadratic_weights(double x, double weight[3])
{
    const double s = x - round(x);
    weight[0] = (0.5 - s) * (0.5 - s) / 2;
    weight[1] = 0.75 - s * s;
    weight[2] = (0.5 + s) * (0.5 + s) / 2;
}

/* B-splines blur by h^2/6 times the Laplacian; this takes as much away beforehand. */
static double sharpened(const Grid *grid, const double *u)
{
    return u[0] - (u[-1] + u[1] + u[-grid->step[1]] + u[grid->step[1]] - 4 * u[0]) / 6;
}

/* Component a at a point given in cell indices. B-splines one degree higher
 * along the component than across it turn a velocity without discrete
 * divergence into one without any, so the interface keeps its area. */
static double velocity_at(const Flow *flow, int a, const double point[2])
{
    const Grid *grid = &flow->grid;
    const double along = point[a] + 0.5;
    const double across = point[1 - a];
    double cubic[4];
    double quadratic[3];
    cubic_weights(along, cubic);
    quadratic_weights(across, quadratic);
    const double *u = flow->u[a] + grid_at(grid, 0, 0) + ((int)floor(along) - 1) * grid->step[a] +
                      ((int)round(across) - 1) * grid->step[1 - a];
    double sum = 0;
    for (int k = 0; k < 4; k++)
        for (int m = 0; m < 3; m++)
            sum += cubic[k] * quadratic[m] *
                   sharpened(grid, u + k * grid->step[a] + m * grid->step[1 - a]);
    return sum;
}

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
