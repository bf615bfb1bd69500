/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 5: the monotone cubic Hermite spline. */
#include "steps.h"

static void expect_at(int count, const double *points, int closed, double s, const double wanted[4])
{
    double found[4];
    expect_ok(kg_paper_spline_point(count, points, closed, s, found, found + 2));
    for (int k = 0; k < 4; k++)
        expect_near(found[k], wanted[k], 1e-14);
}

START_TEST(unevenly_spaced_points_of_a_line_give_the_line_at_unit_speed)
{
    const double points[] = {0, 0, 0.3, 0.4, 3, 4, 3.6, 4.8, 6, 8};
    for (int k = 0; k <= 20; k++)
        expect_at(5, points, 0, k / 20.0, (double[]){0.3 * k, 0.4 * k, 0.6, 0.8});
}
END_TEST

START_TEST(an_arch_has_the_values_of_the_hermite_basis)
{
    /* Chords of 5. The tangents are (0.8, 0.6), (0.8, 0) and (0.8, -0.6). In the middle
     * of a segment the value is the mean of the ends plus 5 (m0 - m1) / 8. */
    const double points[] = {0, 0, 4, 3, 8, 0};
    expect_at(3, points, 0, 0, (double[]){0, 0, 0.8, 0.6});
    expect_at(3, points, 0, 0.25, (double[]){2, 1.875, 0.8, 0.75});
    expect_at(3, points, 0, 0.5, (double[]){4, 3, 0.8, 0});
    expect_at(3, points, 0, 1, (double[]){8, 0, 0.8, -0.6});
}
END_TEST

START_TEST(a_closed_spline_is_smooth_at_its_seam)
{
    const double diamond[] = {1, 0, 0, 1, -1, 0, 0, -1};
    expect_at(4, diamond, 1, 0, (double[]){1, 0, 0, sqrt(0.5)});
    expect_at(4, diamond, 1, 1, (double[]){1, 0, 0, sqrt(0.5)});
    expect_at(4, diamond, 1, 0.875, (double[]){0.625, -0.625, sqrt(0.78125), sqrt(0.78125)});
}
END_TEST

START_TEST(monotone_points_with_steep_steps_give_a_monotone_curve)
{
    uint64_t seed = 5;
    for (int trial = 0; trial < 100; trial++) {
        double points[14] = {0};
        for (int k = 2; k < 14; k++)
            points[k] = points[k - 2] + exp(random_between(&seed, -6, 0));
        double before[2] = {0, 0};
        for (int k = 1; k <= 300; k++) {
            double point[2];
            expect_ok(kg_paper_spline_point(7, points, 0, k / 300.0, point, NULL));
            for (int c = 0; c < 2; c++) {
                expect(point[c] >= before[c], "component %d falls in trial %d", c, trial);
                before[c] = point[c];
            }
        }
    }
}
END_TEST

START_TEST(reversed_points_give_the_same_curve)
{
    uint64_t seed = 6;
    for (int trial = 0; trial < 200; trial++) {
        double points[7][2];
        double reversed[7][2];
        for (int k = 0; k < 14; k++)
            points[k / 2][k % 2] = reversed[6 - k / 2][k % 2] = random_between(&seed, -1, 1);
        const double s = random_between(&seed, 0, 1);
        double point[2];
        expect_ok(kg_paper_spline_point(7, points[0], 0, s, point, NULL));
        double again[2];
        expect_ok(kg_paper_spline_point(7, reversed[0], 0, 1 - s, again, NULL));
        expect_near(hypot(point[0] - again[0], point[1] - again[1]), 0, 1e-13);
    }
}
END_TEST

TCase *spline_tests(void)
{
    TCase *tests = new_case("spline");
    tcase_add_test(tests, unevenly_spaced_points_of_a_line_give_the_line_at_unit_speed);
    tcase_add_test(tests, an_arch_has_the_values_of_the_hermite_basis);
    tcase_add_test(tests, a_closed_spline_is_smooth_at_its_seam);
    tcase_add_test(tests, monotone_points_with_steep_steps_give_a_monotone_curve);
    tcase_add_test(tests, reversed_points_give_the_same_curve);
    return tests;
}
