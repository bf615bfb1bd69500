/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_CENTRAL_H
#define KG_CENTRAL_H

#include "geometry.h"
#include "window.h"

/* Central differences among values that are these steps apart, about a node that may be moved by
 * one along each axis. A missing value makes NaN of the Hessian. */
KG_INLINE kg_jet central_jet(int dim, const double *node, const ptrdiff_t step[3],
                             const int move[3], const double h[3])
{
    const double per_h[3] = {1 / h[0], 1 / h[1], 1 / h[2]};
    kg_jet jet = {0};
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const ptrdiff_t s = step[a];
        const double *p = node + move[a] * s;
        const double second = second_difference(p, s);
        jet.gradient[a] = ((p[s] - p[-s]) / 2 - move[a] * second) * per_h[a];
        jet.hessian[a][a] = second * (per_h[a] * per_h[a]);
        KG_UNROLL
        for (int b = 0; b < dim; b++) {
            if (b >= a) /* KG_VECTOR needs fixed bounds */
                continue;
            const ptrdiff_t t = step[b];
            const double *q = p + move[b] * t;
            const double mixed = (q[s + t] + q[-s - t]) - (q[s - t] + q[t - s]);
            jet.hessian[a][b] = jet.hessian[b][a] = mixed * (per_h[a] * per_h[b] / 4);
        }
    }
    return jet;
}

KG_INLINE double hessian_size2(int dim, const kg_jet *jet)
{
    double sum = 0;
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        sum += dot_in(dim, jet->hessian[a], jet->hessian[a]);
    return sum;
}

/* The standard second-order stencil at the window's node, in 2D or 3D. Where an
 * axis neighbour is missing, as on an open boundary, it moves one node inwards.
 * Fails with KG_ERROR_NOT_FINITE if it still needs a missing value. */
kg_status kg_central_geometry(const kg_window *w, kg_geometry *out);

#endif
