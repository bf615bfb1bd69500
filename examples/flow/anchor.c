/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Distances at the interface nodes, which hold the contour in place while the
 * rest of the band is reinitialised.
 *
 * Where phi is smooth, the distance is to the zero contour of a polynomial
 * interpolant (Chopp, 2001). Near a kink no interpolant can be trusted, so the
 * nodes keep their values, or share one factor if the slope is far from 1. */
#include "anchor.h"

#include <math.h>
#include <stdlib.h>

/* The interpolant's nodes along each axis: degree 6. */
enum { SPAN = 2 * GHOSTS + 1, NEWTON_STEPS = 5 };

/* Trust in the interpolant fades between these fifth differences, relative to
 * the slope. Higher ones let kinks move the contour; lower ones shut out small drops. */
static const double SMOOTH = 0.02;
static const double ROUGH = 0.06;

/* The distance is taken to be uncertain by this share of the fifth difference, and
 * values that close to it stay. Less makes a drop at rest creep; more keeps noise. */
static const double UNCERTAINTY = 0.03;

/* Rescaling near kinks sets in between these errors of the slope. The slope's
 * estimate is crude there, and following it more closely would shake the contour. */
static const double SLOPE_TOLERATED = 0.1;
static const double SLOPE_CORRECTED = 0.3;

static double ramp(double x, double from, double to)
{
    return clamp((x - from) / (to - from), 0, 1);
}

/* The Lagrange basis on the nodes -GHOSTS..GHOSTS, and its derivative, at x. */
static void lagrange(double x, double value[SPAN], double slope[SPAN])
{
    for (int a = 0; a < SPAN; a++) {
        double product = 1;
        double derivative = 0;
        double scale = 1;
        for (int b = 0; b < SPAN; b++)
            if (b != a) {
                derivative = derivative * (x - (b - GHOSTS)) + product;
                product *= x - (b - GHOSTS);
                scale *= a - b;
            }
        value[a] = product / scale;
        slope[a] = derivative / scale;
    }
}

/* The distance in cells from the node at `phi` to the interpolant's zero contour. */
static double interpolant_distance(const Grid *grid, const double *phi)
{
    double x = 0;
    double y = 0;
    for (int step = 0; step < NEWTON_STEPS; step++) {
        double basis[2][SPAN];
        double slope[2][SPAN];
        lagrange(x, basis[0], slope[0]);
        lagrange(y, basis[1], slope[1]);
        double p = 0;
        double px = 0;
        double py = 0;
        for (int b = 0; b < SPAN; b++)
            for (int a = 0; a < SPAN; a++) {
                const double value = phi[(a - GHOSTS) + (b - GHOSTS) * grid->step[1]];
                p += value * basis[0][a] * basis[1][b];
                px += value * slope[0][a] * basis[1][b];
                py += value * basis[0][a] * slope[1][b];
            }
        /* Go to the nearest point of the contour as linearised here. */
        const double along = (x * px + y * py - p) / (px * px + py * py);
        x = along * px;
        y = along * py;
    }
    return hypot(x, y);
}

/* The largest fifth difference on the rows and columns through and beside a node. */
static double roughness(const Grid *grid, const double *phi)
{
    double largest = 0;
    for (int axis = 0; axis < 2; axis++)
        for (int line = -1; line <= 1; line++)
            for (int first = -3; first <= -2; first++) {
                const ptrdiff_t s = grid->step[axis];
                const double *q = phi + line * grid->step[1 - axis] + first * s;
                const double fifth =
                    q[5 * s] - q[0] - 5 * (q[4 * s] - q[s]) + 10 * (q[3 * s] - q[2 * s]);
                largest = fmax(largest, fabs(fifth));
            }
    return largest;
}

/* |grad phi| from the steeper side along each axis: a ridge flattens the other. */
static double steepest_slope(const Grid *grid, const double *phi)
{
    const ptrdiff_t up = grid->step[1];
    return hypot(fmax(fabs(phi[1] - phi[0]), fabs(phi[-1] - phi[0])),
                 fmax(fabs(phi[up] - phi[0]), fabs(phi[-up] - phi[0]))) /
           grid->h;
}

/* Its mean over the interface nodes nearby, so that both ends of an edge see much the same. */
static double shared_slope(const Grid *grid, const double *phi, ptrdiff_t c)
{
    double sum = 0;
    int count = 0;
    for (int b = -2; b <= 2; b++)
        for (int a = -2; a <= 2; a++) {
            const ptrdiff_t other = c + a + b * grid->step[1];
            if (is_interface_node(grid, phi, other)) {
                sum += steepest_slope(grid, phi + other);
                count++;
            }
        }
    return sum / count;
}

static double anchored_value(const Grid *grid, const double *phi, ptrdiff_t c)
{
    const double slope = shared_slope(grid, phi, c);
    const double correction = ramp(fabs(slope - 1), SLOPE_TOLERATED, SLOPE_CORRECTED);
    const double rescaled = phi[c] / (correction * slope + (1 - correction));

    const double fifth = roughness(grid, phi + c) / slope;
    const double trust = ramp(fifth / grid->h, ROUGH, SMOOTH);
    if (trust == 0)
        return rescaled;
    /* The contour cuts one of the node's edges, so a search that ends farther away has failed. */
    const double cells = interpolant_distance(grid, phi + c);
    if (!(cells > 0 && cells < 1.01))
        return rescaled;
    const double distance = copysign(cells * grid->h, phi[c]);
    const double doubt = UNCERTAINTY * fifth;
    return trust * clamp(phi[c], distance - doubt, distance + doubt) + (1 - trust) * rescaled;
}

void anchor_interface(const Grid *grid, Nodes interface, double *phi)
{
    double *value = allocate(interface.count, sizeof(double));
    for (size_t k = 0; k < interface.count; k++)
        value[k] = anchored_value(grid, phi, interface.at[k]);
    for (size_t k = 0; k < interface.count; k++)
        phi[interface.at[k]] = value[k];
    free(value);
    grid_fill_ghosts(grid, phi);
}
