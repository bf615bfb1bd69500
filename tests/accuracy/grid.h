/* SPDX-License-Identifier: GPL-3.0-or-later */
/* An array of phi with the library's view of it, in two or three dimensions.
 * Nodes are numbered as they are stored, the first index fastest. */
#ifndef KG_ACCURACY_GRID_H
#define KG_ACCURACY_GRID_H

#include "scene.h"

#include <kinkgeom.h>

typedef struct {
    int dimension;
    int size[3]; /* 1 along the third axis in 2D */
    int count;
    double spacing[3];
    pose frame; /* from the grid's axes, with the first node at zero, to the scene */
    double *phi;
    kg_field *field;
} grid;

/* Zeroed memory. A measurement cannot go on without it, so failure ends the program. */
void *allocate(size_t count, size_t size);

/* Ends the program if a call that cannot fail on sound input has failed. */
void expect_ok(kg_status status);

/* A grid of zeros, with its first node at the scene's origin. */
grid grid_make(int dimension, const int size[3], const double spacing[3]);

/* A grid of `nodes` along each axis, whose middle is the scene's origin. */
grid grid_cube(int dimension, int nodes, double spacing);

grid grid_copy(const grid *mesh);
void grid_free(grid *mesh);
void grid_fill(grid *mesh, const scene *world);

int grid_stride(const grid *mesh, int axis);
int grid_index(const grid *mesh, int node, int axis);
vector grid_position(const grid *mesh, int node);

/* Whether the interface crosses the edge from a node to the next along an axis. */
bool grid_is_crossed(const grid *mesh, int node, int axis);
bool grid_is_interface(const grid *mesh, int node);

/* The library's answers. After a failure their numbers are NaN. */
kg_result grid_node(const grid *mesh, int node);
kg_result grid_crossing(const grid *mesh, int node, int axis);

/* A result's normal, in the scene's axes. */
vector grid_normal(const grid *mesh, const kg_result *result);

#endif
