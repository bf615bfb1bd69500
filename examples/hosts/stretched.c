/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recipe for a stretched grid: two discs, one cell apart where the cells are finest. */
#include "scene.h"

enum { NX = 72, NY = 64 };

static double x[NX]; /* where each column of nodes lies */
static double phi[NY][NX];
static double kappa[NY][NX];

int main(void)
{
    const scene discs = {.film = {0.3, 31.6}, .angle = 0.3, .radius = 20};
    for (int i = 0; i < NX; i++)
        x[i] = 25 * H * sinh((i - NX / 2.0) / 25);
    for (int j = 0; j < NY; j++) {
        for (int i = 0; i < NX; i++) {
            phi[j][i] = scene_phi(&discs, x[i] / H, j, 0);
            kappa[j][i] = NAN;
        }
    }

    kg_field *field = NULL;
    require(kg_field_create_2d(&field, &phi[0][0], NX, NY, H, H));
    require(kg_field_set_coordinates(field, 0, x));
    require(kg_curvature_band(field, &kappa[0][0]));
    kg_field_destroy(field);

    score nodes = {0};
    for (int j = 0; j < NY; j++)
        for (int i = 0; i < NX; i++)
            score_add(&nodes, &discs, 2, x[i] / H, j, kappa[j][i]);
    score_print(&nodes, "interface nodes");
    return EXIT_SUCCESS;
}
