/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A direct solver for Poisson's equation with constant coefficients. */
#ifndef FLOW_FAST_POISSON_H
#define FLOW_FAST_POISSON_H

#include "grid.h"
#include "transform.h"

typedef struct {
    Transform transform[2];
    double *inverse_pivot;
} FastPoisson;

FastPoisson fast_poisson_create(const Grid *grid);
void fast_poisson_destroy(FastPoisson *solver);

/* Replaces q, whose sum must be zero, by a solution of 4 p - (sum of p's four
 * neighbours) = q, with no flux through walls. It fills the ghosts. */
void fast_poisson_solve(const FastPoisson *solver, const Grid *grid, double *q);

#endif
