/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The reach bounds what a query reads, so patches give the bits of a single array. */
#define _DEFAULT_SOURCE
#include "topics.h"

#include <sys/mman.h>
#include <unistd.h>

/* A copy of a box of the grid and of `ghosts` layers around it, in the grid's indices. */
static grid patch_of(const grid *g, node first, node last, int ghosts)
{
    int origin[3];
    int size[3];
    for (int a = 0; a < 3; a++) {
        origin[a] = first.at[a] > ghosts ? first.at[a] - ghosts : 0;
        size[a] =
            (last.at[a] + ghosts < g->size[a] ? last.at[a] + ghosts + 1 : g->size[a]) - origin[a];
    }
    grid patch = grid_new((variant){g->dim, g->method}, size[0], size[1], size[2], g->h);
    for (int n = 0; n < patch.count; n++) {
        node p = grid_node(&patch, n);
        for (int a = 0; a < 3; a++)
            p.at[a] += origin[a];
        patch.phi[n] = g->phi[grid_offset(g, p)];
    }
    expect_ok(kg_field_set_origin(patch.field, origin));
    expect_ok(kg_field_set_reach(patch.field, ghosts));
    for (int a = 0; a < 3 && a < g->dim; a++)
        expect_ok(kg_field_set_ghosts(patch.field, a, first.at[a] - origin[a],
                                      origin[a] + size[a] - 1 - last.at[a]));
    return patch;
}

START_TEST(patches_give_the_single_array_s_band_at_every_reach)
{
    grid g = mixed_grid(VARIANT[_i]);
    const ptrdiff_t strides[] = {1, g.size[0], g.size[0] * g.size[1]};
    for (int reach = 2; reach <= 6; reach++) {
        double *whole = untouched_array(g.count);
        double *pieced = untouched_array(g.count);
        expect_ok(kg_field_set_reach(g.field, reach));
        expect_ok(kg_curvature_band(g.field, whole));
        for (int k = 0; k < 1 << g.dim; k++) {
            node first = {{0}};
            node last = {{0}};
            for (int a = 0; a < g.dim; a++) {
                const int cut = a == 0 ? 2 : g.size[a] / 2;
                first.at[a] = k >> a & 1 ? cut : 0;
                last.at[a] = (k >> a & 1 ? g.size[a] : cut) - 1;
            }
            grid patch = patch_of(&g, first, last, reach);
            expect_ok(kg_curvature_box(patch.field, first.at, last.at,
                                       pieced + grid_offset(&g, first), strides));
            grid_free(&patch);
        }
        ck_assert(memcmp(whole, pieced, g.count * sizeof *whole) == 0);
        free(pieced);
        free(whole);
    }
    grid_free(&g);
}
END_TEST

START_TEST(a_patch_of_one_node_answers_for_it_and_for_all_its_edges)
{
    grid g = mixed_grid(VARIANT[_i]);
    int crossings = 0;
    for (int n = 0; n < g.count; n++) {
        if (!grid_is_interface(&g, n) || !is_sampled(&g, n))
            continue;
        const int reach = 2 + n / 2 % 5;
        const node p = grid_node(&g, n);
        grid patch = patch_of(&g, p, p, reach);
        expect_ok(kg_field_set_reach(g.field, reach));
        expect_same(g.field, p, patch.field, p, g.dim);
        for (int edge = 0; edge < 2 * g.dim; edge++) {
            node from = p;
            from.at[edge / 2] -= edge % 2;
            kg_result whole = {0};
            kg_result part = {0};
            const kg_status status = query_crossing(g.field, g.dim, from, edge / 2, &whole);
            expect_status(query_crossing(patch.field, g.dim, from, edge / 2, &part), status);
            expect(memcmp(&whole, &part, sizeof whole) == 0, "node %d, edge %d", n, edge);
            crossings += status == KG_OK;
        }
        grid_free(&patch);
    }
    ck_assert_int_gt(crossings, 20);
    grid_free(&g);
}
END_TEST

/* Layers along one axis get a page each, and those beyond the reach are locked. */
static void expect_no_read_beyond(const grid *g, int axis, int reach)
{
    enum { MIDDLE = 7 };
    const size_t page = sysconf(_SC_PAGESIZE);
    ptrdiff_t strides[3];
    strides[axis] = (ptrdiff_t)(page / sizeof(double));
    strides[(axis + 1) % 3] = axis == 1 && g->dim == 2 ? 1 : g->size[(axis + 2) % 3];
    strides[(axis + 2) % 3] = 1;
    const size_t bytes = g->size[axis] * page;
    double *phi = mmap(NULL, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ck_assert(phi != MAP_FAILED);
    ck_assert_int_eq(mprotect(phi + (MIDDLE - reach) * strides[axis], (2 * reach + 1) * page,
                              PROT_READ | PROT_WRITE),
                     0);
    for (int n = 0; n < g->count; n++) {
        const node here = grid_node(g, n);
        const int *p = here.at;
        if (abs(p[axis] - MIDDLE) <= reach)
            phi[p[0] * strides[0] + p[1] * strides[1] + p[2] * strides[2]] = g->phi[n];
    }
    kg_field *view = grid_view(g, phi);
    expect_ok(kg_field_set_strides(view, strides));
    expect_ok(kg_field_set_reach(view, reach));
    expect_ok(kg_field_set_reach(g->field, reach));

    node first = {{0, 0, 0}};
    node last = {{14, 14, 0}};
    if (g->dim == 3) {
        first = (node){{5, 5, 5}};
        last = (node){{8, 8, 8}};
    }
    first.at[axis] = last.at[axis] = MIDDLE;
    double kappa[16];
    expect_ok(kg_curvature_box(view, first.at, last.at, kappa, NULL));
    expect_same(g->field, first, view, first, g->dim);
    expect_same(g->field, last, view, last, g->dim);
    kg_field_destroy(view);
    munmap(phi, bytes);
}

START_TEST(memory_beyond_the_reach_may_be_locked)
{
    grid g = grid_new(VARIANT[_i], 15, 15, 15, NULL);
    grid_fill_pair(&g, 7, 8, 1);
    grid_roughen(&g, 7, 0.02);
    for (int reach = 2; reach <= 6; reach++)
        for (int axis = 0; axis < g.dim; axis++)
            expect_no_read_beyond(&g, axis, reach);
    grid_free(&g);
}
END_TEST

START_TEST(three_ghosts_give_no_spikes_at_a_gap_of_one_cell)
{
    const int dim = 2 + _i;
    const double radius = 20;
    grid g = grid_new((variant){dim, KG_METHOD_AUTO}, 12, 12, 12, NULL);
    for (int a = 0; a < dim; a++)
        expect_ok(kg_field_set_ghosts(g.field, a, 3, 3));
    expect_ok(kg_field_set_reach(g.field, 3));
    uint64_t seed = 13;
    int seen = 0;
    for (int trial = 0; trial < (dim == 2 ? 100 : 6); trial++) {
        ball balls[2];
        grid_place_pair(&g, &seed, radius, 1, balls);
        grid_fill_balls(&g, balls);
        double *kappa = untouched_array(g.count);
        expect_ok(kg_curvature_band(g.field, kappa));
        for (int n = 0; n < g.count; n++) {
            const truth exact = grid_truth(&g, balls, grid_node(&g, n));
            if (kappa[n] != UNTOUCHED && exact.margin > 0.05) {
                expect_near(kappa[n] * radius, exact.kappa * radius, 1);
                seen++;
            }
        }
        free(kappa);
    }
    ck_assert_int_gt(seen, 300);
    grid_free(&g);
}
END_TEST

TCase *reach_tests(void)
{
    TCase *tests = new_case("reach");
    tcase_add_loop_test(tests, patches_give_the_single_array_s_band_at_every_reach, 0, VARIANTS);
    tcase_add_loop_test(tests, a_patch_of_one_node_answers_for_it_and_for_all_its_edges, 0,
                        VARIANTS);
    tcase_add_loop_test(tests, memory_beyond_the_reach_may_be_locked, 0, VARIANTS);
    tcase_add_loop_test(tests, three_ghosts_give_no_spikes_at_a_gap_of_one_cell, 0, 2);
    return tests;
}
