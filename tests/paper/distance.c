/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 6: the signed distance to a spline, against brute force. */
#include "steps.h"

enum { SAMPLES = 4000 };

static double distance(int count, const double *points, int closed, double x, double y)
{
    double d = NAN;
    expect_ok(kg_paper_spline_distance(count, points, closed, (double[]){x, y}, &d));
    return d;
}

START_TEST(a_line_is_negative_on_its_left_and_goes_on_past_its_ends)
{
    const double points[] = {0, 0, 0.8, 0.6, 2.4, 1.8, 4, 3};
    for (int x = -6; x <= 9; x++)
        for (int y = -6; y <= 9; y++)
            expect_near(distance(4, points, 0, x, y), 0.6 * x - 0.8 * y, 1e-13);
}
END_TEST

START_TEST(a_circle_at_any_scale)
{
    const double radii[] = {1, 1e-200, 1e200};
    for (int m = 0; m < COUNT(radii); m++) {
        double points[32][2];
        for (int k = 0; k < 32; k++) {
            points[k][0] = radii[m] * cos(k * PI / 16);
            points[k][1] = radii[m] * sin(k * PI / 16);
        }
        for (int k = 0; k < 40; k++) {
            const double r = k / 20.0 * radii[m];
            expect_near(distance(32, points[0], 1, r * cos(k), r * sin(k)) / radii[m], k / 20.0 - 1,
                        1e-4);
        }
    }
}
END_TEST

START_TEST(beyond_a_sharp_corner_the_sign_is_that_of_the_turn)
{
    /* Both components turn at (4, 4), so the tangent vanishes there. */
    const double left_turn[] = {1, 0, 4, 4, 0, 1};
    const double right_turn[] = {0, 1, 4, 4, 1, 0};
    for (int k = -4; k <= 4; k++) {
        const double x = 4 + cos(PI / 4 + 0.3 * k);
        const double y = 4 + sin(PI / 4 + 0.3 * k);
        expect_near(distance(3, left_turn, 0, x, y), 1, 1e-12);
        expect_near(distance(3, right_turn, 0, x, y), -1, 1e-12);
    }
}
END_TEST

/* The distance to a fine polygon, negative where a ray crosses it an odd number of times. */
static double brute_force(double polygon[SAMPLES + 1][2], double x, double y)
{
    double least = INFINITY;
    bool inside = false;
    for (int k = 0; k < SAMPLES; k++) {
        const double a[2] = {polygon[k][0] - x, polygon[k][1] - y};
        const double d[2] = {polygon[k + 1][0] - polygon[k][0], polygon[k + 1][1] - polygon[k][1]};
        double t = -(a[0] * d[0] + a[1] * d[1]) / (d[0] * d[0] + d[1] * d[1]);
        t = t < 0 ? 0 : t > 1 ? 1 : t;
        const double square = pow(a[0] + t * d[0], 2) + pow(a[1] + t * d[1], 2);
        least = square < least ? square : least;
        if ((polygon[k][1] < y) != (polygon[k + 1][1] < y) && a[0] - a[1] * d[0] / d[1] > 0)
            inside = !inside;
    }
    return inside ? -sqrt(least) : sqrt(least);
}

START_TEST(random_stars_agree_with_brute_force)
{
    static double polygon[SAMPLES + 1][2];
    uint64_t seed = 10;
    for (int trial = 0; trial < 40; trial++) {
        const int count = 3 + trial % 7;
        double points[9][2];
        for (int k = 0; k < count; k++) {
            const double angle = trial + 2 * PI * (k + random_between(&seed, 0, 0.4)) / count;
            const double r = random_between(&seed, 0.6, 1.6);
            points[k][0] = r * cos(angle);
            points[k][1] = r * sin(angle);
        }
        for (int k = 0; k <= SAMPLES; k++)
            expect_ok(
                kg_paper_spline_point(count, points[0], 1, (double)k / SAMPLES, polygon[k], NULL));
        for (int k = 0; k < 100; k++) {
            const double x = random_between(&seed, -2, 2);
            const double y = random_between(&seed, -2, 2);
            expect_near(distance(count, points[0], 1, x, y), brute_force(polygon, x, y), 2e-5);
        }
    }
}
END_TEST

TCase *distance_tests(void)
{
    TCase *tests = new_case("distance");
    tcase_add_test(tests, a_line_is_negative_on_its_left_and_goes_on_past_its_ends);
    tcase_add_test(tests, a_circle_at_any_scale);
    tcase_add_test(tests, beyond_a_sharp_corner_the_sign_is_that_of_the_turn);
    tcase_add_test(tests, random_stars_agree_with_brute_force);
    return tests;
}
