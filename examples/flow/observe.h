/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Measurements of a flow. None of them changes it. */
#ifndef FLOW_OBSERVE_H
#define FLOW_OBSERVE_H

#include "common/grid.h"
#include "flow.h"

typedef struct {
    double low, high;
} Range;

typedef struct {
    double time;
    int bodies;     /* edge-connected regions of inside nodes */
    int holes;      /* such regions of outside nodes, beyond the first */
    double area;    /* inside the contour */
    double min_gap; /* between two bodies, in cells; 0 with fewer than two */
    Range kappa;
    double centroid_y, mean_v; /* means over the inside */
    double circularity;        /* the perimeter of a circle of that area, over the contour's */
    double max_speed;
} Observation;

Observation observe(const Flow *flow);

/* The extremes of the curvatures that the library last returned; 0 if there were none. */
Range curvature_range(const Flow *flow);

/* A new array of the curvature at the interface nodes, and 0 elsewhere. If the solver
 * asks about crossings, a node shows its nearest one. */
double *curvature_array(const Flow *flow);

/* The cell centres, as the drawing and VTK code wants them. */
uniform_grid centre_grid(const Flow *flow);

#endif
