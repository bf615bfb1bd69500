/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The contour scheme on its own. The index is dim. */
#include "parts.h"

#include "model/contour.h"

static const kg_corner NO_CORNER = {0};

/* A ball of radius 10 drawn out along an oblique line of the y-z plane. */
static double cylinder(const double x[3], double tilt)
{
    const double across = x[1] * cos(tilt) - x[2] * sin(tilt);
    return ball_near_node((const double[3]){x[0], across, 0}, 10);
}

/* A straight thread along the cells' diagonal, through the node. */
static double thread(const double x[3], double width)
{
    return fabs(x[0] - x[1]) / sqrt(2) - width / 2;
}

/* A plane through the node, which is rough enough to pass for corners. */
static double rough_plane(const double x[3], double angle)
{
    return x[0] * cos(angle) + x[1] * sin(angle) + noise_at(x, 0.1);
}

START_TEST(the_error_covers_what_noise_causes)
{
    int covered = 0;
    for (int tenths = 0; tenths < 60; tenths++) {
        kg_geometry g;
        kg_contour_at_node(window_of(_i, rough_plane, tenths / 10.0), NO_CORNER, true, &g);
        covered += fabs(g.kappa) <= 3 * g.error;
        ck_assert_double_le(g.error, 0.2);
    }
    ck_assert_int_ge(covered, 57);
}
END_TEST

START_TEST(a_ball_has_its_curvature_normal_and_crossing)
{
    const kg_window *w = window_of(_i, ball_near_node, 10);
    kg_geometry g;
    const double nodes = kg_contour_at_node(w, NO_CORNER, true, &g);

    /* The x axis meets the ball where (x + 8.24)^2 + 6.18^2 = 100. */
    expect_near(nodes, 8.24 - sqrt(100 - 6.18 * 6.18), 0.001);
    expect_near(g.kappa * 10.3 / (_i - 1), 1, 0.02);
    expect_near(g.normal[0], 0.8, 0.01);
    expect_near(g.normal[1], 0.6, 0.01);
    if (_i == 3)
        expect_near(g.spread * 10.3, 0, 0.03);
}
END_TEST

START_TEST(a_tilted_cylinder_has_one_principal_curvature)
{
    for (int tenths = 0; tenths < 16; tenths++) {
        kg_geometry g;
        kg_contour_at_node(window_of(3, cylinder, tenths / 10.0), NO_CORNER, true, &g);
        expect_near((g.kappa / 2 + g.spread) * 10.3, 1, 0.1);
        expect_near((g.kappa / 2 - g.spread) * 10.3, 0, 0.1);
    }
}
END_TEST

/* The slope of the line, or else the odd cubic, that fits the unit step in a wedge's direction. The
 * grid lines cut its flanks into sides, each weighted by its length and by Wendland's function. */
static double slope_at_step(double angle, bool line)
{
    double moment[7] = {0};
    int column = 1;
    int row = 0;
    for (double from = 0; from < 3.3;) {
        const double to_column = column / cos(angle / 2);
        const double to_row = (0.3 + row) / sin(angle / 2);
        const double to = fmin(to_column, to_row);
        const double q = fmin((from + to) / 2 / 3.3, 1);
        for (int k = 0; k < 7; k++)
            moment[k] += (to - from) * pow(1 - q, 4) * (4 * q + 1) * pow(3.3 * q, k);
        ++*(to_column < to_row ? &column : &row);
        from = to;
    }
    return line ? moment[1] / (2 * moment[2])
                : (moment[1] * moment[6] - moment[3] * moment[4]) /
                      (2 * (moment[2] * moment[6] - moment[4] * moment[4]));
}

static void expect_step(int dim, bool cusp)
{
    for (int tenths = 1; tenths <= 10; tenths++) {
        const double angle = tenths / 10.0;
        const kg_geometry g = kg_contour_at_crossing(window_of(dim, wedge, angle), 1, cusp);
        if (cusp || tenths <= 8) /* the cubic feels how the kink moves the nearest crossings */
            expect_near(g.kappa / angle, slope_at_step(angle, cusp), 0.02);
        expect_near(g.fraction, 0.3, 1e-12);
        expect_near(g.normal[1], 1, 1e-12);
    }
}

START_TEST(a_corner_is_a_step_in_direction)
{
    expect_step(_i, false);
}
END_TEST

START_TEST(a_cusp_s_angle_is_spread_over_the_weight)
{
    expect_step(_i, true);
}
END_TEST

/* A parabola that has this radius at its tip, which lies on the y axis. */
static double parabola(const double x[3], double radius)
{
    return x[1] - 0.3 + x[0] * x[0] / (2 * radius);
}

/* At a radius of 2 its curvature halves within 1.7 cells. */
START_TEST(a_tip_is_not_blurred)
{
    for (int radius = 2; radius <= 5; radius++) {
        const kg_geometry g = kg_contour_at_crossing(window_of(_i, parabola, radius), 1, 0);
        expect_near(g.kappa * radius, 1, 0.25 / (radius * radius));
    }
}
END_TEST

/* The node alone is inside a drop of this radius, or alone outside a bubble if that is negative. */
static double speck(const double x[3], double radius)
{
    return copysign(hypot(x[0], x[1]), radius) - radius;
}

/* Its polygon is a square, and the inscribed one is 10 % shorter than the circle. */
START_TEST(a_loop_round_one_node_turns_once)
{
    for (int digits = 1; digits <= 6; digits++)
        for (int sign = -1; sign <= 1; sign += 2) {
            const double radius = sign * pow(10, -digits);
            const kg_geometry g = kg_contour_at_crossing(window_of(2, speck, radius), 0, 1);
            expect_near(g.kappa * radius, 1, 0.12);
        }
}
END_TEST

START_TEST(a_thin_diagonal_thread_is_not_a_string_of_beads)
{
    for (int tenths = 1; tenths <= 10; tenths++) {
        kg_geometry g;
        kg_contour_at_node(window_of(_i, thread, tenths / 10.0), NO_CORNER, true, &g);
        expect_near(g.kappa, 0, 1e-9);
    }
}
END_TEST

/* Two balls of radius 12 meet at 39 degrees. Beyond their own, the curvature sums to that angle
 * times the crease's length. A crossing stands for the area that its normal has along the edge. */
START_TEST(a_blunt_crease_keeps_its_angle)
{
    const double radius = 12, offset = 4;
    grid g = grid_new((variant){3, KG_METHOD_AUTO}, 40, 40, 40, NULL);
    uint64_t seed = 1 + _i;
    ball balls[2];
    grid_place_pair(&g, &seed, radius, 2 * (offset - radius), balls);
    grid_fill_balls(&g, balls);
    double sum = 0;
    for (int edge = 0; edge < 3 * g.count; edge++) {
        const node p = grid_node(&g, edge / 3);
        kg_result r;
        if (query_crossing(g.field, 3, p, edge % 3, &r) == KG_OK)
            sum += (r.kappa - 2 / radius) * fabs(grid_truth(&g, balls, p).normal[edge % 3]);
    }
    const double length = 2 * PI * sqrt(radius * radius - offset * offset);
    expect_near(-sum / (length * 2 * asin(offset / radius)), 1, 0.15);
    grid_free(&g);
}
END_TEST

TCase *contour_tests(void)
{
    TCase *tests = new_case("contour");
    tcase_add_loop_test(tests, a_ball_has_its_curvature_normal_and_crossing, 2, 4);
    tcase_add_loop_test(tests, the_error_covers_what_noise_causes, 2, 4);
    tcase_add_test(tests, a_tilted_cylinder_has_one_principal_curvature);
    tcase_add_loop_test(tests, a_corner_is_a_step_in_direction, 2, 4);
    tcase_add_loop_test(tests, a_blunt_crease_keeps_its_angle, 0, 3);
    tcase_add_loop_test(tests, a_cusp_s_angle_is_spread_over_the_weight, 2, 4);
    tcase_add_loop_test(tests, a_tip_is_not_blurred, 2, 4);
    tcase_add_test(tests, a_loop_round_one_node_turns_once);
    tcase_add_loop_test(tests, a_thin_diagonal_thread_is_not_a_string_of_beads, 2, 4);
    return tests;
}
