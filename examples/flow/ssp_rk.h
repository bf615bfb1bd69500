/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The four-stage, second-order strong-stability-preserving Runge-Kutta method,
 * which advances all three level-set equations. */
#ifndef FLOW_SSP_RK_H
#define FLOW_SSP_RK_H

#include "band.h"

/* A step in pseudo-time, in cells, for equations whose speed is 1. A longer one
 * is cheaper, but at 1.5 WENO5 oscillates along the grid's diagonals. */
#define PSEUDO_STEP 1.0

/* dq/dt at some nodes. The other nodes keep their values. */
typedef struct Equation {
    const Grid *grid;
    Nodes nodes;
    double (*rate)(const struct Equation *equation, const double *q, ptrdiff_t c);
    const double *coefficient[2]; /* arrays for `rate` to read */
} Equation;

/* One step. q's ghosts must be filled, and are filled again. */
void ssp_rk42_step(const Equation *equation, double *q, double dt);

#endif
