/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Every method in every dimension it has, and the fields that most tests run them on. */
#ifndef KG_TESTS_VARIANTS_H
#define KG_TESTS_VARIANTS_H

#include "grid.h"

/* A loop test's index picks one. The first VARIANTS_2D are the 2D ones. */
enum { VARIANTS_2D = 3, VARIANTS = 5 };
extern const variant VARIANT[VARIANTS];

/* What outputs hold before a call, to show that it left them alone. */
#define UNTOUCHED (-777.0)

/* Two balls a cell apart on a small grid of unequal sizes and spacings, with noise
 * on its last third: smooth, kinked and rough nodes, and every edge cut. */
grid mixed_grid(variant v);

/* One ball whose surface passes near the middle of a small grid; `exact` is for grid_truth(). */
grid cap_grid(variant v, const double *h, double radius, ball exact[2]);

/* Nine nodes along each axis, all of one value. */
grid constant_grid(variant v, double value);

/* The sampled nodes must succeed, with finite values and a normal that is unit, or zero and
 * flagged. */
void expect_finite(const grid *g);

/* True for every node in 2D and a scattered fifth in 3D, where queries cost more. */
bool is_sampled(const grid *g, int n);

/* An array of UNTOUCHED, to be freed. */
double *untouched_array(int count);
void expect_untouched(const double *values, int count);

/* Makes each kind of query, with crossings along one axis, and asserts nothing. `out` gets
 * ANSWERS arrays of the grid's size: band, normal, crossing, node and list. */
enum { ANSWERS = 5 };
void query_everything(const grid *g, int axis, double *out);

/* The two queries must have the same status and the same bits. */
void expect_same(const kg_field *a, node p, const kg_field *b, node q, int dim);

/* expect_same() at the sampled nodes of a grid. */
void expect_same_field(const grid *g, const kg_field *other);

#endif
