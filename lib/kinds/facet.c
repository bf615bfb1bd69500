/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The cell is scaled to the unit cube and reflected, so that the plane is m . x = alpha with
 * 0 <= m[0] <= m[1] <= m[2] and the share is at most a half. */
#include "facet.h"

#include "model/ramp.h"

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
    double alpha =
        greater(volume, greater(sqrt(2 * m[1] * volume), cbrt(6 * m[0] * m[1] * volume)));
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

/* Keeps the part of a polygon where way * (z - limit) <= 0. */
static kg_facet clip(const kg_facet *whole, double limit, double way)
{
    kg_facet part = {0};
    for (int c = 0; c < whole->count; c++) {
        const double *p = whole->corner[c];
        const double *q = whole->corner[c + 1 < whole->count ? c + 1 : 0];
        const double over[2] = {way * (p[2] - limit), way * (q[2] - limit)};
        for (int cut = 0; cut < 2 && part.count < FACET_CORNERS_MAX; cut++) {
            if (cut ? (over[0] > 0) == (over[1] > 0) : over[0] > 0)
                continue;
            const double t = cut ? over[0] / (over[0] - over[1]) : 0;
            for (int a = 0; a < 3; a++)
                part.corner[part.count][a] = p[a] + t * (q[a] - p[a]);
            part.count++;
        }
    }
    return part;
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

    kg_facet cube = {.count = 4, .corner = {{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
    for (int c = 0; c < cube.count; c++)
        cube.corner[c][2] = (alpha - m[0] * cube.corner[c][0] - m[1] * cube.corner[c][1]) / m[2];
    cube = clip(&cube, 0, -1);
    cube = clip(&cube, 1, 1);

    kg_facet facet = {.count = cube.count};
    for (int b = 0; b < 3; b++) {
        const double side = (normal[axis[b]] < 0) == (share > 0.5) ? 1 : -1;
        for (int c = 0; c < cube.count; c++)
            facet.corner[c][axis[b]] = side * size[axis[b]] * (cube.corner[c][b] - 0.5);
    }
    return facet;
}
