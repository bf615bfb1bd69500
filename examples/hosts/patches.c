/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recipe for a host that keeps phi on equal patches, in single precision: one field serves them
 * all, and the results are those of a single array. */
#include "scene.h"

enum { SIZE = 16, G = 4, WIDE = SIZE + 2 * G, COLUMNS = 6, ROWS = 4, PATCHES = COLUMNS * ROWS };

typedef struct {
    int first[2];             /* the global index of the first interior cell */
    float phi[WIDE * WIDE];   /* with ghosts */
    float kappa[SIZE * SIZE]; /* without */
} patch;

static void find_curvature(patch patches[PATCHES])
{
    kg_field *field = NULL;
    require(kg_field_create_2d_float(&field, patches[0].phi, WIDE, WIDE, H, H));
    require(kg_field_set_reach(field, G));
    for (patch *p = patches; p < patches + PATCHES; p++) {
        const int origin[2] = {p->first[0] - G, p->first[1] - G};
        const int last[2] = {p->first[0] + SIZE - 1, p->first[1] + SIZE - 1};
        require(kg_field_set_data_float(field, p->phi));
        require(kg_field_set_origin(field, origin));
        require(kg_curvature_box_float(field, p->first, last, p->kappa, NULL));
    }
    kg_field_destroy(field);
}

/* Fills an array of nx by ny cells and their ghosts, from interior cell (i0, j0). */
static void fill(float *phi, const scene *drops, int i0, int j0, int nx, int ny)
{
    for (int j = j0 - G; j < j0 + ny + G; j++)
        for (int i = i0 - G; i < i0 + nx + G; i++)
            *phi++ = (float)scene_phi(drops, i, j, 0);
}

static void compare_with_one_array(const patch patches[PATCHES], const scene *drops)
{
    enum { NX = COLUMNS * SIZE, NY = ROWS * SIZE };
    static float phi[(NX + 2 * G) * (NY + 2 * G)];
    fill(phi, drops, 0, 0, NX, NY);
    kg_field *whole = NULL;
    require(kg_field_create_2d_float(&whole, phi, NX + 2 * G, NY + 2 * G, H, H));
    require(kg_field_set_origin(whole, (const int[]){-G, -G}));
    require(kg_field_set_reach(whole, G));

    score nodes = {0};
    int different = 0;
    for (const patch *p = patches; p < patches + PATCHES; p++) {
        for (int n = 0; n < SIZE * SIZE; n++) {
            const int i = p->first[0] + n % SIZE;
            const int j = p->first[1] + n / SIZE;
            score_add(&nodes, drops, 2, i, j, p->kappa[n]);
            different += !isnan(p->kappa[n]) && p->kappa[n] != (float)kg_curvature(whole, i, j);
        }
    }
    score_print(&nodes, "interface nodes");
    printf("different from a single array: %d\n", different);
    kg_field_destroy(whole);
}

int main(void)
{
    const scene drops = {.film = {47.3, 31.6}, .angle = 0.3, .radius = 20};
    static patch patches[PATCHES];
    for (int n = 0; n < PATCHES; n++) {
        patch *p = &patches[n];
        p->first[0] = SIZE * (n % COLUMNS);
        p->first[1] = SIZE * (n / COLUMNS);
        fill(p->phi, &drops, p->first[0], p->first[1], SIZE, SIZE);
        for (int m = 0; m < SIZE * SIZE; m++)
            p->kappa[m] = NAN;
    }
    find_curvature(patches);
    compare_with_one_array(patches, &drops);
    return EXIT_SUCCESS;
}
