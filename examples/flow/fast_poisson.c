/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A transform along x leaves one tridiagonal system along y for each mode.
 * Between walls, elimination solves them all at once; if y is periodic, a
 * second transform does. */
#include "fast_poisson.h"

#include <stdlib.h>

FastPoisson fast_poisson_create(const Grid *grid)
{
    const FastPoisson solver = {{transform_create(grid->n[0], grid->periodic[0]),
                                 transform_create(grid->n[1], grid->periodic[1])},
                                grid_array(grid)};
    const int last = grid->n[1] - 1;
    for (int j = 0; j <= last; j++)
        for (int i = 0; i < grid->n[0]; i++) {
            double *inverse = solver.inverse_pivot + grid_at(grid, i, j);
            const double along_y = grid->periodic[1]
                                       ? solver.transform[1].eigenvalue[j]
                                       : (j > 0) + (j < last) - inverse[-grid->step[1]];
            const double pivot = solver.transform[0].eigenvalue[i] + along_y;
            /* The one zero pivot belongs to the solution's free constant. */
            *inverse = pivot > 0 ? 1 / pivot : 0;
        }
    return solver;
}

void fast_poisson_destroy(FastPoisson *solver)
{
    transform_destroy(&solver->transform[0]);
    transform_destroy(&solver->transform[1]);
    free(solver->inverse_pivot);
}

static void solve_between_walls(const Grid *grid, const double *inverse_pivot, double *q)
{
    const ptrdiff_t up = grid->step[1];
    for (int j = 0; j < grid->n[1]; j++)
        for (ptrdiff_t c = grid_at(grid, 0, j); c < grid_at(grid, grid->n[0], j); c++)
            q[c] = (q[c] + (j > 0 ? q[c - up] : 0)) * inverse_pivot[c];
    for (int j = grid->n[1] - 2; j >= 0; j--)
        for (ptrdiff_t c = grid_at(grid, 0, j); c < grid_at(grid, grid->n[0], j); c++)
            q[c] += q[c + up] * inverse_pivot[c];
}

static void solve_periodic(const FastPoisson *solver, const Grid *grid, double *q)
{
    for (int i = 0; i < grid->n[0]; i++) {
        transform_forward(&solver->transform[1], q + grid_at(grid, i, 0), grid->step[1]);
        for (int j = 0; j < grid->n[1]; j++)
            q[grid_at(grid, i, j)] *= solver->inverse_pivot[grid_at(grid, i, j)];
        transform_inverse(&solver->transform[1], q + grid_at(grid, i, 0), grid->step[1]);
    }
}

void fast_poisson_solve(const FastPoisson *solver, const Grid *grid, double *q)
{
    for (int j = 0; j < grid->n[1]; j++)
        transform_forward(&solver->transform[0], q + grid_at(grid, 0, j), 1);
    if (grid->periodic[1])
        solve_periodic(solver, grid, q);
    else
        solve_between_walls(grid, solver->inverse_pivot, q);
    for (int j = 0; j < grid->n[1]; j++)
        transform_inverse(&solver->transform[0], q + grid_at(grid, 0, j), 1);
    grid_fill_ghosts(grid, q);
}
