/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The parts of a time step, each in the file named beside it. */
#ifndef FLOW_PARTS_H
#define FLOW_PARTS_H

#include "flow.h"

/* initial.c: u at t = 0, and a phi that is not yet a distance. */
void set_initial_state(Flow *flow);

/* boundary.c: sets u on the walls and in the ghosts. */
void apply_boundaries(Flow *flow);

/* time_step.c: the longest stable step. */
double stable_time_step(const Flow *flow);

/* momentum.c: advances u and p with the interface held. False if a projection fails. */
bool advance_momentum(Flow *flow, double dt);

/* convection.c: starts component a's acceleration as the body force less u . grad u. */
void convect(const Flow *flow, int a, double *restrict acceleration);

/* jumps.c: face_phi and inverse_density, from the geometry. */
void update_phases(Flow *flow);

/* jumps.c: stress_jump and normal_strain, from u and the normals. */
void update_viscous_jumps(Flow *flow);

/* jumps.c: adds what the jump in pressure does to the acceleration. */
void add_pressure_jump(Flow *flow);

/* viscosity.c: adds div(mu grad u) / rho to the acceleration. */
void add_viscous_term(Flow *flow);

/* viscosity.c: a bound on how fast that term damps any mode. */
double fastest_viscous_decay(const Flow *flow);

/* projection.c: finds p, and with it makes u free of divergence. False on failure. */
bool project(Flow *flow, double dt);

/* upkeep.c: makes the first phi a distance, by the chosen upkeep. */
kg_status start_level_set(Flow *flow);

/* upkeep.c: moves phi with u, keeps it a distance, and fills its ghosts. */
kg_status move_level_set(Flow *flow, double dt);

/* interpolation.c: component a of u, at a point given in cell indices. */
double velocity_at(const Flow *flow, int a, const double point[2]);

/* extension.c: `extended`, the interface's velocity carried across the band. */
void extend_velocity(Flow *flow);

/* advection.c: moves phi with that velocity. */
void advect_level_set(Flow *flow, double dt);

/* specks.c: removes bodies too small for the grid, and counts them. Reinitialise after any. */
int dissolve_specks(Flow *flow);

#endif
