/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Input that is legal but has broken level-set and contouring codes, with its right value. */
#include "topics.h"

#include <float.h>

static const node MIDDLE[] = {{{4, 4, 0}}, {{4, 4, 4}}};

static void expect_no_interface(const grid *g)
{
    double *kappa = untouched_array(g->count);
    expect_ok(kg_curvature_band(g->field, kappa));
    expect_untouched(kappa, g->count);
    free(kappa);
}

/* Checks every interface node of a plane that faces along x. */
static void expect_plane(const grid *g)
{
    int seen = 0;
    for (int n = 0; n < g->count; n++) {
        if (grid_is_interface(g, n)) {
            const kg_result r = grid_result(g, n);
            expect_near(r.kappa, 0, 1e-9);
            expect_near(r.normal[0], 1, 1e-9);
            seen++;
        }
    }
    ck_assert_int_eq(seen, 2 * g->count / g->size[0]);
}

START_TEST(a_flat_field_is_degenerate_and_has_no_interface)
{
    const double values[] = {0, -0.0, 3, -1e300, DBL_TRUE_MIN};
    for (int k = 0; k < COUNT(values); k++) {
        grid g = constant_grid(VARIANT[_i], values[k]);
        for (int n = 0; n < g.count; n += g.count / 2) {
            const kg_result r = grid_result(&g, n);
            ck_assert(r.kappa == 0 && r.normal[0] == 0 && r.normal[1] == 0 && r.normal[2] == 0);
            ck_assert(r.flags & KG_FLAG_DEGENERATE);
        }
        expect_no_interface(&g);
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_lone_zero_among_positive_values_is_no_interface)
{
    grid g = constant_grid(VARIANT[_i], 1);
    for (int k = 0; k < 2; k++) {
        g.phi[g.count / 2] = k ? -0.0 : 0.0;
        expect_no_interface(&g);
        expect_finite(&g);
    }
    grid_free(&g);
}
END_TEST

START_TEST(a_drop_or_a_hole_of_one_node_has_its_sign_and_is_flagged)
{
    /* The last is a lone zero among negative values. */
    const double radii[] = {0.6, 0.05, -0.6, -0.0};
    for (int k = 0; k < COUNT(radii); k++) {
        const double sign = copysign(1, radii[k]);
        const ball drop = {{4, 4, 4}, fabs(radii[k])};
        grid g = constant_grid(VARIANT[_i], 0);
        grid_fill_balls(&g, (ball[]){drop, drop});
        for (int n = 0; n < g.count; n++)
            g.phi[n] *= sign;
        expect_finite(&g);
        for (int n = 0; n < g.count; n++) {
            if (!grid_is_interface(&g, n))
                continue;
            /* At the very centre, central differences see a flat field. */
            const kg_result r = grid_result(&g, n);
            const bool blind = n == g.count / 2 && g.method == KG_METHOD_CENTRAL;
            expect(r.flags != 0 && (blind || sign * r.kappa > 0.25),
                   "radius %g, node %d: %g, flags %u", radii[k], n, r.kappa, r.flags);
        }
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_plane_through_nodes_a_plateau_at_zero_and_a_step)
{
    grid g = constant_grid(VARIANT[_i], 0);
    for (int kind = 0; kind < 4; kind++) {
        for (int n = 0; n < g.count; n++) {
            const double x = grid_node(&g, n).at[0] - 4;
            const double values[] = {x, fmin(x, 0), x < 0 ? -1 : 1, x < 0 ? -1 : 0};
            g.phi[n] = values[kind];
        }
        expect_plane(&g);
        expect_finite(&g);
    }
    for (int n = 0; n < g.count; n++)
        g.phi[n] = fmax(grid_node(&g, n).at[0] - 4, 0);
    expect_no_interface(&g);
    grid_free(&g);
}
END_TEST

START_TEST(a_circle_through_nodes)
{
    /* 13^2 = 5^2 + 12^2 = 3^2 + 4^2 + 12^2. */
    grid g = constant_grid(VARIANT[_i], 0);
    const ball drop = g.dim == 2 ? (ball){{-1, -8}, 13} : (ball){{1, 0, -8}, 13};
    grid_fill_balls(&g, (ball[]){drop, drop});
    ck_assert(g.phi[g.count / 2] == 0);
    expect_near(query_curvature(g.field, g.dim, MIDDLE[g.dim - 2]) * 13, g.dim - 1, 0.01);
    grid_free(&g);
}
END_TEST

START_TEST(a_thresholded_ball_has_outward_normals)
{
    ball exact[2];
    grid g = cap_grid(VARIANT[_i], NULL, 8, exact);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = g.phi[n] < 0 ? -1 : 1;
    expect_finite(&g);
    for (int n = 0; n < g.count; n++) {
        if (!grid_is_interface(&g, n) || !is_sampled(&g, n))
            continue;
        const kg_result r = grid_result(&g, n);
        const truth there = grid_truth(&g, exact, grid_node(&g, n));
        const double *t = there.normal;
        const double cosine = r.normal[0] * t[0] + r.normal[1] * t[1] + r.normal[2] * t[2];
        expect(cosine > 0, "node %d: the cosine is %g", n, cosine);
    }
    grid_free(&g);
}
END_TEST

START_TEST(far_from_any_interface_it_is_the_level_curve_s)
{
    grid g = constant_grid(VARIANT[_i], 0);
    const ball far[2] = {{{-20, -28, 4}, 5}, {{-20, -28, 4}, 5}};
    grid_fill_balls(&g, far);
    const kg_result r = grid_result(&g, g.count / 2);
    expect_near(r.kappa * 40, g.dim - 1, 0.002);
    expect_near(r.normal[0], 0.6, 0.001);
    ck_assert_uint_eq(r.flags, 0);
    expect_no_interface(&g);
    grid_free(&g);
}
END_TEST

START_TEST(the_smallest_grid)
{
    grid g = grid_new(VARIANT[_i], 3, 3, 3, NULL);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = n % 3 - 0.7;
    expect_plane(&g);
    grid_free(&g);
}
END_TEST

/* Two balls a cell apart, in a band of 1.6 cells. Beyond it is a clamp or a marker. */
START_TEST(what_fills_the_rest_of_a_narrow_band_has_no_say)
{
    const double constants[] = {1.6, 5, 1e30, DBL_MAX};
    for (int k = 0; k < COUNT(constants); k++) {
        uint64_t seed = 3;
        ball balls[2];
        const int size = _i == 2 ? 40 : 17;
        grid g = grid_new((variant){_i, KG_METHOD_AUTO}, size, size, size, NULL);
        grid_place_pair(&g, &seed, 15, 1, balls);
        grid_fill_balls(&g, balls);
        for (int n = 0; n < g.count; n++)
            g.phi[n] = fabs(g.phi[n]) < 1.6 ? g.phi[n] : copysign(constants[k], g.phi[n]);
        for (int n = 0; n < g.count; n++) {
            const node p = grid_node(&g, n);
            const truth t = grid_truth(&g, balls, p);
            const kg_result r = grid_result(&g, n);
            expect(isfinite(r.kappa) && !(r.flags & KG_FLAG_MISSING_DATA), "node %d", n);
            bool inner = true;
            for (int a = 0; a < _i; a++)
                inner &= p.at[a] >= 3 && p.at[a] < size - 3;
            if (inner && grid_is_interface(&g, n) && t.margin > 0.1)
                expect_near(r.kappa * 15, t.kappa * 15, 0.05);
        }
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_lone_value_among_markers_is_degenerate)
{
    grid g = constant_grid((variant){_i, KG_METHOD_AUTO}, 1e30);
    const int middle = grid_offset(&g, MIDDLE[_i - 2]);
    g.phi[middle] = 1;
    ck_assert(grid_result(&g, middle).flags & KG_FLAG_DEGENERATE);
    grid_free(&g);
}
END_TEST

TCase *awkward_tests(void)
{
    TCase *tests = new_case("awkward");
    tcase_add_loop_test(tests, a_flat_field_is_degenerate_and_has_no_interface, 0, VARIANTS);
    tcase_add_loop_test(tests, a_lone_zero_among_positive_values_is_no_interface, 0, VARIANTS);
    tcase_add_loop_test(tests, a_drop_or_a_hole_of_one_node_has_its_sign_and_is_flagged, 0,
                        VARIANTS);
    tcase_add_loop_test(tests, a_plane_through_nodes_a_plateau_at_zero_and_a_step, 0, VARIANTS);
    tcase_add_loop_test(tests, a_circle_through_nodes, 0, VARIANTS);
    tcase_add_loop_test(tests, a_thresholded_ball_has_outward_normals, 0, VARIANTS);
    tcase_add_loop_test(tests, far_from_any_interface_it_is_the_level_curve_s, 0, VARIANTS);
    tcase_add_loop_test(tests, the_smallest_grid, 0, VARIANTS);
    tcase_add_loop_test(tests, what_fills_the_rest_of_a_narrow_band_has_no_say, 2, 4);
    tcase_add_loop_test(tests, a_lone_value_among_markers_is_degenerate, 2, 4);
    return tests;
}
