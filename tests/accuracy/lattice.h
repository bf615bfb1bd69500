/* SPDX-License-Identifier: GPL-3.0-or-later */
/* An array of phi with the library's view of it, in two or three dimensions.
 * Nodes are numbered as they are stored, the first index fastest. */
#ifndef KG_ACCURACY_LATTICE_H
#define KG_ACCURACY_LATTICE_H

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
} lattice;

/* Zeroed memory. A measurement cannot go on without it, so failure ends the program. */
void *zeroed(size_t count, size_t size);

/* Ends the program if a call that cannot fail on sound input has failed. */
void expect_ok(kg_status status);

/* A grid of zeros, with its first node at the scene's origin. */
lattice lattice_make(int dimension, const int size[3], const double spacing[3]);

/* A grid of `nodes` along each axis, whose middle is the scene's origin. */
lattice lattice_cube(int dimension, int nodes, double spacing);

lattice lattice_copy(const lattice *mesh);

/* A 2D lattice repeated along a new, periodic axis; and where one of its nodes is in that. */
lattice lattice_extrude(const lattice *plane, int axis);
int lattice_extruded_node(const lattice *solid, int axis, int node);

void lattice_free(lattice *mesh);
void lattice_fill(lattice *mesh, const scene *world);

int lattice_stride(const lattice *mesh, int axis);
int lattice_index(const lattice *mesh, int node, int axis);
vector lattice_position(const lattice *mesh, int node);

/* Whether the interface crosses the edge from a node to the next along an axis. */
bool lattice_is_crossed(const lattice *mesh, int node, int axis);
bool lattice_is_interface(const lattice *mesh, int node);

/* The library's answers. After a failure their numbers are NaN. */
kg_result lattice_node(const lattice *mesh, int node);
kg_result lattice_crossing(const lattice *mesh, int node, int axis);

/* A result's normal, in the scene's axes. */
vector lattice_normal(const lattice *mesh, const kg_result *result);

#endif
