/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recipe for a C host whose array has ghost layers, runs fastest in j, and is positive inside. */
#include "scene.h"

enum { NX = 96, NY = 64, G = 4 };

static double phi[NX + 2 * G][NY + 2 * G]; /* cell (i, j) is phi[i + G][j + G] */
static double kappa[NX + 2 * G][NY + 2 * G];

static kg_field *describe_phi(void)
{
    kg_field *field = NULL;
    require(kg_field_create_2d(&field, &phi[0][0], NX + 2 * G, NY + 2 * G, H, H));
    require(kg_field_set_strides(field, (const ptrdiff_t[]){NY + 2 * G, 1}));
    require(kg_field_set_origin(field, (const int[]){-G, -G}));
    require(kg_field_set_ghosts(field, 0, G, G));
    require(kg_field_set_ghosts(field, 1, G, G));
    require(kg_field_set_reach(field, G));
    require(kg_field_set_inside(field, KG_INSIDE_POSITIVE));
    return field;
}

/* What a ghost-fluid solver asks on each edge along x. */
static score visit_crossings(const kg_field *field, const scene *drops)
{
    score total = {0};
    for (int i = 0; i < NX - 1; i++) {
        for (int j = 0; j < NY; j++) {
            if ((phi[i + G][j + G] > 0) == (phi[i + 1 + G][j + G] > 0))
                continue;
            kg_result crossing;
            require(kg_crossing(field, i, j, 0, &crossing));
            score_add(&total, drops, 2, i + crossing.fraction, j, crossing.kappa);
        }
    }
    return total;
}

int main(void)
{
    const scene drops = {.film = {47.3, 31.6}, .angle = 0.3, .radius = 20};
    kg_field *field = describe_phi();

    for (int i = -G; i < NX + G; i++) {
        for (int j = -G; j < NY + G; j++) {
            phi[i + G][j + G] = -scene_phi(&drops, i, j, 0);
            kappa[i + G][j + G] = NAN;
        }
    }
    require(kg_curvature_band(field, &kappa[0][0]));

    score nodes = {0};
    for (int i = 0; i < NX; i++)
        for (int j = 0; j < NY; j++)
            score_add(&nodes, &drops, 2, i, j, kappa[i + G][j + G]);
    score_print(&nodes, "interface nodes");

    const score crossings = visit_crossings(field, &drops);
    score_print(&crossings, "crossings");
    kg_field_destroy(field);
    return EXIT_SUCCESS;
}
