/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The reinitialisation equation of Sussman, Smereka and Osher (1994), in 2D and 3D. */
#include "sussman.h"

#include "upwind.h"

#include <stdlib.h>

static const double PSEUDO_STEP = 0.3;

/* The square of the upwind difference along an axis. */
static double upwind2(const lattice *mesh, const double *phi, int node, int axis, double sign)
{
    const upwind_rises rise = upwind_rises_at(mesh, phi, node, axis);
    const double behind = sign * rise.behind;
    const double ahead = -sign * rise.ahead;
    const double steeper = behind > ahead ? behind : ahead;
    return steeper > 0 ? steeper * steeper : 0;
}

static void euler(const lattice *mesh, const double *start, const double *phi, double *next)
{
    const double h = mesh->spacing[0];
    for (int node = 0; node < mesh->count; node++) {
        double slope2 = 0;
        for (int axis = 0; axis < mesh->dimension; axis++)
            slope2 += upwind2(mesh, phi, node, axis, copysign(1, start[node]));
        const double sign = start[node] / sqrt(start[node] * start[node] + h * h);
        next[node] = phi[node] - PSEUDO_STEP * sign * (sqrt(slope2) - h);
    }
}

void sussman(lattice *mesh, int steps)
{
    lattice start = lattice_copy(mesh);
    double *first = zeroed(mesh->count, sizeof(double));
    double *second = zeroed(mesh->count, sizeof(double));
    for (int step = 0; step < steps; step++) {
        euler(mesh, start.phi, mesh->phi, first);
        euler(mesh, start.phi, first, second);
        for (int node = 0; node < mesh->count; node++)
            mesh->phi[node] = (mesh->phi[node] + second[node]) / 2;
    }
    free(second);
    free(first);
    lattice_free(&start);
}
