/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The viscous term, by central differences. Each face belongs to one fluid;
 * where its neighbour belongs to the other, the ghost-fluid method gives the
 * stress on its own side from the jump in mu grad u. */
#include "parts.h"

#include <math.h>

/* The line between two neighbouring faces, as two fluids in series. */
typedef struct {
    double viscosity; /* their harmonic mean */
    double far_share; /* of the resistance, beyond the interface */
} Link;

static Link link_between(const Problem *problem, double own_phi, double other_phi)
{
    const double own = fluid_at(problem, own_phi)->viscosity;
    if (is_inside(own_phi) == is_inside(other_phi))
        return (Link){own, 0};
    const double fraction = own_phi / (own_phi - other_phi);
    const double far = (1 - fraction) / fluid_at(problem, other_phi)->viscosity;
    const double viscosity = 1 / (fraction / own + far);
    return (Link){viscosity, far * viscosity};
}

/* [mu du_a/dx_b] midway between face c and the next along b: at a cell's centre or corner. */
static double stress_jump_after(const Flow *flow, int a, int b, ptrdiff_t c)
{
    const double *jump = flow->stress_jump[a][b] + c;
    if (a == b)
        return *jump;
    const ptrdiff_t back = -flow->grid.step[a];
    const ptrdiff_t on = flow->grid.step[b];
    return (jump[0] + jump[back] + jump[on] + jump[back + on]) / 4;
}

/* mu du_a/dx_b in the fluid of face c, on its low (-1) or high (+1) side. */
static double stress(const Flow *flow, int a, int b, ptrdiff_t c, int side)
{
    const ptrdiff_t other = c + side * flow->grid.step[b];
    const double *phi = flow->face_phi[a];
    const Link link = link_between(&flow->problem, phi[c], phi[other]);
    const double mean = link.viscosity * side * (flow->u[a][other] - flow->u[a][c]) / flow->grid.h;
    if (link.far_share == 0)
        return mean;
    const double jump = stress_jump_after(flow, a, b, side > 0 ? c : other);
    return mean - link.far_share * (is_inside(phi[c]) ? jump : -jump);
}

static double viscous_force(const Flow *flow, int a, ptrdiff_t c)
{
    const Grid *grid = &flow->grid;
    if (is_interface_node(grid, flow->face_phi[a], c))
        return (stress(flow, a, 0, c, 1) - stress(flow, a, 0, c, -1) + stress(flow, a, 1, c, 1) -
                stress(flow, a, 1, c, -1)) /
               grid->h;
    const double *u = flow->u[a] + c;
    return fluid_at(&flow->problem, flow->face_phi[a][c])->viscosity *
           (u[-1] + u[1] + u[-grid->step[1]] + u[grid->step[1]] - 4 * u[0]) / (grid->h * grid->h);
}

void add_viscous_term(Flow *flow)
{
    for (int a = 0; a < 2; a++)
        FOR_EACH_CELL (&flow->grid, c)
            flow->acceleration[a][c] += flow->inverse_density[a][c] * viscous_force(flow, a, c);
}

/* Gershgorin's bound at one face, for the symmetric form of the operator, times h^2. */
static double decay_at(const Flow *flow, int a, ptrdiff_t c)
{
    const double *phi = flow->face_phi[a];
    const double *beta = flow->inverse_density[a];
    double sum = 0;
    for (int k = 0; k < 4; k++) {
        const ptrdiff_t other = c + (k % 2 ? 1 : -1) * flow->grid.step[k / 2];
        sum += link_between(&flow->problem, phi[c], phi[other]).viscosity *
               (beta[c] + sqrt(beta[c] * beta[other]));
    }
    return sum;
}

double fastest_viscous_decay(const Flow *flow)
{
    const Fluid *inside = &flow->problem.inside;
    const Fluid *outside = &flow->problem.outside;
    double fastest =
        8 * fmax(inside->viscosity / inside->density, outside->viscosity / outside->density);
    for (size_t k = 0; k < flow->band.inner.count; k++)
        for (int a = 0; a < 2; a++)
            fastest = fmax(fastest, decay_at(flow, a, flow->band.inner.at[k]));
    return fastest / (flow->grid.h * flow->grid.h);
}
