/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The interface as the solver sees it: crossings, curvature and normals. */
#ifndef FLOW_GEOMETRY_H
#define FLOW_GEOMETRY_H

#include "band.h"
#include "problem.h"

/* Where the interface passes between two cell centres. */
typedef struct {
    ptrdiff_t face; /* between cell `face` and the one before it along `axis` */
    int axis;
    double fraction; /* of the way from that earlier cell */
    double kappa;
} Crossing;

typedef struct {
    Crossing *crossings;
    size_t crossing_count;
    double *normal[2]; /* at the band's inner nodes */
    double seconds;    /* processor time spent in geometry_update() */

    kg_field *field;
    bool per_crossing;
    double *node_kappa;
} Geometry;

/* phi must outlive the geometry, which is to be destroyed even after a failure. */
kg_status geometry_create(Geometry *geometry, const Grid *grid, const double *phi,
                          Numerics numerics);
void geometry_destroy(Geometry *geometry);

/* To be called whenever phi has changed. */
kg_status geometry_update(Geometry *geometry, const Grid *grid, const Band *band,
                          const double *phi);

#endif
