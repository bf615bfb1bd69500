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
    double seconds;    /* processor time spent in the library */

    kg_field *field;
    bool per_crossing;
    double *node_kappa;
} Geometry;

/* phi must outlive the geometry, which is to be destroyed even after a failure. */
kg_status geometry_create(Geometry *geometry, const Grid *grid, const double *phi,
                          const Problem *problem);
void geometry_destroy(Geometry *geometry);

/* To be called whenever phi has changed. */
kg_status geometry_update(Geometry *geometry, const Grid *grid, const Band *band,
                          const double *phi);

/* Writes the interior of `distance`: to phi's interface, up to BAND_CELLS cells from it. */
kg_status geometry_redistance(Geometry *geometry, const Grid *grid, double *distance);

/* Likewise, once the interface has moved with a velocity that is given at the nodes. */
kg_status geometry_transport(Geometry *geometry, const Grid *grid, double *const velocity[2],
                             double dt, double *distance);

/* The signed distance from any position, measured from the first node; NaN if none is found. */
double geometry_distance(const Geometry *geometry, const double position[2]);

/* Whether a film of the outside fluid passes between an inside node and the next along an axis,
 * which is inside too. No change of sign shows such a film. */
bool geometry_film_between(const Geometry *geometry, const Grid *grid, const double *phi,
                           ptrdiff_t c, int axis);

#endif
