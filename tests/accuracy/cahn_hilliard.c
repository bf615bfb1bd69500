/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A phase field as a solver would make it. */
#include "cahn_hilliard.h"

#include <stdlib.h>

static double laplacian(const lattice *mesh, const double *u, int i, int j)
{
    const int row = mesh->size[0];
    const double *at = u + (i + row * j);
    return at[i > 0 ? -1 : 0] + at[i + 1 < row] + at[j > 0 ? -row : 0] +
           at[j + 1 < mesh->size[1] ? row : 0] - 4 * at[0];
}

void cahn_hilliard(lattice *mesh, double width, double time)
{
    const double stiffness = width * width / 2;
    const double dt = 1.6 / (8 * (8 * stiffness + 2.5)); /* 0.8 of the stable step */
    double *u = mesh->phi;
    double *potential = zeroed((size_t)mesh->count, sizeof *potential);
    for (int step = (int)(time / dt); step > 0; step--) {
        for (int j = 0, n = 0; j < mesh->size[1]; j++)
            for (int i = 0; i < mesh->size[0]; i++, n++)
                potential[n] = u[n] * (u[n] * u[n] - 1) - stiffness * laplacian(mesh, u, i, j);
        for (int j = 0, n = 0; j < mesh->size[1]; j++)
            for (int i = 0; i < mesh->size[0]; i++, n++)
                u[n] += dt * laplacian(mesh, potential, i, j);
    }
    free(potential);
}
