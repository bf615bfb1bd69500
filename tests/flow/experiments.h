/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Flows with known answers. `make check` runs them coarse and `make validate` in
 * full. If the solver fails, they print the cause and exit. */
#ifndef TESTS_FLOW_EXPERIMENTS_H
#define TESTS_FLOW_EXPERIMENTS_H

#include "flow/cases.h"
#include "flow/observe.h"

void start_flow(Flow *flow, const Problem *problem);
void step_flow(Flow *flow, double until);
void advance_flow(Flow *flow, double until);

/* A drop at rest in a unit box: D = 0.4, sigma = 1, mu = 0.1, Laplace number 120. */
Problem static_drop(int cells, Numerics numerics);

/* Its pressure jump after a few steps, relative to sigma / r, less 1. */
double pressure_jump_error(int cells, Numerics numerics);

/* Its greatest mu |u| / sigma on 32 x 32 cells, at t sigma / (mu D) = 250. */
double spurious_current(Numerics numerics);

typedef struct {
    double peak, last; /* the greatest mu |u| / sigma at any time, and at the end */
    int bodies;        /* the fewest at any time */
} RestResult;

/* The static drop, up to t sigma / (mu D) = 25. */
RestResult rest_one_drop(int cells, Numerics numerics);

/* The drops of pair_problem(), in a closed box, for ten times sqrt(rho r^3 / sigma). */
RestResult rest_two_drops(int cells, Numerics numerics);

/* A half disc on a floor with a contact angle. Its height at rest, relative to
 * that of the circular cap with its first area and that angle, less 1. */
double sessile_height_error(int resolution, double degrees, Numerics numerics);

typedef struct {
    double frequency_error; /* relative to the inviscid theory's, less 1 */
    double speed;           /* the greatest anywhere, over the theory's */
} Oscillation;

/* A drop in mode 2, for two periods. */
Oscillation oscillate(int resolution, double density_ratio, Numerics numerics);

/* The greatest error of the steady two-layer profile, relative to the wall's speed. */
double couette_error(int cells, double viscosity_ratio, Numerics numerics);

/* The strain rate in a round drop in creeping shear, relative to 2 / (1 + ratio)
 * of that far away, less 1. */
double inner_strain_error(int resolution, double viscosity_ratio, Numerics numerics);

typedef struct {
    double circularity, velocity, height; /* least, greatest and final */
    double area_change;
} BubbleResult;

BubbleResult rise_bubble(int resolution, Numerics numerics);

/* The film is judged up to this time, that of the paper's pressure figure. */
#define FILM_TIME 2.75

typedef struct {
    double merge_time;  /* infinite if the drops stay apart */
    Range film_kappa;   /* the library's values at every step up to FILM_TIME */
    Range apart_kappa;  /* likewise, for as long as the drops are apart */
    double waviness;    /* the contour's own greatest |curvature| up to FILM_TIME */
    int holes;          /* at the end */
    double hole_time;   /* for how long the merged drop held any */
    int specks;         /* dissolved */
    double area_change; /* the greatest, relative and unsigned */
} ShearResult;

ShearResult collide_drops(int resolution, double drift, Numerics numerics);

#endif
