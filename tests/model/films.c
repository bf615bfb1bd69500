/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Films whose ridge a solver has rounded, and kinks that are no part of the interface. The index
 * is dim. */
#include "parts.h"

#include "model/corner.h"
#include "model/method.h"
#include "model/seed.h"
#include "model/taut.h"

enum { RADIUS = 20 };

/* The node's place from the middle of the gap, and the direction of the balls' axis. */
static struct {
    double across, along, angle;
} film;

static double ball_distance(const double x[3], double gap, int side)
{
    const double across = x[0] * cos(film.angle) + x[1] * sin(film.angle) + film.across;
    const double along = x[1] * cos(film.angle) - x[0] * sin(film.angle) + film.along;
    return hypot(hypot(across - side * (RADIUS + gap / 2), along), x[2]) - RADIUS;
}

/* A parabola rounds the ridge, and ends at the two interfaces where they are nearest. So these stay
 * where they were. */
static double rounded_film(const double x[3], double gap)
{
    const double a = ball_distance(x, gap, 1);
    const double b = ball_distance(x, gap, -1);
    const double within = fmax(gap - fabs(a - b), 0);
    return fmin(a, b) - within * within / (4 * gap);
}

START_TEST(a_rounded_ridge_makes_no_spike)
{
    uint64_t random = 1;
    for (int trial = 0; trial < 600; trial++) {
        const double gap = random_between(&random, 1.2, 2.5);
        film.across = random_between(&random, 0.1, 1);
        film.along = random_between(&random, -4, 4);
        film.angle = random_between(&random, 0, 1.57);
        const double exact = (_i - 1) / (ball_distance((const double[3]){0}, gap, 1) + RADIUS);
        kg_geometry g;
        expect_ok(kg_model_geometry(window_of(_i, rounded_film, gap), &g));
        expect_near(g.kappa / exact, 1, 0.25);
    }
}
END_TEST

/* Both sheets have a slope of 1, and phi at the node has one of 0.4. */
START_TEST(a_seed_on_a_rounded_ridge_gets_its_sheet_s_slope)
{
    film.across = 0.5;
    film.along = 0;
    film.angle = 0.3;
    const kg_window *w = window_of(_i, rounded_film, 2.5);
    const kg_seed seed = kg_seed_of(w, TIGHT_IS_CURVE);
    const kg_side side = kg_side_of(w, &seed, 0);
    expect_near(sqrt(kg_dot(side.gradient, side.gradient)), 1, 0.02);
}
END_TEST

/* There they measure the tip of a level set that ends in the film. */
START_TEST(central_differences_have_no_say_on_a_ridge)
{
    film.across = film.angle = 0;
    film.along = 10;
    kg_fit fit = {.geometry = {.kappa = 0.05, .normal = {1}}, .noise = 0.01};
    kg_tighten(window_of(_i, rounded_film, 2), 1, &fit);
    ck_assert(fit.geometry.kappa == 0.05);
}
END_TEST

/* A plane through the node. Below a depth its level sets have corners. */
static double kinked_below(const double x[3], double depth)
{
    return x[1] - fmin(fmax(-x[1] - depth, 0), 1) * 0.6 * fabs(x[0] - 0.4);
}

START_TEST(a_kink_deep_in_a_body_is_no_corner)
{
    for (int tenths = 18; tenths <= 35; tenths++)
        expect(kg_corner_nearby(window_of(_i, kinked_below, tenths / 10.0)).sure == 0, "%d",
               tenths);
}
END_TEST

/* From a kink on the interface, the slope doubles outwards. */
static double steeper_outside(const double x[3], double radius)
{
    const double distance = ball_near_node(x, radius);
    return fmax(distance, 2 * distance);
}

START_TEST(a_kink_along_the_interface_is_no_corner)
{
    for (int radius = 10; radius <= 40; radius++)
        expect(kg_corner_nearby(window_of(_i, steeper_outside, radius)).sure == 0, "%d", radius);
}
END_TEST

static double uneven_neck(const double x[3], double ratio)
{
    return fmin(ball_distance(x, -0.3, 1), ratio * ball_distance(x, -0.3, -1));
}

START_TEST(a_neck_between_unequal_slopes_is_a_corner)
{
    film.across = 0.3;
    film.along = 1;
    for (int tenths = 0; tenths < 16; tenths++) {
        film.angle = tenths / 10.0;
        expect(kg_corner_nearby(window_of(_i, uneven_neck, 2.5)).sure == 1, "%d", tenths);
    }
}
END_TEST

TCase *film_tests(void)
{
    TCase *tests = new_case("films");
    tcase_add_loop_test(tests, a_rounded_ridge_makes_no_spike, 2, 4);
    tcase_add_loop_test(tests, a_seed_on_a_rounded_ridge_gets_its_sheet_s_slope, 2, 4);
    tcase_add_loop_test(tests, central_differences_have_no_say_on_a_ridge, 2, 4);
    tcase_add_loop_test(tests, a_kink_deep_in_a_body_is_no_corner, 2, 4);
    tcase_add_loop_test(tests, a_kink_along_the_interface_is_no_corner, 2, 4);
    tcase_add_loop_test(tests, a_neck_between_unequal_slopes_is_a_corner, 2, 4);
    return tests;
}
