/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recipe for a phase field or a conservative level set: two discs, one cell apart. */
#include "scene.h"

enum { NX = 96, NY = 64 };

static double c[NY][NX]; /* 1 in the discs and 0 outside */
static double kappa[NY][NX];
static double distance[NY][NX];

int main(void)
{
    const scene discs = {.film = {47.3, 31.6}, .angle = 0.3, .radius = 20};
    for (int j = 0; j < NY; j++) {
        for (int i = 0; i < NX; i++) {
            c[j][i] = 1 / (1 + exp(scene_phi(&discs, i, j, 0) / (0.5 * H)));
            kappa[j][i] = NAN;
        }
    }

    kg_field *field = NULL;
    require(kg_field_create_2d(&field, &c[0][0], NX, NY, H, H));
    require(kg_field_set_profile(field, KG_PROFILE_DIFFUSE, 0, 1));
    require(kg_curvature_band(field, &kappa[0][0]));
    require(kg_redistance(field, 4 * H, &distance[0][0]));
    kg_field_destroy(field);

    score nodes = {0};
    score cells = {0};
    for (int j = 0; j < NY; j++) {
        for (int i = 0; i < NX; i++) {
            const double exact = scene_phi(&discs, i, j, 0);
            score_add(&nodes, &discs, 2, i, j, kappa[j][i]);
            if (fabs(exact) < 4 * H)
                cells =
                    (score){cells.count + 1, fmax(cells.worst, fabs(distance[j][i] - exact) / H)};
        }
    }
    score_print(&nodes, "interface nodes");
    score_print(&cells, "distances");
    return EXIT_SUCCESS;
}
