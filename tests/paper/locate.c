/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 3: the breadth-first search for the closest interface. */
#include "steps.h"

static void expect_point(const grid *g, double x, double y)
{
    double point[2];
    expect_ok(kg_paper_locate(g->field, MID, MID, point));
    expect_near(point[0], x, 1e-14);
    expect_near(point[1], y, 1e-14);
}

static double two_walls(double x, double y)
{
    (void)y;
    return fmin(0.35 - x, x + 0.45);
}

static double corner(double x, double y)
{
    return fmin(0.9 - x, 0.6 - y);
}

static double far_wall(double x, double y)
{
    (void)x;
    return y + 4.5;
}

static double hyperbola(double x, double y)
{
    return 0.3 + x * y;
}

START_TEST(the_closer_of_two_interfaces)
{
    grid g = sampled(two_walls, 0.1, 0.25);
    expect_point(&g, 0.35, 0);
    grid_free(&g);
}
END_TEST

START_TEST(a_closer_interface_in_a_later_ring)
{
    grid g = sampled(corner, 1, 0.25);
    expect_point(&g, 0, 0.6);
    grid_free(&g);
}
END_TEST

START_TEST(the_search_goes_as_deep_as_the_reach)
{
    grid g = sampled(far_wall, 1, 1);
    expect_ok(kg_field_set_reach(g.field, 5));
    expect_point(&g, 0, -4.5);
    expect_ok(kg_field_set_reach(g.field, 4));
    double point[2];
    expect_status(kg_paper_locate(g.field, MID, MID, point), KG_ERROR_NO_INTERFACE);
    grid_free(&g);
}
END_TEST

START_TEST(a_bilinear_field_is_exact_on_the_diagonal)
{
    grid g = sampled(hyperbola, 1, 2);
    *at(&g, -1, 1) = 1; /* leaves one branch next to the node */
    expect_point(&g, sqrt(0.15), -2 * sqrt(0.15));
    grid_free(&g);
}
END_TEST

START_TEST(a_diagonal_whose_quadratic_is_linear)
{
    grid g = filled(1);
    *at(&g, 1, 0) = *at(&g, 0, 1) = 0.25;
    *at(&g, 1, 1) = -0.5;
    expect_point(&g, 2.0 / 3, 2.0 / 3);
    grid_free(&g);
}
END_TEST

START_TEST(a_zero_that_rises_before_it_falls_is_not_the_crossing)
{
    grid g = filled(1);
    *at(&g, 0, 0) = 0;
    *at(&g, 1, 1) = -2; /* along the diagonal, 2 t - 4 t^2 */
    expect_point(&g, 0.5, 0.5);
    *at(&g, -1, 0) = -1;
    expect_point(&g, 0, 0);
    grid_free(&g);
}
END_TEST

START_TEST(a_diagonal_of_a_cell_with_a_missing_corner_is_passed_over)
{
    grid g = filled(1);
    *at(&g, 1, 1) = -1;
    *at(&g, 1, 0) = NAN;
    *at(&g, -2, 0) = -3;
    expect_point(&g, -1.25, 0);
    grid_free(&g);
}
END_TEST

TCase *locate_tests(void)
{
    TCase *tests = new_case("locate");
    tcase_add_test(tests, the_closer_of_two_interfaces);
    tcase_add_test(tests, a_closer_interface_in_a_later_ring);
    tcase_add_test(tests, the_search_goes_as_deep_as_the_reach);
    tcase_add_test(tests, a_bilinear_field_is_exact_on_the_diagonal);
    tcase_add_test(tests, a_diagonal_whose_quadratic_is_linear);
    tcase_add_test(tests, a_zero_that_rises_before_it_falls_is_not_the_crossing);
    tcase_add_test(tests, a_diagonal_of_a_cell_with_a_missing_corner_is_passed_over);
    return tests;
}
