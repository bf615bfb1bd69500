/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The example problems. */
#ifndef FLOW_CASES_H
#define FLOW_CASES_H

#include "problem.h"

/* The library's default method, and reinitialisation every tenth step. */
extern const Numerics default_numerics;

/* Two drops of radius 0.5 that collide between sliding walls. */
typedef struct {
    int resolution;                        /* cells per radius */
    double reynolds, capillary;            /* rho U r / (4 mu) and mu U / (4 sigma) */
    double offset;                         /* of each centre from the midline, in radii */
    double density_ratio, viscosity_ratio; /* drop over surroundings */
    double drift; /* of the whole case along x, which should change nothing */
} Shear;

extern const Shear paper_shear;
#define SHEAR_END 3.4

Problem shear_problem(const Shear *shear, Numerics numerics);

/* Case 1 of Hysing et al. (2009). The resolution is in cells per radius. */
Problem bubble_problem(int resolution, Numerics numerics);
#define BUBBLE_END 3.0

/* Its reference values: the least circularity, greatest rise velocity and final height. */
#define BUBBLE_CIRCULARITY 0.9012
#define BUBBLE_VELOCITY 0.2417
#define BUBBLE_HEIGHT 1.0813

/* Two drops of radius 0.2 in a unit box, PAIR_GAP cells apart on a slanting line, with a Laplace
 * number of 120. They and all round them move along x at `speed`; at 0 the box is closed. */
Problem pair_problem(int cells, double speed, Numerics numerics);
#define PAIR_GAP 0.7

#endif
