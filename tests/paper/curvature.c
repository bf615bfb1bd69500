/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 7: the local level set, the curvature and its interpolation; and the
 * accuracy of the whole method. */
#include "errors.h"
#include "steps.h"

static double wedge(double x, double y)
{
    return fmin(0.6 * x + 0.8 * y + 0.5, 1.9 - 0.8 * x - 0.6 * y);
}

START_TEST(the_local_level_set_continues_one_interface_through_the_kink)
{
    grid g = sampled(wedge, 1, 0.75);
    expect_ok(kg_paper_set_points(g.field, 3));
    double local[9];
    expect_ok(kg_paper_local_level_set(g.field, MID, MID, local));
    for (int j = -1; j <= 1; j++)
        for (int i = -1; i <= 1; i++)
            expect_near(local[i + 1 + 3 * (j + 1)], 0.6 * i + 0.6 * j + 0.5, 1e-13);
    ck_assert(*at(&g, 1, 1) < local[8] - 1);
    grid_free(&g);
}
END_TEST

START_TEST(away_from_kinks_it_is_the_standard_stencil)
{
    grid g = filled(0);
    const ball disc = {{-5.3, 1.2}, 14};
    grid_fill_balls(&g, (ball[]){disc, disc});
    grid central = grid_copy(&g);
    expect_ok(kg_field_set_method(central.field, KG_METHOD_CENTRAL));
    for (int n = 0; n < g.count; n++) {
        const kg_result result = grid_result(&g, n);
        ck_assert_int_eq(result.scheme, KG_SCHEME_CENTRAL);
        expect_near(result.kappa, grid_result(&central, n).kappa, 0);
    }
    grid_free(&central);
    grid_free(&g);
}
END_TEST

/* The paper's disc of radius 0.25, one cell above a line; both pass through nodes. */
static errors static_case(kg_method method)
{
    const double h = 1.5 / 101;
    const double radius = 0.25 / h;
    grid g = grid_new((variant){2, method}, 101, 101, 1, (double[]){h, h});
    static truth exact[101 * 101];
    for (int n = 0; n < g.count; n++) {
        const node p = grid_node(&g, n);
        const double x = p.at[0] - 50;
        const double y = p.at[1] - 51 - radius;
        const double r = hypot(x, y);
        const truth disc = {(r - radius) * h, 1 / (r * h), {x / r, y / r}, 0};
        const truth line = {(p.at[1] - 50) * h, 0, {0, 1}, 0};
        exact[n] = disc.phi < line.phi ? disc : line;
        g.phi[n] = exact[n].phi;
    }
    errors e = {0};
    for (int n = 0; n < g.count; n++) {
        if (grid_is_interface(&g, n)) {
            const kg_result found = grid_result(&g, n);
            add_error(&e, &found, &exact[n]);
        }
    }
    grid_free(&g);
    return e;
}

START_TEST(the_static_case_is_within_0_6_where_central_differences_are_off_by_30)
{
    const errors spline = static_case(KG_METHOD_SPLINE);
    const errors central = static_case(KG_METHOD_CENTRAL);
    ck_assert_int_gt(spline.fitted, 20);
    ck_assert_double_le(spline.kappa, 0.6);
    ck_assert_double_gt(central.kappa, 30);
    ck_assert_double_le(spline.degrees, 2);
    ck_assert_double_gt(central.degrees, 45);
}
END_TEST

static const struct {
    double gap, dy;
} PAIRS[] = {{2, 1}, {2.5, 1}, {3, 1}, {4, 1}, {2, 0.5}};

START_TEST(two_discs_of_20_cells_are_within_0_3_from_a_gap_of_2)
{
    const errors e = pair_errors(20, PAIRS[_i].gap, PAIRS[_i].dy, 0, 300);
    ck_assert_int_gt(e.fitted, 300);
    ck_assert_double_le(e.kappa * 20, 0.3);
    ck_assert_double_le(e.degrees, 2);
}
END_TEST

START_TEST(a_disc_that_is_cut_off_keeps_its_curvature_up_to_the_edge)
{
    grid g = filled(0);
    expect_ok(kg_paper_set_slope(g.field, 2)); /* so that every node is fitted */
    uint64_t seed = 15;
    errors e = {0};
    for (int trial = 0; trial < 100; trial++) {
        ball balls[2];
        grid_place_pair(&g, &seed, 20, 0, balls);
        balls[1] = balls[0];
        grid_fill_balls(&g, balls);
        for (int n = 0; n < g.count; n++) {
            if (grid_is_interface(&g, n)) {
                const kg_result found = grid_result(&g, n);
                const truth exact = grid_truth(&g, balls, grid_node(&g, n));
                add_error(&e, &found, &exact);
            }
        }
    }
    ck_assert_int_eq(e.fitted, e.nodes);
    ck_assert_double_le(e.kappa * 20, 0.3);
    grid_free(&g);
}
END_TEST

START_TEST(the_centre_of_a_one_node_drop_or_hole_is_limited)
{
    const double sign = _i ? -1 : 1;
    grid g = filled(sign);
    *at(&g, 0, 0) = -sign;
    const kg_result result = grid_result(&g, g.count / 2);
    expect_near(result.kappa, 2 * sign, 0);
    ck_assert_uint_eq(result.flags, KG_FLAG_LIMITED | KG_FLAG_UNDER_RESOLVED);
    grid_free(&g);
}
END_TEST

START_TEST(interpolation_weighs_the_nearer_node_more)
{
    const double cases[][3] = {{-1, 3, 12}, {3, -1, 16},         {0, -2, 10},
                               {2, 0, 18},  {-1e308, 1e308, 14}, {5e-324, -5e-324, 14}};
    for (int k = 0; k < COUNT(cases); k++) {
        double value = NAN;
        expect_ok(kg_paper_interpolate(cases[k][0], cases[k][1], 10, 18, &value));
        expect_near(value, cases[k][2], 1e-14);
    }
}
END_TEST

TCase *curvature_tests(void)
{
    TCase *tests = new_case("curvature");
    tcase_add_test(tests, the_local_level_set_continues_one_interface_through_the_kink);
    tcase_add_test(tests, away_from_kinks_it_is_the_standard_stencil);
    tcase_add_test(tests, the_static_case_is_within_0_6_where_central_differences_are_off_by_30);
    tcase_add_loop_test(tests, two_discs_of_20_cells_are_within_0_3_from_a_gap_of_2, 0,
                        COUNT(PAIRS));
    tcase_add_test(tests, a_disc_that_is_cut_off_keeps_its_curvature_up_to_the_edge);
    tcase_add_loop_test(tests, the_centre_of_a_one_node_drop_or_hole_is_limited, 0, 2);
    tcase_add_test(tests, interpolation_weighs_the_nearer_node_more);
    return tests;
}
