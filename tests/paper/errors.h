/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The errors of the spline method on shapes with exact geometry. */
#ifndef KG_TESTS_PAPER_ERRORS_H
#define KG_TESTS_PAPER_ERRORS_H

#include "host/grid.h"

typedef struct {
    double kappa, degrees; /* the largest errors of curvature and normal */
    double squares;        /* the sum of the curvature's squared errors */
    int nodes, fitted;
} errors;

void add_error(errors *e, const kg_result *found, const truth *exact);

/* At the interface nodes within 6 nodes of the gap between two discs, over random
 * placements, with dx = 1. A mu of 0 keeps the default. */
errors pair_errors(double radius, double gap, double dy, double mu, int trials);

#endif
