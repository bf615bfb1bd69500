/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The ghost-fluid method's interface conditions (Kang, Fedkiw and Liu, 2000).
 * A jump [q] is q outside less q inside, and G is the tensor du_a/dx_b:
 *
 *     [p]    = 2 [mu] n.G.n - sigma kappa
 *     [mu G] = [mu] ((G.t) t + (n.G.n) n n - (n.G.t) t n)
 *
 * The second follows because G.t and n.G.n are continuous, as is the shear stress. */
#include "parts.h"

/* The weight of a difference that is not wholly in the more viscous fluid: it
 * should count only where there is no other. */
static const double LAST_RESORT = 1e-9;

static double viscosity_jump(const Problem *problem)
{
    return problem->outside.viscosity - problem->inside.viscosity;
}

void update_phases(Flow *flow)
{
    const Grid *grid = &flow->grid;
    const Problem *problem = &flow->problem;
    const double *phi = flow->phi;
    for (int a = 0; a < 2; a++)
        for (ptrdiff_t c = grid->step[a]; c < (ptrdiff_t)grid->size; c++) {
            flow->face_phi[a][c] = (phi[c - grid->step[a]] + phi[c]) / 2;
            flow->inverse_density[a][c] = 1 / fluid_at(problem, phi[c])->density;
        }

    /* A cut face moves the mass that lies between its two cell centres (Liu, Fedkiw and Kang). */
    for (size_t k = 0; k < flow->geometry.crossing_count; k++) {
        const Crossing *x = &flow->geometry.crossings[k];
        const double before = fluid_at(problem, phi[x->face - grid->step[x->axis]])->density;
        const double after = fluid_at(problem, phi[x->face])->density;
        flow->inverse_density[x->axis][x->face] = 1 / (after + x->fraction * (before - after));
    }
    /* Right for periodic sides; on a wall the value only ever multiplies zero. */
    grid_fill_ghosts(grid, flow->inverse_density[0]);
    grid_fill_ghosts(grid, flow->inverse_density[1]);
}

/* du_a/dx_b near the centre of cell c, in the more viscous fluid if it is there. Either
 * fluid would do in theory, but errors in the other's steep gradient would be
 * multiplied by the greater viscosity. */
static double velocity_gradient(const Flow *flow, int a, int b, ptrdiff_t c)
{
    const ptrdiff_t along = flow->grid.step[a];
    const ptrdiff_t across = flow->grid.step[1 - a];
    const ptrdiff_t step = flow->grid.step[b];
    const bool stiff_inside = viscosity_jump(&flow->problem) < 0;

    /* These differences lie at 3 x 3 cell centres if a = b, and else at 4 x 4 corners. */
    static const double weights[2][4] = {{1, 8, 8, 1}, {1, 4, 1, 0}};
    const double *weight = weights[a == b];
    const int count = a == b ? 3 : 4;
    const ptrdiff_t first = c - along - (a == b ? 1 : 2) * across;
    double sum = 0;
    double total = 0;
    for (int k = 0; k < count; k++)
        for (int m = 0; m < count; m++) {
            const ptrdiff_t face = first + k * along + m * across;
            const bool stiff = is_inside(flow->face_phi[a][face]) == stiff_inside &&
                               is_inside(flow->face_phi[a][face + step]) == stiff_inside;
            const double w = weight[k] * weight[m] * (stiff ? 1 : LAST_RESORT);
            sum += w * (flow->u[a][face + step] - flow->u[a][face]);
            total += w;
        }
    return sum / (total * flow->grid.h);
}

void update_viscous_jumps(Flow *flow)
{
    const double mu_jump = viscosity_jump(&flow->problem);
    if (mu_jump == 0)
        return;
    for (size_t k = 0; k < flow->band.inner.count; k++) {
        const ptrdiff_t c = flow->band.inner.at[k];
        const double n[2] = {flow->geometry.normal[0][c], flow->geometry.normal[1][c]};
        const double t[2] = {-n[1], n[0]};
        double gt[2];
        for (int a = 0; a < 2; a++)
            gt[a] =
                velocity_gradient(flow, a, 0, c) * t[0] + velocity_gradient(flow, a, 1, c) * t[1];

        /* With no divergence n.G.n = -t.G.t, which needs no derivative across the interface. */
        const double ngn = -(t[0] * gt[0] + t[1] * gt[1]);
        const double ngt = n[0] * gt[0] + n[1] * gt[1];
        flow->normal_strain[c] = ngn;
        for (int a = 0; a < 2; a++)
            for (int b = 0; b < 2; b++)
                flow->stress_jump[a][b][c] =
                    mu_jump * (gt[a] * t[b] + ngn * n[a] * n[b] - ngt * t[a] * n[b]);
    }
    grid_fill_ghosts(&flow->grid, flow->normal_strain);
    for (int k = 0; k < 4; k++)
        grid_fill_ghosts(&flow->grid, flow->stress_jump[k / 2][k % 2]);
}

/* Across a cut face the pressure gradient is (difference of p, less its jump) / h. */
void add_pressure_jump(Flow *flow)
{
    const Problem *problem = &flow->problem;
    for (size_t k = 0; k < flow->geometry.crossing_count; k++) {
        const Crossing *x = &flow->geometry.crossings[k];
        const double before = flow->normal_strain[x->face - flow->grid.step[x->axis]];
        const double strain = before + x->fraction * (flow->normal_strain[x->face] - before);
        const double jump = 2 * viscosity_jump(problem) * strain - problem->sigma * x->kappa;
        const double along_axis = is_inside(flow->phi[x->face]) ? -jump : jump;
        flow->acceleration[x->axis][x->face] +=
            flow->inverse_density[x->axis][x->face] * along_axis / flow->grid.h;
    }
}
