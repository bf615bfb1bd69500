/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recipe for an axisymmetric, cell-centred host: two spheres on the axis, one cell apart. */
#include "scene.h"

enum { NZ = 96, NR = 32 };

static double phi[NR][NZ]; /* cell (i, j) lies at z = i H, r = (j + 1/2) H */
static double kappa[NR][NZ];

int main(void)
{
    const scene spheres = {.film = {47.3}, .radius = 20};
    for (int j = 0; j < NR; j++) {
        for (int i = 0; i < NZ; i++) {
            phi[j][i] = scene_phi(&spheres, i, j + 0.5, 0);
            kappa[j][i] = NAN;
        }
    }

    kg_field *field = NULL;
    require(kg_field_create_2d(&field, &phi[0][0], NZ, NR, H, H));
    require(kg_field_set_axisymmetric(field, 1, H / 2));
    require(kg_curvature_band(field, &kappa[0][0]));
    kg_field_destroy(field);

    score nodes = {0};
    for (int j = 0; j < NR; j++)
        for (int i = 0; i < NZ; i++)
            score_add(&nodes, &spheres, 3, i, j + 0.5, kappa[j][i]);
    score_print(&nodes, "interface nodes");
    return EXIT_SUCCESS;
}
