/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The suite of the paper's method, and its small grids. */
#include "steps.h"

#include "runner.h"

static const variant SPLINE = {2, KG_METHOD_SPLINE};

grid sampled(double (*shape)(double x, double y), double dx, double dy)
{
    grid g = grid_new(SPLINE, SIZE, SIZE, 1, (double[]){dx, dy});
    for (int j = -MID; j <= MID; j++)
        for (int i = -MID; i <= MID; i++)
            *at(&g, i, j) = shape(i * dx, j * dy);
    return g;
}

grid filled(double value)
{
    grid g = grid_new(SPLINE, SIZE, SIZE, 1, NULL);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = value;
    return g;
}

double *at(const grid *g, int i, int j)
{
    return &g->phi[MID + i + SIZE * (MID + j)];
}

void add_test_cases(Suite *suite)
{
    TCase *const cases[] = {quality_tests(),  direction_tests(), locate_tests(),
                            trace_tests(),    spline_tests(),    sturm_tests(),
                            distance_tests(), curvature_tests(), refusal_tests()};
    for (int k = 0; k < COUNT(cases); k++)
        suite_add_tcase(suite, cases[k]);
}
