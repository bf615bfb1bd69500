/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The cell is scaled to the unit cube and reflected, so that the plane is m . x = alpha with
 * 0 <= m[0] <= m[1] <= m[2] and the share is at most a half. */
#include "facet.h"

#include "model/ramp.h"

#include <float.h>
#include <math.h>

enum { NEWTON_STEPS = 12 };
static const double SETTLED = 1e-9;

/* The area of the unit square below m[0] x + m[1] y = alpha, and its integral over alpha. */
static void square_below(const double m[3], double alpha, double *area, double *integral)
{
    const double sum = m[0] + m[1];
    const double a = greater(lesser(alpha, sum - alpha), 0);
    const double past = a - m[0] / 2;
    *area = *integral = 0;
    if (a > m[0]) {
        *area = past / m[1];
        *integral = (past * past / 2 + m[0] * m[0] / 24) / m[1];
    } else if (a > 0) {
        *area = a / m[0] * a / (2 * m[1]);
        *integral = *area * a / 3;
    }
    if (alpha > sum / 2) {
        *area = 1 - *area;
        *integral += alpha - sum / 2;
    }
}

/* The volume is convex in alpha up to the centre, so Newton's method converges from either side.
 * It starts from the best of the answers for a slab, a wedge and a corner. */
static double plane_constant(const double m[3], double share)
{
    const double volume = share * m[2];
    const double corner = 6 * m[0] * m[1] * volume;
    double alpha = greater(volume, sqrt(2 * m[1] * volume));
    if (corner > alpha * alpha * alpha)
        alpha = cbrt(corner);
    for (int step = 0; step < NEWTON_STEPS; step++) {
        double area[2];
        double integral[2];
        alpha = lesser(alpha, (m[0] + m[1] + m[2]) / 2);
        square_below(m, alpha, &area[0], &integral[0]);
        square_below(m, alpha - m[2], &area[1], &integral[1]);
        const double change = (volume - (integral[0] - integral[1])) / (area[0] - area[1]);
        alpha += change;
        if (fabs(change) < SETTLED)
            break;
    }
    return alpha;
}

/* Moments about the unit square's centre, in its coordinates u and v. */
enum { AREA, U, V, UU, UV, VV, MOMENTS };

/* Adds a multiple of those of the part below m[0] x + m[1] y = alpha. Over the lesser part, y's are
 * at most cubic in x, so two of Gauss's points give them exactly. */
static void add_moments(const double m[3], double alpha, double times, double sum[MOMENTS])
{
    const double a = lesser(alpha, m[0] + m[1] - alpha);
    const double way = a < alpha ? -1 : 1;
    if (way < 0) {
        sum[AREA] += times;
        sum[UU] += times / 12;
        sum[VV] += times / 12;
    }
    const double width = a > m[0] ? 1 : a / m[0];
    for (int point = -1; point <= 1 && a > 0; point += 2) {
        const double x = width * (1 + point * sqrt(1.0 / 3)) / 2;
        const double height = (a - m[0] * x) / m[1];
        const double area = times * way * width * height / 2;
        const double u = way * (x - 0.5);
        const double v = way * (height - 1) / 2;
        sum[AREA] += area;
        sum[U] += area * u;
        sum[V] += area * v;
        sum[UU] += area * u * u;
        sum[UV] += area * u * v;
        sum[VV] += area * (v * v + height * height * (1.0 / 12));
    }
}

kg_facet kg_facet_of(const double size[3], const double normal[3], double share)
{
    int axis[3] = {0, 1, 2};
    double m[3];
    for (int a = 0; a < 3; a++) {
        const double next = fabs(normal[a]) * size[a];
        int b = a;
        for (; b > 0 && m[b - 1] > next; b--) {
            m[b] = m[b - 1];
            axis[b] = axis[b - 1];
        }
        m[b] = next;
        axis[b] = a;
    }
    const double alpha = plane_constant(m, lesser(share, 1 - share));

    /* Seen along the steepest axis, the facet lies between the lines where z is 0 and 1. */
    double sum[MOMENTS] = {0};
    add_moments(m, alpha, 1, sum);
    add_moments(m, alpha - m[2], -1, sum);
    const double per_area = 1 / sum[AREA];
    const double u = sum[U] * per_area;
    const double v = sum[V] * per_area;
    const double wide = sqrt(greater(sum[UU] * per_area - u * u, DBL_EPSILON));
    const double slant = (sum[UV] * per_area - u * v) / wide;
    const double high = sqrt(greater(sum[VV] * per_area - v * v - slant * slant, 0));
    const double seen[3][2] = {{u, v}, {wide, slant}, {0, high}};

    kg_facet facet = {.area = sum[AREA] * size[axis[0]] * size[axis[1]] / fabs(normal[axis[2]])};
    double *vector[3] = {facet.centroid, facet.spread[0], facet.spread[1]};
    for (int n = 0; n < 3; n++) {
        const double level = n == 0 ? alpha - (m[0] + m[1] + m[2]) / 2 : 0;
        const double z = (level - m[0] * seen[n][0] - m[1] * seen[n][1]) / m[2];
        for (int b = 0; b < 3; b++) {
            const double side = (normal[axis[b]] < 0) == (share > 0.5) ? 1 : -1;
            vector[n][axis[b]] = side * size[axis[b]] * (b < 2 ? seen[n][b] : z);
        }
    }
    return facet;
}
