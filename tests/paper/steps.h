/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The tests of the paper's steps, all through kinkgeom/paper.h. */
#ifndef KG_TESTS_PAPER_STEPS_H
#define KG_TESTS_PAPER_STEPS_H

#include "host/grid.h"

#include <kinkgeom/paper.h>

/* The square grids of most tests, and their middle node. */
enum { SIZE = 15, MID = 7 };

/* phi = shape(x, y) about the middle node, with the spline method. */
grid sampled(double (*shape)(double x, double y), double dx, double dy);

/* A constant, for a test to draw on. */
grid filled(double value);

/* The value at an offset from the middle node. */
double *at(const grid *g, int i, int j);

TCase *quality_tests(void);
TCase *direction_tests(void);
TCase *locate_tests(void);
TCase *trace_tests(void);
TCase *spline_tests(void);
TCase *sturm_tests(void);
TCase *distance_tests(void);
TCase *curvature_tests(void);
TCase *refusal_tests(void);

#endif
