/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The velocity between the faces that hold it. */
#include "parts.h"

#include <math.h>

/* The weights of the four values at floor(x) - 1 ... floor(x) + 2 in a B-spline. */
static void cubic_weights(double x, double weight[4])
{
    const double s = x - floor(x);
    const double r = 1 - s;
    weight[0] = r * r * r / 6;
    weight[1] = (4 - 3 * s * s * (1 + r)) / 6;
    weight[2] = (4 - 3 * r * r * (1 + s)) / 6;
    weight[3] = s * s * s / 6;
}

/* Likewise for the three at round(x) - 1 ... round(x) + 1. */
static void quadratic_weights(double x, double weight[3])
{
    const double s = x - round(x);
    weight[0] = (0.5 - s) * (0.5 - s) / 2;
    weight[1] = 0.75 - s * s;
    weight[2] = (0.5 + s) * (0.5 + s) / 2;
}

/* B-splines blur by h^2/6 times the Laplacian; this takes as much away beforehand. */
static double sharpened(const Grid *grid, const double *u)
{
    return u[0] - (u[-1] + u[1] + u[-grid->step[1]] + u[grid->step[1]] - 4 * u[0]) / 6;
}

/* B-splines one degree higher along the component than across it turn a velocity without discrete
 * divergence into one without any, so the interface keeps its area. */
double velocity_at(const Flow *flow, int a, const double point[2])
{
    const Grid *grid = &flow->grid;
    const double along = point[a] + 0.5;
    const double across = point[1 - a];
    double cubic[4];
    double quadratic[3];
    cubic_weights(along, cubic);
    quadratic_weights(across, quadratic);
    const double *u = flow->u[a] + grid_at(grid, 0, 0) + ((int)floor(along) - 1) * grid->step[a] +
                      ((int)round(across) - 1) * grid->step[1 - a];
    double sum = 0;
    for (int k = 0; k < 4; k++)
        for (int m = 0; m < 3; m++)
            sum += cubic[k] * quadratic[m] *
                   sharpened(grid, u + k * grid->step[a] + m * grid->step[1 - a]);
    return sum;
}
