/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "topics.h"

#include "runner.h"

grid cube(int dim, int nodes_2d, int nodes_3d)
{
    const int n = dim == 2 ? nodes_2d : nodes_3d;
    return grid_new((variant){dim, KG_METHOD_AUTO}, n, n, n, NULL);
}

grid film(int dim, uint64_t seed, double gap, ball balls[2])
{
    grid g = cube(dim, 24, 18);
    grid_place_pair(&g, &seed, 20, gap, balls);
    grid_fill_balls(&g, balls);
    return g;
}

bool is_inner(const grid *g, int n, int margin)
{
    const node p = grid_node(g, n);
    for (int a = 0; a < g->dim; a++)
        if (p.at[a] < margin || p.at[a] >= g->size[a] - margin)
            return false;
    return true;
}

void expect_distances(const grid *g, const ball balls[2], double tolerance)
{
    for (int n = 0; n < g->count; n++) {
        const double exact = grid_truth(g, balls, grid_node(g, n)).phi;
        if (fabs(exact) < 2)
            expect_near(g->phi[n], exact, tolerance);
    }
}

void redistance_in_place(grid *g, double width)
{
    double *distance = untouched_array(g->count);
    expect_ok(kg_redistance(g->field, width, distance));
    memcpy(g->phi, distance, g->count * sizeof *distance);
    free(distance);
}

void carry_in_place(grid *g, const double shift[3], int steps, double width)
{
    double *moved = untouched_array(4 * g->count);
    double *u = moved + g->count;
    for (int n = 0; n < 3 * g->count; n++)
        u[n] = shift[n / g->count];
    const double *const velocity[] = {u, u + g->count, u + 2 * g->count};
    for (int step = 0; step < steps; step++) {
        expect_ok(kg_transport(g->field, velocity, 1.0 / steps, width, moved));
        memcpy(g->phi, moved, g->count * sizeof *moved);
    }
    free(moved);
}

void add_test_cases(Suite *suite)
{
    suite_add_tcase(suite, values_tests());
    suite_add_tcase(suite, lasting_tests());
    suite_add_tcase(suite, breaking_tests());
    suite_add_tcase(suite, awkward_tests());
    suite_add_tcase(suite, host_tests());
}
