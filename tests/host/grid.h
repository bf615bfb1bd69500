/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Packed arrays with a field on them, shapes with exact geometry, and calls
 * that are the same in 2D and 3D. It uses the public headers only. */
#ifndef KG_TESTS_GRID_H
#define KG_TESTS_GRID_H

#include "random.h"

#include <check.h>
#include <kinkgeom.h>
#include <math.h>
#include <stdbool.h>

#define PI 3.14159265358979323846
#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Check records every assertion that passes, which is slow in a loop over nodes. */
#define expect(condition, ...) ((condition) ? (void)0 : (void)ck_abort_msg(__VA_ARGS__))
#define expect_status(call, wanted) expect_status_at(call, wanted, #call, __FILE__, __LINE__)
#define expect_ok(call) expect_status(call, KG_OK)
#define expect_near(value, wanted, tolerance)                                                      \
    expect_near_at(value, wanted, tolerance, #value, __FILE__, __LINE__)

void expect_status_at(kg_status found, kg_status wanted, const char *what, const char *file,
                      int line);
void expect_near_at(double found, double wanted, double tolerance, const char *what,
                    const char *file, int line);

/* A test case with time to spare on a busy machine. */
TCase *new_case(const char *name);

typedef struct {
    int at[3];
} node;

typedef struct {
    int dim;
    kg_method method;
} variant;

typedef struct {
    int dim;
    int size[3]; /* the last is 1 in 2D */
    int count;
    double h[3];
    double *phi;
    kg_method method;
    kg_field *field;
} grid;

/* A grid of zeros. Node (i, j, k) is at (i h[0], j h[1], k h[2]); null spacings are 1. */
grid grid_new(variant v, int nx, int ny, int nz, const double *h);
grid grid_copy(const grid *g);
void grid_free(grid *g);

/* A new field with the grid's sizes, spacings and method, on another array. */
kg_field *grid_view(const grid *g, const double *phi);

node grid_node(const grid *g, int n);
int grid_offset(const grid *g, node p);

/* True if an axis neighbour within the array is on the other side. */
bool grid_is_interface(const grid *g, int n);

/* A disc or a sphere. */
typedef struct {
    double centre[3];
    double radius;
} ball;

typedef struct {
    double phi, kappa, normal[3];
    double margin; /* how much farther the other ball is */
} truth;

/* phi = min(d1, d2) for two balls, and its geometry, at a node. */
truth grid_truth(const grid *g, const ball balls[2], node p);
void grid_fill_balls(grid *g, const ball balls[2]);

/* Two equal balls in a random orientation, their gap within a cell of the grid's middle. */
void grid_place_pair(const grid *g, uint64_t *seed, double radius, double gap, ball balls[2]);

/* Such a pair, filled in. It gives smooth nodes and kinked ones. */
void grid_fill_pair(grid *g, uint64_t seed, double radius, double gap);

/* Adds uniform noise. */
void grid_roughen(grid *g, uint64_t seed, double amplitude);

kg_status query(const kg_field *field, int dim, node p, kg_result *result);
kg_status query_normal(const kg_field *field, int dim, node p, double *normal);
kg_status query_crossing(const kg_field *field, int dim, node p, int axis, kg_result *result);
double query_curvature(const kg_field *field, int dim, node p);

/* The result at a node, which must succeed. */
kg_result grid_result(const grid *g, int n);

#endif
