/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Fifth-order WENO derivatives, in the Hamilton-Jacobi form of Jiang and Peng (2000). */
#ifndef FLOW_WENO_H
#define FLOW_WENO_H

#include <math.h>
#include <stddef.h>

/* Roughness below this share of the squared slope counts as smooth. A lower
 * floor sees weaker kinks, but loses order on a distance function's flat directions. */
#define WENO_FLOOR 1e-3

static inline double square(double x)
{
    return x * x;
}

/* A slope from five successive differences, the third just upwind of the node. */
static inline double weno(double a, double b, double c, double d, double e)
{
    /* The roughness of each of three stencils. The floor's constant part keeps
     * the products below from underflowing. */
    const double least = WENO_FLOOR * (b * b + c * c + d * d) + 1e-50;
    const double r0 = square(least + 13 * square(a - 2 * b + c) + 3 * square(a - 4 * b + 3 * c));
    const double r1 = square(least + 13 * square(b - 2 * c + d) + 3 * square(b - d));
    const double r2 = square(least + 13 * square(c - 2 * d + e) + 3 * square(3 * c - 4 * d + e));

    /* The weights 1/r0, 6/r1 and 3/r2, over a common denominator. */
    const double w0 = r1 * r2;
    const double w1 = 6 * r0 * r2;
    const double w2 = 3 * r0 * r1;
    return (w0 * (2 * a - 7 * b + 11 * c) + w1 * (5 * c + 2 * d - b) + w2 * (2 * c + 5 * d - e)) /
           (6 * (w0 + w1 + w2));
}

/* The change of q over one `step` at q[0], from q[-3 step] to q[2 step]. */
static inline double weno_difference(const double *q, ptrdiff_t step)
{
    return weno(q[-2 * step] - q[-3 * step], q[-step] - q[-2 * step], q[0] - q[-step],
                q[step] - q[0], q[2 * step] - q[step]);
}

/* speed * dq/dx * h along the axis of `step`, differenced from upwind. The side is
 * chosen by weights of 0 and 1, not by a branch, so that loops over this vectorise. */
static inline double weno_transport(const double *q, ptrdiff_t step, double speed)
{
    const double low = 0.5 + copysign(0.5, speed);
    const double high = 1 - low;
    const double d[6] = {
        q[-2 * step] - q[-3 * step], q[-step] - q[-2 * step],  q[0] - q[-step], q[step] - q[0],
        q[2 * step] - q[step],       q[3 * step] - q[2 * step]};
    return speed * weno(low * d[0] + high * d[5], low * d[1] + high * d[4],
                        low * d[2] + high * d[3], low * d[3] + high * d[2],
                        low * d[4] + high * d[1]);
}

#endif
