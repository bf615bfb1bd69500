/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Poisson's equation with a coefficient that jumps. */
#ifndef FLOW_POISSON_H
#define FLOW_POISSON_H

#include "fast_poisson.h"

typedef struct {
    FastPoisson fast;
    double *direction, *work;
} Poisson;

Poisson poisson_create(const Grid *grid);
void poisson_destroy(Poisson *solver);

/* Solves -h^2 div(beta grad p) = rhs, with no flux through walls, starting from
 * the p given. beta lives on the faces. Overwrites rhs, and fills p's ghosts.
 * False if the iteration does not converge. */
bool poisson_solve(const Poisson *solver, const Grid *grid, double *const beta[2], double *rhs,
                   double *p);

#endif
