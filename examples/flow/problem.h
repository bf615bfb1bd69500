/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What the solver is asked to solve, and how. */
#ifndef FLOW_PROBLEM_H
#define FLOW_PROBLEM_H

#include <kinkgeom.h>
#include <stdbool.h>

typedef enum { SIDE_NO_SLIP, SIDE_FREE_SLIP, SIDE_PERIODIC } SideKind;

/* The two ends of an axis. */
typedef struct {
    SideKind kind;
    double speed[2];         /* of the low and the high no-slip wall, along itself */
    double contact_angle[2]; /* in radians, through the inside; 0 leaves the wall a mirror */
} Sides;

typedef struct {
    double density, viscosity;
} Fluid;

/* A drop of radius r (1 + stretch cos 2 theta). */
typedef struct {
    double centre[2], radius, stretch;
} Drop;

enum { MOST_DROPS = 2 };

/* What moves the level set and keeps it a distance. */
typedef enum {
    UPKEEP_PAPER,  /* velocity extension, WENO5 and reinitialisation */
    UPKEEP_LIBRARY /* kg_transport() alone */
} Upkeep;

typedef struct {
    kg_method method;
    bool per_crossing; /* ask kg_crossing(), instead of interpolating between nodes */
    int reinit_steps;  /* steps from one of the paper's reinitialisations to the next */
    Upkeep upkeep;
    double merge_gap; /* a thinner film is a neck; 0 for the library's default */
} Numerics;

typedef struct {
    int cells[2];
    double h;
    double corner[2]; /* the lower left one */
    Sides sides[2];

    Fluid inside, outside;
    double sigma;
    double gravity[2];

    /* At t = 0 the inside is the drops and a layer on the floor, and u is linear
     * between the speeds of the floor and the ceiling. */
    Drop drops[MOST_DROPS];
    int drop_count;
    double layer_depth;

    Numerics numerics;
} Problem;

static inline const Fluid *fluid_at(const Problem *problem, double phi)
{
    return phi < 0 ? &problem->inside : &problem->outside;
}

#endif
