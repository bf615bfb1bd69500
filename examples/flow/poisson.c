/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Conjugate gradients, preconditioned by the constant-coefficient solver. The
 * number of iterations depends on the density ratio and hardly on the grid. */
#include "poisson.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The residual at which to stop, relative to the right-hand side. What is left
 * of the divergence does not add up: the next projection sees it again. */
static const double TOLERANCE = 1e-6;

/* Several times what a density ratio of 10^4 takes. */
enum { MOST_ITERATIONS = 2000 };

Poisson poisson_create(const Grid *grid)
{
    return (Poisson){fast_poisson_create(grid), grid_array(grid), grid_array(grid)};
}

void poisson_destroy(Poisson *solver)
{
    fast_poisson_destroy(&solver->fast);
    free(solver->direction);
    free(solver->work);
}

static double dot(const Grid *grid, const double *a, const double *b)
{
    double sum = 0;
    FOR_EACH_CELL (grid, c)
        sum += a[c] * b[c];
    return sum;
}

/* y += factor * x, ghosts and all. */
static void add_multiple(const Grid *grid, double *y, double factor, const double *x)
{
    for (size_t c = 0; c < grid->size; c++)
        y[c] += factor * x[c];
}

/* result = -h^2 div(beta grad p). Mirrored ghosts stop the flux at walls. */
static void apply(const Grid *grid, double *const beta[2], const double *p, double *result)
{
    const ptrdiff_t up = grid->step[1];
    FOR_EACH_CELL (grid, c)
        result[c] = beta[0][c] * (p[c] - p[c - 1]) + beta[0][c + 1] * (p[c] - p[c + 1]) +
                    beta[1][c] * (p[c] - p[c - up]) + beta[1][c + up] * (p[c] - p[c + up]);
}

/* Only a right-hand side of zero sum has a solution, and rounding spoils that. */
static void remove_mean(const Grid *grid, double *q)
{
    double sum = 0;
    FOR_EACH_CELL (grid, c)
        sum += q[c];
    const double mean = sum / grid->n[0] / grid->n[1];
    FOR_EACH_CELL (grid, c)
        q[c] -= mean;
}

static bool iterate(const Poisson *solver, const Grid *grid, double *const beta[2], double *rhs,
                    double *p)
{
    double *residual = rhs;
    double *direction = solver->direction;
    double *work = solver->work;
    const double goal = TOLERANCE * TOLERANCE * dot(grid, rhs, rhs);

    /* A guess that is worse than none would put the goal below its own rounding error. */
    apply(grid, beta, p, work);
    if (dot(grid, work, work) < 2 * dot(grid, work, rhs))
        add_multiple(grid, residual, -1, work);
    else
        memset(p, 0, grid->size * sizeof(double));
    remove_mean(grid, residual);

    double previous = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        const double left = dot(grid, residual, residual);
        if (!(left > goal))
            return left <= goal;
        memcpy(work, residual, grid->size * sizeof(double));
        fast_poisson_solve(&solver->fast, grid, work);
        const double current = dot(grid, residual, work);
        const double carried = iteration > 0 ? current / previous : 0;
        for (size_t c = 0; c < grid->size; c++)
            direction[c] = work[c] + carried * direction[c];
        previous = current;

        apply(grid, beta, direction, work);
        const double length = current / dot(grid, direction, work);
        add_multiple(grid, p, length, direction);
        add_multiple(grid, residual, -length, work);
    }
    return false;
}

static void scale(const Grid *grid, double *q, int exponent)
{
    for (size_t c = 0; c < grid->size; c++)
        q[c] = ldexp(q[c], exponent);
}

/* In fluid that is all but at rest the products would underflow, so the equation is scaled. */
bool poisson_solve(const Poisson *solver, const Grid *grid, double *const beta[2], double *rhs,
                   double *p)
{
    double greatest = 0;
    FOR_EACH_CELL (grid, c)
        greatest = fmax(greatest, fabs(rhs[c]));
    int exponent = 0;
    frexp(greatest, &exponent);
    scale(grid, rhs, -exponent);
    scale(grid, p, -exponent);
    const bool solved = iterate(solver, grid, beta, rhs, p);
    scale(grid, p, exponent);
    return solved;
}
