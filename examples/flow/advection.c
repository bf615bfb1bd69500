/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The level-set equation, d phi/dt + u . grad phi = 0, by WENO5 in the band. */
#include "parts.h"
#include "ssp_rk.h"
#include "weno.h"

static double advection_rate(const Equation *equation, const double *phi, ptrdiff_t c)
{
    const Grid *grid = equation->grid;
    return -(weno_transport(phi + c, grid->step[0], equation->coefficient[0][c]) +
             weno_transport(phi + c, grid->step[1], equation->coefficient[1][c])) /
           grid->h;
}

void advect_level_set(Flow *flow, double dt)
{
    const Equation advection = {
        &flow->grid, flow->band.all, advection_rate, {flow->extended[0], flow->extended[1]}};
    ssp_rk42_step(&advection, flow->phi, dt);
}
