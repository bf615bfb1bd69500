/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fit to the interface's crossings, and when it is taken. The index is dim. */
#include "parts.h"

#include "field/plateau.h"
#include "model/calm.h"
#include "model/trace_fit.h"
#include "model/width.h"

/* The normal at the node is (0.8, 0.6, 0). This guess is 9 degrees off. */
static const double GUESS[3] = {0.7, 0.72, 0};

START_TEST(a_ball_is_fitted_whatever_the_guess)
{
    for (int radius = 10; radius <= 80; radius *= 2) {
        kg_fit fit;
        const kg_support support =
            kg_trace_fit(window_of(_i, ball_near_node, radius), GUESS, 0, &fit);
        expect_near(fit.geometry.kappa * (radius + 0.3), _i - 1, 0.002);
        expect_near(fit.geometry.normal[0], 0.8, 2e-4);
        expect_near(fit.p.c[0], 0.3, 0.015);
        expect_near(support.cover, 1, 0.11);
    }
}
END_TEST

/* Principal curvatures of 1 / 20 and k, and a node 0.8 cells outside: a cylinder or a torus. */
static double tube(const double x[3], double k)
{
    const double out = 0.8 * x[0] + 0.6 * x[1] + 20.8;
    const double along = 0.6 * (0.6 * x[0] - 0.8 * x[1]) + 0.8 * x[2];
    const double round = 0.8 * (0.6 * x[0] - 0.8 * x[1]) - 0.6 * x[2];
    if (k == 0)
        return hypot(out, round) - 20;
    const double ring = 1 / k - 20;
    return hypot(copysign(hypot(out + ring, along), ring) - ring, round) - 20;
}

START_TEST(the_node_gets_the_parallel_of_each_principal_curvature)
{
    const double k = (const double[]){0, -0.025, 0.02}[_i];
    const double parallel[2] = {1 / 20.8, k / (1 + 0.8 * k)};
    kg_fit fit;
    kg_trace_fit(window_of(3, tube, k), GUESS, 0, &fit);
    expect_near(fit.geometry.kappa, parallel[0] + parallel[1], 3e-4);
    expect_near(fit.geometry.spread, (parallel[0] - parallel[1]) / 2, 3e-4);
}
END_TEST

static double rough_far_off(const double x[3], double size)
{
    const double distance = ball_near_node(x, 20);
    return distance + (fabs(distance) > 2 ? noise_at(x, size) : 0);
}

START_TEST(other_level_sets_have_no_say)
{
    kg_fit clean;
    kg_fit rough;
    kg_trace_fit(window_of(_i, rough_far_off, 0), GUESS, 0, &clean);
    kg_trace_fit(window_of(_i, rough_far_off, 0.5), GUESS, 0, &rough);
    ck_assert(rough.geometry.kappa == clean.geometry.kappa);
}
END_TEST

/* A ball of radius 8 lies 2.5 cells beyond the node's, and this far along it. */
static double ball_overhead(const double x[3], double along)
{
    const double centre[2] = {0.8 * 10.2 - 0.6 * along, 0.6 * 10.2 + 0.8 * along};
    return fmin(ball_near_node(x, 20), hypot(hypot(x[0] - centre[0], x[1] - centre[1]), x[2]) - 8);
}

/* Where it curves away, phi rises out of it along some axis as it does from the node's own. */
START_TEST(a_body_overhead_has_no_say)
{
    for (int along = -8; along <= 8; along++) {
        kg_fit fit;
        kg_trace_fit(window_of(_i, ball_overhead, along), (const double[3]){0.8, 0.6}, 0, &fit);
        expect(fit.noise < 0.002, "%d along: %g", along, fit.noise);
    }
}
END_TEST

static double rough_pair(const double x[3], double gap)
{
    return two_balls(x, gap) + noise_at(x, 0.003);
}

static double calm_in(const kg_window *whole, kg_fit *fit)
{
    kg_window w = *whole;
    kg_drop_plateaus(&w);
    const kg_seed seed = kg_seed_of(&w, TIGHT_IS_CURVE);
    return kg_calm_fit(&w, &seed, fit, &(kg_support){0}).share;
}

START_TEST(it_will_do_by_a_rough_film_but_not_by_a_clean_one_or_a_neck)
{
    kg_fit fit;
    for (int gap = 2; gap <= 8; gap++) {
        ck_assert(calm_in(window_of(_i, rough_pair, gap), &fit) == 1);
        expect_near(fit.geometry.kappa * 19.9, _i - 1, 0.02);
    }
    ck_assert(calm_in(window_of(_i, two_balls, 2), &fit) == 0);
    ck_assert(calm_in(window_of(_i, rough_pair, 0.2), &fit) == 0);
    ck_assert(calm_in(window_of(_i, rough_pair, -0.5), &fit) == 0);
}
END_TEST

static double band_angle;

/* A rough ball in a band of this width. Beyond it phi is constant, or NaN if the width is negative.
 */
static double rough_band(const double x[3], double width)
{
    const double turned[3] = {x[0] * cos(band_angle) + x[1] * sin(band_angle),
                              x[1] * cos(band_angle) - x[0] * sin(band_angle), x[2]};
    const double phi = ball_near_node(turned, 20) + noise_at(x, 0.003);
    return width > 0 ? fmax(-width, fmin(phi, width)) : fabs(phi) < -width ? phi : NAN;
}

/* An oblique film of 0.9 in a band of 5, with its narrowest place this far along from the node. */
static double clean_band(const double x[3], double offset)
{
    const double across = x[0] * cos(2.3) + x[1] * sin(2.3) - 1.55;
    const double along = hypot(x[1] * cos(2.3) - x[0] * sin(2.3) + offset, x[2]);
    const double phi = fmin(hypot(across + 15.45, along) - 15, hypot(across - 30.45, along) - 30);
    return fmax(-5, fmin(phi, 5));
}

START_TEST(the_edge_of_a_band_is_no_kink)
{
    for (int width = -3; width <= 3; width += 6) {
        int calm = 0;
        for (int k = 0; k < 40; k++) {
            kg_fit fit;
            band_angle = k / 6.0;
            if (calm_in(window_of(_i, rough_band, width), &fit) < 1)
                continue;
            expect_near(fit.geometry.kappa * 20.3, _i - 1, 0.02);
            calm++;
        }
        ck_assert_int_ge(calm, 32);
    }
}
END_TEST

START_TEST(the_edge_of_a_band_is_no_noise)
{
    kg_fit fit;
    for (int k = 0; k <= 50; k++)
        expect(calm_in(window_of(_i, clean_band, k / 10.0), &fit) == 0, "%d", k);
}
END_TEST

static double very_rough(const double x[3], double shift)
{
    return ball_near_node(x, 12) + noise_at(x, 0.2) + shift;
}

/* Crossings come and go as a value passes zero. Each is shifted to just either side of it. */
START_TEST(nothing_jumps_as_a_node_changes_side)
{
    int tried = 0;
    for (int m = 0; m < WINDOW_PLANE; m++) {
        const double value =
            window_of(_i, very_rough, 0)->value[WINDOW_CENTRE - WINDOW_PLANE / 2 + m];
        if (fabs(value) > 0.7)
            continue;
        kg_fit fit[2];
        for (int side = 0; side < 2; side++)
            kg_trace_fit(window_of(_i, very_rough, (side - 0.5) * 1e-9 - value), GUESS, 0,
                         &fit[side]);
        expect_near(fit[0].geometry.kappa, fit[1].geometry.kappa, 1e-7);
        tried++;
    }
    ck_assert_int_gt(tried, 10);
}
END_TEST

/* A neck has few crossings, which a cubic can pass through. */
START_TEST(few_crossings_are_no_surer_than_the_noise_that_is_known)
{
    const kg_window *w = window_of(_i, rough_pair, -0.5);
    kg_fit fit;
    const kg_support support = kg_trace_fit(w, GUESS, 0, &fit);
    kg_raise_noise(0.003, support, &fit);
    ck_assert(support.cover < 0.1);
    ck_assert(fit.noise >= 0.003);
    ck_assert(fit.geometry.error > 0.003);
}
END_TEST

START_TEST(uneven_layers_are_allowed_for)
{
    kg_window w = *window_of(_i, ball_near_node, 20);
    for (int m = 0; m < _i * WINDOW_ROW; m++) {
        const int d = m % WINDOW_ROW - WINDOW_RADIUS;
        w.x[m / WINDOW_ROW][m % WINDOW_ROW] = d + 0.02 * d * d + 0.05 * (abs(d) % 2);
    }
    w.uneven = true;
    const int size = _i == 3 ? WINDOW_SIZE : WINDOW_PLANE;
    for (int m = WINDOW_CENTRE - size / 2; m <= WINDOW_CENTRE + size / 2; m++) {
        const double x[3] = {w.x[0][m % WINDOW_ROW], w.x[1][m / WINDOW_ROW % WINDOW_ROW],
                             w.x[2][m / WINDOW_PLANE]};
        w.value[m] = ball_near_node(x, 20);
    }
    kg_fit fit;
    kg_trace_fit(&w, GUESS, 0, &fit);
    expect_near(fit.geometry.kappa * 20.3, _i - 1, 0.004);
}
END_TEST

TCase *trace_tests(void)
{
    TCase *tests = new_case("trace");
    tcase_add_loop_test(tests, a_ball_is_fitted_whatever_the_guess, 2, 4);
    tcase_add_loop_test(tests, the_node_gets_the_parallel_of_each_principal_curvature, 0, 3);
    tcase_add_loop_test(tests, other_level_sets_have_no_say, 2, 4);
    tcase_add_loop_test(tests, a_body_overhead_has_no_say, 2, 4);
    tcase_add_loop_test(tests, it_will_do_by_a_rough_film_but_not_by_a_clean_one_or_a_neck, 2, 4);
    tcase_add_loop_test(tests, the_edge_of_a_band_is_no_kink, 2, 4);
    tcase_add_loop_test(tests, the_edge_of_a_band_is_no_noise, 2, 4);
    tcase_add_loop_test(tests, nothing_jumps_as_a_node_changes_side, 2, 4);
    tcase_add_loop_test(tests, few_crossings_are_no_surer_than_the_noise_that_is_known, 2, 4);
    tcase_add_loop_test(tests, uneven_layers_are_allowed_for, 2, 4);
    return tests;
}
