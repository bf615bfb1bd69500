/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_ACCURACY_UPWIND_H
#define KG_ACCURACY_UPWIND_H

#include "flow/weno.h"
#include "lattice.h"

/* WENO5's two values for phi's rise over one step of an axis. */
typedef struct {
    double behind, ahead;
} upwind_rises;

/* Beyond the grid, slopes stay as they are. */
static inline upwind_rises upwind_rises_at(const lattice *mesh, const double *phi, int node,
                                           int axis)
{
    const int index = lattice_index(mesh, node, axis);
    const int stride = lattice_stride(mesh, axis);
    double d[6];
    for (int m = 0; m < 6; m++) {
        const int wanted = index + m - 3;
        const int edge = wanted < 0                      ? 0
                         : wanted > mesh->size[axis] - 2 ? mesh->size[axis] - 2
                                                         : wanted;
        const double *from = phi + node + (edge - index) * stride;
        d[m] = from[stride] - from[0];
    }
    return (upwind_rises){weno(d[0], d[1], d[2], d[3], d[4]), weno(d[5], d[4], d[3], d[2], d[1])};
}

#endif
