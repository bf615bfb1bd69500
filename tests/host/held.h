/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Balls as other solvers hold them: as profiles, on stretched grids, against walls. */
#ifndef KG_TESTS_HELD_H
#define KG_TESTS_HELD_H

#include "grid.h"

typedef struct {
    variant v;
    kg_profile profile;
} holding;

enum { HELD_COUNT = 8 };
extern const holding HELD[HELD_COUNT];

/* Node m of an axis whose steps start at 1 and grow by a ratio. */
double stretched_coordinate(double ratio, double m);

/* Gives the field these coordinates on every axis, for an array that starts at a node. */
void stretch_grid(const grid *g, double ratio, node first);

/* Fills the grid, stretched by a ratio, with a ball and tells the field its profile: a distance, or
 * from 0 outside to 1 inside. */
void hold_ball(grid *g, kg_profile profile, double ratio, ball b);

/* The distance from a node of such a grid to the ball's centre. */
double held_radius(const grid *g, double ratio, node p, ball b);

/* All at once: a rough ball on a grid stretched by HELD_RATIO, against a wall on the low side of
 * axis 1. */
static const double HELD_RATIO = 1.04;
grid held_grid(holding h);
void put_held_wall(const grid *g);

#endif
