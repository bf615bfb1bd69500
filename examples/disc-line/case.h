/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The static case of K. Y. Lervåg, "Calculation of interface curvature with the
 * level-set method": a disc just above a straight line, and each method's
 * errors on it. */
#ifndef DISC_LINE_CASE_H
#define DISC_LINE_CASE_H

#include "common/grid.h"

#include <kinkgeom.h>
#include <stdbool.h>

/* Nodes are the centres of 101 x 101 cells, so the middle one lies on the line. */
enum { CELLS = 101, NODES = CELLS * CELLS, MIDDLE = CELLS / 2 };

/* Central differences, the paper's spline and the default, in that order. */
enum { METHODS = 3 };

/* What analysis gives at a node, for the nearer of the two bodies. */
typedef struct {
    double kappa;
    double normal[2];
    bool of_disc;
    bool ambiguous; /* within 0.05 cells of equidistant: the node belongs to neither */
    bool interface; /* an axis neighbour is on the other side */
    bool near_gap;  /* in the window that the picture of normals shows */
} exact_node;

typedef struct {
    double gap;       /* in cells */
    double angle;     /* of the line to the grid, in degrees */
    double centre[2]; /* of the disc, as node indices */
    uniform_grid grid;
    double phi[NODES];
    exact_node exact[NODES];
} static_case;

/* The window around the gap reaches this many cells from the middle node. */
enum { WINDOW_X = 8, WINDOW_Y = 5 };

typedef struct {
    double worst;
    double rms;
} error_norms;

typedef struct {
    kg_method method;
    double kappa[NODES];          /* NaN away from the interface */
    double normal[NODES][2];      /* at the interface and near the gap */
    error_norms kappa_error;      /* at interface nodes */
    error_norms normal_error;     /* at interface nodes, in degrees */
    error_norms gap_normal_error; /* at all nodes near the gap, in degrees */
} solution;

void case_build(static_case *c, double gap, double angle);

kg_status case_solve(const static_case *c, kg_method method, solution *s);

/* In degrees. A normal of zero length says nothing, and counts as a right angle. */
double normal_error(const static_case *c, const solution *s, int node);

#endif
