/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 1: the quality function and the kink test. */
#include "steps.h"

static double plane(double x, double y)
{
    return 0.6 * x - 0.8 * y + 0.1;
}

static double ridge(double x, double y)
{
    (void)y;
    return 2 - fabs(x - 0.25);
}

static double quality(const grid *g, int i, int j)
{
    double q = NAN;
    expect_ok(kg_paper_quality(g->field, MID + i, MID + j, &q));
    return q;
}

static int near_kink(const grid *g, int i, int j)
{
    int near = -1;
    expect_ok(kg_paper_near_kink(g->field, MID + i, MID + j, &near));
    return near;
}

START_TEST(a_plane_is_perfect_up_to_the_corners_of_unequal_cells)
{
    grid g = sampled(plane, 0.03, 0.07);
    for (int j = -MID; j <= MID; j++) {
        for (int i = -MID; i <= MID; i++) {
            expect_near(quality(&g, i, j), 0, 1e-14);
            ck_assert_int_eq(near_kink(&g, i, j), 0);
        }
    }
    grid_free(&g);
}
END_TEST

START_TEST(a_ridge_a_quarter_cell_from_a_node)
{
    grid g = sampled(ridge, 1, 1);
    const double expected[] = {0, 0, 0, 0.75, 0.25, 0, 0};
    for (int i = -3; i <= 3; i++) {
        expect_near(quality(&g, i, 0), expected[i + 3], 1e-15);
        ck_assert_int_eq(near_kink(&g, i, 0), i >= -1 && i <= 2);
    }
    expect_ok(kg_paper_set_eta(g.field, 0.3));
    ck_assert_int_eq(near_kink(&g, 1, 0), 1);
    ck_assert_int_eq(near_kink(&g, 2, 0), 0);
    grid_free(&g);
}
END_TEST

START_TEST(phi_in_cell_units_needs_its_slope)
{
    grid g = sampled(plane, 0.25, 0.25);
    for (int n = 0; n < g.count; n++)
        g.phi[n] *= 4;
    expect_near(quality(&g, 0, 0), 3, 1e-14);
    expect_ok(kg_paper_set_slope(g.field, 4));
    expect_near(quality(&g, 0, 0), 0, 1e-14);
    grid_free(&g);
}
END_TEST

START_TEST(a_flat_field_has_quality_one)
{
    grid g = filled(0);
    expect_near(quality(&g, 0, 0), 1, 0);
    grid_free(&g);
}
END_TEST

START_TEST(one_missing_neighbour_is_bridged_and_two_are_not)
{
    grid g = sampled(plane, 1, 1);
    *at(&g, 1, 0) = NAN;
    expect_near(quality(&g, 0, 0), 0, 1e-15);
    *at(&g, -1, 0) = INFINITY;
    double q;
    expect_status(kg_paper_quality(g.field, MID, MID, &q), KG_ERROR_NOT_FINITE);
    grid_free(&g);
}
END_TEST

TCase *quality_tests(void)
{
    TCase *tests = new_case("quality");
    tcase_add_test(tests, a_plane_is_perfect_up_to_the_corners_of_unequal_cells);
    tcase_add_test(tests, a_ridge_a_quarter_cell_from_a_node);
    tcase_add_test(tests, phi_in_cell_units_needs_its_slope);
    tcase_add_test(tests, a_flat_field_has_quality_one);
    tcase_add_test(tests, one_missing_neighbour_is_bridged_and_two_are_not);
    return tests;
}
