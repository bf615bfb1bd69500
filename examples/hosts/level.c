/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recipe for a level set whose interface is not at zero: two discs, one cell apart. */
#include "scene.h"

enum { NX = 96, NY = 64 };

static double g[NY][NX];
static double kappa[NY][NX];

int main(void)
{
    const scene discs = {.film = {47.3, 31.6}, .angle = 0.3, .radius = 20};
    for (int n = 0; n < NX * NY; n++) {
        const div_t at = div(n, NX);
        g[at.quot][at.rem] = 0.5 - scene_phi(&discs, at.rem, at.quot, 0);
        kappa[at.quot][at.rem] = NAN;
    }

    kg_field *field = NULL;
    require(kg_field_create_2d(&field, &g[0][0], NX, NY, H, H));
    require(kg_field_set_level(field, 0.5));
    require(kg_field_set_inside(field, KG_INSIDE_POSITIVE));
    require(kg_curvature_band(field, &kappa[0][0]));
    kg_field_destroy(field);

    score nodes = {0};
    for (int j = 0; j < NY; j++)
        for (int i = 0; i < NX; i++)
            score_add(&nodes, &discs, 2, i, j, kappa[j][i]);
    score_print(&nodes, "interface nodes");
    return EXIT_SUCCESS;
}
