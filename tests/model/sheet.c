/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Sheets, corners, and the response to wrinkles. The index is dim. */
#include "parts.h"

#include "model/corner.h"
#include "model/method.h"
#include "model/seed.h"
#include "model/sheet.h"

static const double TURN = 6.283185307179586;

/* A ball of radius 10 and one of 20, with the node in the very middle of their gap. */
static double ridge(const double x[3], double gap)
{
    return fmin(hypot(hypot(x[0] + 10 + gap / 2, x[1]), x[2]) - 10,
                hypot(hypot(x[0] - 20 - gap / 2, x[1]), x[2]) - 20);
}

START_TEST(a_node_by_a_film_has_its_own_sheet)
{
    for (int tenths = 5; tenths <= 40; tenths += 5) {
        kg_sheet sheets[2];
        ck_assert_int_ge(
            kg_sheets_of(window_of(_i, two_balls, tenths / 10.0), true, sheets, &(kg_corner){0}),
            1);
        expect_near(sheets[0].share, 1, 1e-6);
        expect_near(sheets[0].fit.geometry.kappa * 19.9, _i - 1, 0.002);
        expect_near(sheets[0].fit.geometry.normal[0], 0.8, 1e-4);
        ck_assert(sheets[0].doubt == 0);
    }
}
END_TEST

START_TEST(a_node_on_a_ridge_has_both)
{
    kg_sheet sheets[2];
    ck_assert_int_eq(kg_sheets_of(window_of(_i, ridge, 1), true, sheets, &(kg_corner){0}), 2);
    for (int s = 0; s < 2; s++) {
        const kg_geometry *g = &sheets[s].fit.geometry;
        expect_near(g->kappa * (g->normal[0] > 0 ? 10.5 : 20.5), _i - 1, 0.02);
    }
    expect_near(sheets[0].fit.geometry.normal[0] + sheets[1].fit.geometry.normal[0], 0, 1e-4);
}
END_TEST

/* A ball whose centre is this far from the node, along the first axis. */
static double ball_on_axis(const double x[3], double distance)
{
    return hypot(hypot(x[0] + distance, x[1]), x[2]) - 1.5;
}

/* Across the normal it bends as sharply as a kink does, but its neighbours bend too. */
START_TEST(a_tight_curve_is_no_ridge)
{
    for (int tenths = 12; tenths <= 30; tenths++) {
        const kg_seed seed = kg_seed_of(window_of(_i, ball_on_axis, tenths / 10.0), TIGHT_IS_CURVE);
        ck_assert(seed.rivalry == 0);
        expect_near(hypot(seed.gradient[0][1], seed.gradient[0][2]), 0, 1e-12);
    }
}
END_TEST

/* A flat sheet passes 0.42 from the node, and faces a ball of radius 30. As after a host's
 * redistancing, the layers behind it have shifted a little against those in the film. */
static double redistanced_film(const double x[3], double gap)
{
    const double flat = 0.42 - x[1] + 0.003 * x[0];
    const double ball = hypot(hypot(x[0] - 4, x[2]), x[1] - 0.42 + gap + 30) - 30;
    return fmin(flat < 0 ? flat - 0.064 + 0.0133 * x[0] : flat, ball);
}

static double curvature_within(const kg_window *whole, int reach)
{
    kg_window w = *whole;
    kg_geometry g;
    w.radius = reach;
    w.whole = reach == WINDOW_RADIUS;
    kg_window_pad(&w);
    expect_ok(kg_model_geometry(&w, &g));
    return g.kappa;
}

/* The wide fit can flatten its relabelling at the node, and then has any curvature. */
START_TEST(a_flat_sheet_by_a_redistanced_film_stays_flat)
{
    for (int tenths = 15; tenths <= 30; tenths++) {
        for (int reach = SMALL_RADIUS; reach <= WINDOW_RADIUS; reach++) {
            const double kappa =
                curvature_within(window_of(_i, redistanced_film, tenths / 10.0), reach);
            expect(fabs(kappa) < 0.005, "gap %d, reach %d: %g", tenths, reach, kappa);
        }
    }
}
END_TEST

START_TEST(a_neck_is_a_corner_and_a_film_or_a_small_drop_is_not)
{
    ck_assert(kg_corner_nearby(window_of(_i, two_balls, -0.3)).sure == 1);
    ck_assert(kg_corner_nearby(window_of(_i, two_balls, 0.1)).sure == 1);
    ck_assert(kg_corner_nearby(window_of(_i, two_balls, 0.5)).sure == 0);
    ck_assert(kg_corner_nearby(window_of(_i, ball_near_node, 2)).sure == 0);
}
END_TEST

/* The default merge gap is a third of a cell, and a film counts in full from half of that. */
START_TEST(a_film_well_below_the_merge_gap_is_a_sure_corner)
{
    for (int hundredths = 0; hundredths <= 16; hundredths++)
        expect(kg_corner_nearby(window_of(_i, two_balls, hundredths / 100.0)).sure == 1, "%d",
               hundredths);
}
END_TEST

static double wedge_between_nodes(const double x[3], double angle)
{
    return wedge((const double[3]){x[0] - 0.4, x[1]}, angle);
}

START_TEST(a_neck_is_a_cusp_and_so_in_3d_is_a_blunt_corner)
{
    ck_assert(kg_corner_nearby(window_of(_i, two_balls, -0.3)).cusp == 1);
    const kg_corner blunt = kg_corner_nearby(window_of(_i, wedge_between_nodes, 0.5));
    ck_assert(blunt.sure == 1 && blunt.cusp == (_i == 3));
}
END_TEST

/* Discs of radius 5, each 0.9 from the others. A grid line passes the tip of one. */
static double three_discs(const double x[3], double shift)
{
    const double arm = (2 * 5 + 0.9) / sqrt(3);
    double least = INFINITY;
    for (int k = 0; k < 3; k++)
        least = fmin(least, hypot(x[0] - shift - arm * cos(k * TURN / 3),
                                  x[1] - 0.5 - arm * sin(k * TURN / 3)));
    return least - 5;
}

START_TEST(the_void_between_three_bodies_is_no_corner)
{
    for (int k = 0; k < 20; k++)
        expect(kg_corner_nearby(window_of(2, three_discs, k / 20.0)).sure < 0.5, "shift %d", k);
}
END_TEST

static double trio_centres[3][2];

/* Discs of radius 11, with gaps of 1. The node is this far from the middle of one gap, towards the
 * void, and 0.4 off that line. */
static void place_trio(double along, double angle)
{
    for (int d = 0; d < 3; d++) {
        const double x = (d == 2 ? 11.5 * sqrt(3) : 0) - along;
        const double y = (d == 2 ? 0 : d == 0 ? 11.5 : -11.5) - 0.4;
        trio_centres[d][0] = x * cos(angle) - y * sin(angle);
        trio_centres[d][1] = x * sin(angle) + y * cos(angle);
    }
}

static double trio(const double x[3], double radius)
{
    double least = INFINITY;
    for (int d = 0; d < 3; d++)
        least = fmin(least, hypot(x[0] - trio_centres[d][0], x[1] - trio_centres[d][1]) - radius);
    return least;
}

/* Two ridges cross so short a window, and the wide fit must not bend to reach beyond them. The
 * bound is the one that the accuracy study has for a radius of 20. */
START_TEST(two_layers_will_do_between_three_bodies)
{
    for (int step = 0; step < 60; step++)
        for (int degrees = 0; degrees < 90; degrees++) {
            place_trio(step / 10.0, degrees * TURN / 360);
            const double exact = 1 / hypot(trio_centres[0][0], trio_centres[0][1]);
            expect_near(curvature_within(window_of(2, trio, 11), 2), exact, 1 / 20.0);
        }
}
END_TEST

static double thread_angle;

/* A cylinder of radius 1.5, whose axis passes this far from the node. */
static double thread(const double x[3], double offset)
{
    const double across = x[0] * cos(thread_angle) + x[1] * sin(thread_angle) + offset;
    return hypot(across, x[1] * cos(thread_angle) - x[0] * sin(thread_angle)) - 1.5;
}

/* There the narrow fit has few nodes, but the wide one is exact. On the very diagonal it too has
 * only a quadrant, which is not enough within 0.8 of the axis. */
START_TEST(a_node_near_a_thread_s_axis_has_its_curvature)
{
    for (int tenths = 6; tenths <= 15; tenths++)
        for (int degrees = 0; degrees <= (tenths > 8 ? 45 : 40); degrees += 5) {
            kg_geometry g;
            thread_angle = degrees * TURN / 360;
            expect_ok(kg_model_geometry(window_of(3, thread, tenths / 10.0), &g));
            expect_near(g.kappa, 10.0 / tenths, fmin(0.01, 3 * g.error));
        }
}
END_TEST

/* A ball of radius 1.45, whose rim a grid line grazes in the middle of an edge. */
static double grazed_drop(const double x[3], double offset)
{
    return hypot(hypot(x[0] - 0.5, x[1] - offset), x[2]) - 1.45;
}

START_TEST(a_line_that_grazes_a_small_drop_meets_no_corner)
{
    for (int k = 0; k <= 20; k++)
        expect(kg_corner_nearby(window_of(_i, grazed_drop, 1 + k / 40.0)).sure == 0, "%d", k);
}
END_TEST

static struct {
    double amplitude, angle, noise;
} wave;

/* A plane with a crest of a sine wave at the node, and the same noise whatever the wave. */
static double wrinkled(const double x[3], double wavelength)
{
    const double along = x[0] * cos(wave.angle) + x[1] * sin(wave.angle);
    const double across = x[1] * cos(wave.angle) - x[0] * sin(wave.angle);
    return across - wave.amplitude * cos(TURN * along / wavelength) + noise_at(x, wave.noise);
}

static double curvature_at_crest(int dim, int reach, double amplitude, double wavelength)
{
    wave.amplitude = amplitude;
    return curvature_within(window_of(dim, wrinkled, wavelength), reach);
}

/* Or surface tension would feed that wrinkle. In noise it is the trace that answers. A short window
 * may miss a steep wave, or change fits as one is added to ten times as much noise. */
START_TEST(a_crest_is_convex_at_every_wavelength_and_reach)
{
    const int dim = 2 + _i % 2;
    const int reach = 2 + _i / 2;
    const double cases[][2] = {{1e-4, 0}, {0.003, 0}, {0.03, 0}, {0.2, 0}, {0.001, 0.01}};
    for (int c = 0; c < (reach < WINDOW_RADIUS ? 3 : COUNT(cases)); c++)
        for (int degrees = 0; degrees <= 45; degrees += 15)
            for (int step = 0; step <= 32; step++) {
                const double wavelength = 2 * pow(2, step / 8.0);
                wave.angle = degrees * TURN / 360;
                wave.noise = cases[c][1];
                const double response = curvature_at_crest(dim, reach, cases[c][0], wavelength) -
                                        curvature_at_crest(dim, reach, -cases[c][0], wavelength);
                expect(response > 0, "amplitude %g, %d degrees, wavelength %g: %g", cases[c][0],
                       degrees, wavelength, response);
            }
}
END_TEST

/* Central differences would give 2 - 2 cos(k) times the amplitude, for a wave along an axis. */
START_TEST(the_shortest_wrinkles_are_felt_in_noise)
{
    wave.noise = 0.003;
    for (int degrees = 0; degrees <= 45; degrees += 5)
        for (int tenths = 20; tenths <= 35; tenths++) {
            const double wavelength = tenths / 10.0;
            wave.angle = degrees * TURN / 360;
            const double response = curvature_at_crest(_i, WINDOW_RADIUS, 1e-4, wavelength) -
                                    curvature_at_crest(_i, WINDOW_RADIUS, -1e-4, wavelength);
            const double central = 2e-4 * (2 - 2 * cos(TURN / wavelength));
            expect(response > 0.01 * central, "%d degrees, wavelength %g: %g", degrees, wavelength,
                   response / central);
        }
}
END_TEST

/* The distance to y = amplitude cos(k x), by Newton's method, in the wave's turned frame. */
static double distance_to_wave(const double x[3], double wavelength)
{
    const double along = x[0] * cos(wave.angle) + x[1] * sin(wave.angle);
    const double across = x[1] * cos(wave.angle) - x[0] * sin(wave.angle);
    const double k = TURN / wavelength;
    double t = along;
    for (int step = 0; step < 20; step++) {
        const double gap = wave.amplitude * cos(k * t) - across;
        const double slope = -wave.amplitude * k * sin(k * t);
        t -= (t - along + gap * slope) /
             (1 + slope * slope - gap * wave.amplitude * k * k * cos(k * t));
    }
    const double above = across - wave.amplitude * cos(k * t);
    return copysign(hypot(along - t, above), above);
}

/* Central differences are off by up to 6 % at a wavelength of 8 cells. */
START_TEST(a_clean_wave_is_not_taken_for_noise)
{
    for (int wavelength = 8; wavelength <= 16; wavelength += 2)
        for (int degrees = 0; degrees <= 45; degrees += 15)
            for (int size = 1; size <= 100; size *= 10) {
                wave.angle = degrees * TURN / 360;
                wave.amplitude = 0.001 * size;
                const double crest = wave.amplitude * pow(TURN / wavelength, 2);
                kg_geometry g;
                expect_ok(kg_model_geometry(window_of(_i, distance_to_wave, wavelength), &g));
                expect_near(g.kappa * (1 / crest - wave.amplitude), 1, 0.05);
            }
}
END_TEST

/* The noise is about as much as the stencil allows. */
static double faintly_rough_plane(const double x[3], double shift)
{
    return 0.6 * x[0] + 0.8 * x[1] + noise_at((const double[3]){x[0] + shift, x[1], x[2]}, 2e-5);
}

START_TEST(the_error_covers_faint_noise)
{
    int covered = 0;
    for (int shift = 0; shift < 400; shift++) {
        kg_geometry g;
        expect_ok(kg_model_geometry(window_of(_i, faintly_rough_plane, shift), &g));
        covered += fabs(g.kappa) <= 3 * g.error;
    }
    ck_assert_int_ge(covered, 380);
}
END_TEST

TCase *sheet_tests(void)
{
    TCase *tests = new_case("sheet");
    tcase_add_loop_test(tests, a_node_by_a_film_has_its_own_sheet, 2, 4);
    tcase_add_loop_test(tests, a_node_on_a_ridge_has_both, 2, 4);
    tcase_add_loop_test(tests, a_tight_curve_is_no_ridge, 2, 4);
    tcase_add_loop_test(tests, a_flat_sheet_by_a_redistanced_film_stays_flat, 2, 4);
    tcase_add_loop_test(tests, a_neck_is_a_corner_and_a_film_or_a_small_drop_is_not, 2, 4);
    tcase_add_loop_test(tests, a_film_well_below_the_merge_gap_is_a_sure_corner, 2, 4);
    tcase_add_loop_test(tests, a_neck_is_a_cusp_and_so_in_3d_is_a_blunt_corner, 2, 4);
    tcase_add_loop_test(tests, a_line_that_grazes_a_small_drop_meets_no_corner, 2, 4);
    tcase_add_test(tests, the_void_between_three_bodies_is_no_corner);
    tcase_add_test(tests, two_layers_will_do_between_three_bodies);
    tcase_add_test(tests, a_node_near_a_thread_s_axis_has_its_curvature);
    tcase_add_loop_test(tests, a_crest_is_convex_at_every_wavelength_and_reach, 0, 10);
    tcase_add_loop_test(tests, the_shortest_wrinkles_are_felt_in_noise, 2, 4);
    tcase_add_loop_test(tests, a_clean_wave_is_not_taken_for_noise, 2, 4);
    tcase_add_loop_test(tests, the_error_covers_faint_noise, 2, 4);
    return tests;
}
