/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The per-crossing call. */
#include "topics.h"

#include <kinkgeom/paper.h>

static bool next_node(const grid *g, node *p, int axis)
{
    return ++p->at[axis] < g->size[axis];
}

START_TEST(it_succeeds_on_the_crossed_edges_and_no_others)
{
    grid g = mixed_grid(VARIANT[_i]);
    for (int n = 0; n < g.count; n++) {
        for (int axis = 0; axis < g.dim && is_sampled(&g, n); axis++) {
            node q = grid_node(&g, n);
            kg_status wanted = KG_ERROR_INDEX;
            if (next_node(&g, &q, axis)) {
                const bool crossed = (g.phi[n] < 0) != (g.phi[grid_offset(&g, q)] < 0);
                wanted = crossed ? KG_OK : KG_ERROR_NO_CROSSING;
            }
            kg_result r = {.kappa = UNTOUCHED};
            expect_status(query_crossing(g.field, g.dim, grid_node(&g, n), axis, &r), wanted);
            if (wanted != KG_OK) {
                expect_untouched(&r.kappa, 1);
                continue;
            }
            expect(isfinite(r.kappa) && r.fraction >= 0 && r.fraction <= 1, "node %d", n);
            expect_near(hypot(hypot(r.normal[0], r.normal[1]), r.normal[2]), 1, 1e-14);
        }
    }
    kg_result r;
    expect_status(query_crossing(g.field, g.dim, grid_node(&g, 0), -1, &r), KG_ERROR_AXIS);
    expect_status(query_crossing(g.field, g.dim, grid_node(&g, 0), g.dim, &r), KG_ERROR_AXIS);
    grid_free(&g);
}
END_TEST

/* Checks the crossings that are two nodes clear of the edges against the balls. */
static int expect_on_balls(const grid *g, const ball balls[2], double position, double error)
{
    int seen = 0;
    for (int edge = 0; edge < g->dim * g->count; edge++) {
        const int axis = edge % g->dim;
        const node p = grid_node(g, edge / g->dim);
        bool clear = is_sampled(g, edge / g->dim);
        for (int a = 0; a < g->dim; a++)
            clear &= p.at[a] >= 2 && p.at[a] < g->size[a] - 3;
        kg_result r;
        if (!clear || query_crossing(g->field, g->dim, p, axis, &r) != KG_OK)
            continue;
        /* Move the balls, so that the crossing is at the node. */
        ball moved[] = {balls[0], balls[1]};
        moved[0].centre[axis] -= r.fraction * g->h[axis];
        moved[1].centre[axis] -= r.fraction * g->h[axis];
        const truth exact = grid_truth(g, moved, p);
        expect_near(exact.phi, 0, position);
        expect_near(r.kappa / exact.kappa, 1, error);
        for (int c = 0; c < 3; c++)
            expect_near(r.normal[c], exact.normal[c], 0.002);
        seen++;
    }
    return seen;
}

START_TEST(on_a_ball_it_has_the_interface_s_own_curvature)
{
    ball exact[2];
    grid g = cap_grid(VARIANT[_i], (double[]){1, 0.8, 0.9}, 20, exact);
    ck_assert_int_gt(expect_on_balls(&g, exact, 0.01, 0.005), 3);
    grid_free(&g);
}
END_TEST

START_TEST(across_a_gap_of_one_cell_each_crossing_is_its_own_body_s)
{
    grid g = grid_new((variant){2 + _i, KG_METHOD_AUTO}, 13, 13, 13, NULL);
    uint64_t seed = 14;
    for (int trial = 0; trial < (g.dim == 2 ? 30 : 3); trial++) {
        ball balls[2];
        grid_place_pair(&g, &seed, 20, 1, balls);
        grid_fill_balls(&g, balls);
        ck_assert_int_gt(expect_on_balls(&g, balls, 0.01, 0.05), 10);
    }
    grid_free(&g);
}
END_TEST

/* The shortcut leaves so gentle a slope to the windows. The index is dim. */
START_TEST(the_shortcut_gives_the_windows_bits)
{
    grid g = grid_new((variant){_i, KG_METHOD_AUTO}, 22, 21, 16, (double[]){1, 0.8, 0.9});
    grid_fill_pair(&g, 3, 12, 7);
    grid faint = grid_copy(&g);
    for (int n = 0; n < g.count; n++)
        faint.phi[n] = ldexp(g.phi[n], -400);
    int smooth = 0;
    for (int edge = 0; edge < g.count * _i; edge++) {
        const node p = grid_node(&g, edge / _i);
        kg_result r[2] = {0};
        expect_status(query_crossing(faint.field, _i, p, edge % _i, &r[1]),
                      query_crossing(g.field, _i, p, edge % _i, &r[0]));
        expect_near(r[0].kappa, r[1].kappa, 0);
        expect_near(r[0].fraction, r[1].fraction, 0);
        expect_near(r[0].error, r[1].error, 0);
        smooth += r[0].scheme == KG_SCHEME_STENCIL;
    }
    ck_assert_int_gt(smooth, 3);
    grid_free(&faint);
    grid_free(&g);
}
END_TEST

START_TEST(central_differences_are_interpolated_as_in_the_paper)
{
    grid g = mixed_grid((variant){2, KG_METHOD_CENTRAL});
    int seen = 0;
    for (int n = 0; n + g.size[0] < g.count; n++) {
        const int m = n + g.size[0];
        kg_result r;
        if (query_crossing(g.field, 2, grid_node(&g, n), 1, &r) != KG_OK)
            continue;
        double kappa;
        expect_ok(kg_paper_interpolate(g.phi[n], g.phi[m], grid_result(&g, n).kappa,
                                       grid_result(&g, m).kappa, &kappa));
        expect_near(r.kappa, kappa, 1e-12 * (1 + fabs(kappa)));
        expect_near(r.fraction, g.phi[n] / (g.phi[n] - g.phi[m]), 1e-15);
        seen++;
    }
    ck_assert_int_gt(seen, 10);
    grid_free(&g);
}
END_TEST

START_TEST(a_zero_node_a_periodic_seam_and_a_missing_end)
{
    /* A slab from x = 7 to x = 15.75, with a period of 16. */
    grid g = grid_new(VARIANT[_i], 16, 9, 9, NULL);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = fabs(remainder(n % 16 - 11.375, 16)) - 4.375;
    expect_ok(kg_field_set_boundary(g.field, 0, KG_BOUNDARY_PERIODIC, KG_BOUNDARY_PERIODIC));
    const int k = g.dim == 3 ? 4 : 0;
    kg_result r;
    expect_status(query_crossing(g.field, g.dim, (node){{6, 4, k}}, 0, &r), KG_ERROR_NO_CROSSING);
    expect_ok(query_crossing(g.field, g.dim, (node){{7, 4, k}}, 0, &r));
    expect_near(r.fraction, 0, 1e-9);
    expect_near(r.normal[0], -1, 1e-9);
    expect_ok(query_crossing(g.field, g.dim, (node){{15, 4, k}}, 0, &r));
    expect_near(r.fraction, 0.75, 1e-9);
    expect_near(r.kappa, 0, 1e-9);
    g.phi[grid_offset(&g, (node){{0, 4, k}})] = NAN;
    expect_status(query_crossing(g.field, g.dim, (node){{15, 4, k}}, 0, &r), KG_ERROR_NOT_FINITE);
    grid_free(&g);
}
END_TEST

TCase *crossing_tests(void)
{
    TCase *tests = new_case("crossing");
    tcase_add_loop_test(tests, it_succeeds_on_the_crossed_edges_and_no_others, 0, VARIANTS);
    tcase_add_loop_test(tests, on_a_ball_it_has_the_interface_s_own_curvature, 0, VARIANTS);
    tcase_add_loop_test(tests, across_a_gap_of_one_cell_each_crossing_is_its_own_body_s, 0, 2);
    tcase_add_loop_test(tests, the_shortcut_gives_the_windows_bits, 2, 4);
    tcase_add_test(tests, central_differences_are_interpolated_as_in_the_paper);
    tcase_add_loop_test(tests, a_zero_node_a_periodic_seam_and_a_missing_end, 0, VARIANTS);
    return tests;
}
