/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Tests of the closest point and of upkeep. A loop test's index is the dimension. */
#ifndef KG_TESTS_DISTANCE_TOPICS_H
#define KG_TESTS_DISTANCE_TOPICS_H

#include "host/variants.h"

#include <stdlib.h>
#include <string.h>

/* A cube of the default method, with fewer nodes in 3D. */
grid cube(int dim, int nodes_2d, int nodes_3d);

/* Two balls of radius 20 with a gap, near the middle of a small cube. */
grid film(int dim, uint64_t seed, double gap, ball balls[2]);

/* Whether a node is this many nodes from every side. */
bool is_inner(const grid *g, int n, int margin);

/* phi must be the distance to the balls, within two cells of them. */
void expect_distances(const grid *g, const ball balls[2], double tolerance);

/* Replaces phi by its distance. */
void redistance_in_place(grid *g, double width);

/* Shifts phi, in equal steps. */
void carry_in_place(grid *g, const double shift[3], int steps, double width);

TCase *values_tests(void);
TCase *lasting_tests(void);
TCase *breaking_tests(void);
TCase *awkward_tests(void);
TCase *host_tests(void);

#endif
