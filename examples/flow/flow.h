/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Incompressible two-phase flow in two dimensions, by the methods of sections 2
 * and 3 of K. Y. Lervåg, "Calculation of interface curvature with the level-set
 * method". doc/flow-solver.md is the guide. */
#ifndef FLOW_FLOW_H
#define FLOW_FLOW_H

#include "geometry.h"
#include "poisson.h"

typedef struct {
    Problem problem;
    Grid grid;
    double time;
    long steps;
    int specks;        /* dissolved so far */
    double first_step; /* the stable one at t = 0 */

    /* The state. Between steps its ghosts are filled. */
    double *u[2], *p, *phi;

    /* What follows from phi. */
    Band band;
    Geometry geometry;
    double *face_phi[2];        /* phi at each velocity component's faces */
    double *inverse_density[2]; /* likewise */

    /* Work space. */
    double *stress_jump[2][2]; /* [mu du_a/dx_b], at the band's inner nodes */
    double *normal_strain;     /* n . grad u . n, likewise */
    double *u_start[2], *acceleration[2], *extended[2], *direction[2], *rhs, *next_phi;
    Poisson poisson;
} Flow;

/* Sets up t = 0. Returns null, or the cause of a failure; destroy the flow either way. */
const char *flow_create(Flow *flow, const Problem *problem);
void flow_destroy(Flow *flow);

/* One step towards a later time, and not past it. Returns null, or the cause of a failure. */
const char *flow_step(Flow *flow, double until);

/* Likewise, all the way. */
const char *flow_advance(Flow *flow, double until);

/* The coordinate along an axis of the centres of the cells with index m. */
static inline double flow_coordinate(const Flow *flow, int axis, double m)
{
    return flow->problem.corner[axis] + (m + 0.5) * flow->grid.h;
}

/* A velocity component at the centre of cell c. */
static inline double flow_centre_velocity(const Flow *flow, int axis, ptrdiff_t c)
{
    return (flow->u[axis][c] + flow->u[axis][c + flow->grid.step[axis]]) / 2;
}

#endif
