/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Tests of the default method's parts, on windows filled from formulas. */
#ifndef KG_TESTS_MODEL_PARTS_H
#define KG_TESTS_MODEL_PARTS_H

#include "host/variants.h"
#include "window.h"

/* phi at a point in cell units, with one free parameter. */
typedef double formula(const double x[3], double parameter);

/* A whole window of square cells. It is overwritten by the next call. */
const kg_window *window_of(int dim, formula *phi, double parameter);

/* The distance to a ball of this radius, which passes 0.3 cells from the node. */
double ball_near_node(const double x[3], double radius);

/* Two balls of radius 20 with this gap, or overlap if it is negative. The node
 * lies 0.1 cells inside the first, at the contact, and the axis is oblique. */
double two_balls(const double x[3], double gap);

/* A wedge that points along y, with its tip 0.3 cells from the node; its sides turn by this angle.
 */
double wedge(const double x[3], double angle);

/* Uniform within this size of zero, and always the same at a node. */
double noise_at(const double x[3], double size);

TCase *fit_tests(void);
TCase *cubic_tests(void);
TCase *trace_tests(void);
TCase *sheet_tests(void);
TCase *lobe_tests(void);
TCase *film_tests(void);
TCase *contour_tests(void);
TCase *vector_tests(void);
TCase *elementary_tests(void);
TCase *facet_tests(void);

#endif
