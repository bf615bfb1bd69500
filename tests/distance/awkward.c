/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Corners, specks, noise, missing values and bad arguments. */
#include "topics.h"

#include <float.h>

static void expect_same_sides(const grid *g, const grid *before, double width)
{
    for (int n = 0; n < g->count; n++)
        expect(fabs(g->phi[n]) <= width &&
                   (isnan(before->phi[n]) || (g->phi[n] < 0) == (before->phi[n] < 0)),
               "node %d: %g from %g", n, g->phi[n], before->phi[n]);
}

START_TEST(with_no_interface_all_is_at_the_width)
{
    const double values[] = {0, 3, -1e300, INFINITY, -INFINITY, NAN};
    for (int k = 0; k < COUNT(values); k++) {
        grid g = constant_grid((variant){_i, KG_METHOD_AUTO}, values[k]);
        kg_closest c;
        expect_status(kg_closest_point(g.field, (double[]){4, 4, 4}, &c), KG_ERROR_NO_INTERFACE);
        redistance_in_place(&g, 2.5);
        for (int n = 0; n < g.count; n++)
            expect_near(g.phi[n], values[k] < 0 ? -2.5 : 2.5, 0);
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_speck_of_one_node_stays)
{
    const ball speck[2] = {{{4, 4, 4}, 0.3}, {{4, 4, 4}, 0.3}};
    grid g = constant_grid((variant){_i, KG_METHOD_AUTO}, 0);
    grid_fill_balls(&g, speck);
    grid before = grid_copy(&g);
    for (int call = 0; call < 10; call++)
        redistance_in_place(&g, 9);
    expect_same_sides(&g, &before, 9);
    for (int n = 0; n < g.count; n++)
        expect_near(g.phi[n], before.phi[n], sqrt(_i) / 2);
    grid_free(&before);
    grid_free(&g);
}
END_TEST

/* Its distance rounds to zero, which is outside. */
START_TEST(a_node_that_is_barely_inside_stays_inside)
{
    grid g = cube(_i, 14, 14);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = (grid_node(&g, n).at[0] - 7) - 1e-300;
    grid before = grid_copy(&g);
    redistance_in_place(&g, 3);
    expect_same_sides(&g, &before, 3);
    grid_free(&before);
    grid_free(&g);
}
END_TEST

/* A broken film leaves such specks, of either phase. */
START_TEST(transport_clears_a_speck_thinner_than_the_merge_gap)
{
    const double radii[] = {0.02, 0.06, 0.3};
    for (int k = 0; k < 2 * COUNT(radii); k++) {
        const double radius = radii[k / 2];
        const double side = k % 2 ? 1 : -1;
        grid g = constant_grid((variant){_i, KG_METHOD_AUTO}, 0);
        double *u = calloc(2 * (size_t)g.count, sizeof *u);
        for (int n = 0; n < g.count; n++) {
            const node p = grid_node(&g, n);
            g.phi[n] =
                side * (hypot(0.5 * (p.at[0] - 4), hypot(p.at[1] - 4, _i == 3 ? p.at[2] - 4 : 0)) -
                        radius);
            u[n] = 0.01;
        }
        for (int step = 0; step < (radius > 1.0 / 6 ? 1 : 4); step++) {
            expect_ok(kg_transport(g.field, (const double *[]){u, u, u}, 1, 2, u + g.count));
            memcpy(g.phi, u + g.count, g.count * sizeof *u);
        }
        const double peak = side * g.phi[grid_offset(&g, (node){{4, 4, _i == 3 ? 4 : 0}})];
        expect(radius > 1.0 / 6 ? peak < 0 : peak == 2, "radius %g: %g", radius, peak);
        free(u);
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_box_keeps_its_corners)
{
    grid g = cube(_i, 22, 16);
    double *exact = untouched_array(g.count);
    for (int n = 0; n < g.count; n++) {
        double outside = 0;
        g.phi[n] = -INFINITY;
        for (int a = 0; a < _i; a++) {
            const double beyond = fabs(grid_node(&g, n).at[a] - g.size[a] / 2.0 + 0.15 * a) - 4.3;
            g.phi[n] = fmax(g.phi[n], beyond);
            outside = hypot(outside, fmax(beyond, 0));
        }
        exact[n] = fmin(outside + fmin(g.phi[n], 0), 3);
    }
    grid before = grid_copy(&g);
    for (int call = 0; call < 5; call++)
        redistance_in_place(&g, 3);
    expect_same_sides(&g, &before, 3);
    for (int n = 0; n < g.count; n++)
        expect_near(g.phi[n], fmax(exact[n], -3), _i == 2 ? 0.6 : sqrt(3) / 2);
    free(exact);
    grid_free(&before);
    grid_free(&g);
}
END_TEST

START_TEST(a_step_gives_distances_to_within_a_cell)
{
    /* A step tells only which edges the interface crosses. The noise adds its hundredth. */
    for (int trial = 0; trial < (_i == 2 ? 60 : 6); trial++) {
        const double t = 0.618 * trial;
        const ball one = {{11 + sin(t), 11 + cos(3 * t), 11 + sin(5 * t)}, 5.5 + cos(7 * t)};
        grid g = cube(_i, 23, 23);
        grid_fill_balls(&g, (const ball[2]){one, one});
        grid exact = grid_copy(&g);
        for (int n = 0; n < g.count; n++) {
            const double d = g.phi[n];
            g.phi[n] = (double[]){d < 0 ? -1 : 1, tanh(5 * d),
                                  copysign(1 + 0.005 * sin(1e3 * d), d)}[trial % 3];
        }
        grid before = grid_copy(&g);
        redistance_in_place(&g, 4);
        expect_same_sides(&g, &before, 4);
        for (int n = 0; n < g.count; n++)
            expect_near(g.phi[n], fmax(-4, fmin(exact.phi[n], 4)), 1.01);
        grid_free(&before);
        grid_free(&exact);
        grid_free(&g);
    }
}
END_TEST

START_TEST(noise_and_narrow_bands_keep_their_sides)
{
    for (int kind = 0; kind < 3; kind++) {
        const ball drop[2] = {{{9.2, 8.7, 9.1}, 6}, {{9.2, 8.7, 9.1}, 6}};
        grid g = cube(_i, 19, 19);
        grid_fill_balls(&g, drop);
        grid exact = grid_copy(&g);
        if (kind == 0)
            grid_roughen(&g, 9, 0.1);
        for (int n = 0; kind > 0 && n < g.count; n++) {
            const double d = g.phi[n];
            g.phi[n] =
                (double[]){0, fabs(d) < 2 ? d : NAN, fabs(d) < 2.5 ? d : copysign(1e30, d)}[kind];
        }
        grid before = grid_copy(&g);
        redistance_in_place(&g, 3);
        expect_same_sides(&g, &before, 3);
        for (int n = 0; n < g.count; n++)
            if (!isnan(before.phi[n]) || fabs(exact.phi[n]) < 3 || exact.phi[n] < 0)
                expect_near(g.phi[n], fmax(-3, fmin(exact.phi[n], 3)), kind == 0 ? 0.2 : 0.002);
        grid_free(&before);
        grid_free(&exact);
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_rough_field_loses_a_slope_that_is_an_eighth_off)
{
    const ball drop[2] = {{{10.2, 9.7, 10.1}, 7}, {{10.2, 9.7, 10.1}, 7}};
    const double noise = 0.015;
    grid g = cube(_i, 21, 21);
    grid_fill_balls(&g, drop);
    grid_roughen(&g, 5, noise);
    for (int n = 0; n < g.count; n++)
        g.phi[n] *= 1.125;
    redistance_in_place(&g, 3);
    for (int n = 0; n < g.count; n++)
        expect_near(g.phi[n], fmax(-3, fmin(grid_truth(&g, drop, grid_node(&g, n)).phi, 3)),
                    5 * noise);
    grid_free(&g);
}
END_TEST

/* In noise phi itself is carried near the interface, and a marker must not pass for its slope.
 * Errors may be a few times the noise. */
START_TEST(markers_beyond_a_rough_band_are_no_data)
{
    static const struct {
        double band, marker;
        int reach;
    } BANDS[] = {{1.6, 1e30, 6}, {2.5, 1e30, 6}, {2.5, 10, 6}, {3.5, DBL_MAX, 6}, {2.5, 1e30, 2}};
    const double noise = 0.02;
    for (int k = 0; k < 2 * COUNT(BANDS); k++) {
        const double shift[3] = {k % 2 * 0.4, 0, 0};
        ball drop[2] = {{{14.2, 13.7, 14.1}, 7}, {{14.2, 13.7, 14.1}, 7}};
        grid g = cube(_i, 29, 29);
        expect_ok(kg_field_set_reach(g.field, BANDS[k / 2].reach));
        grid_fill_balls(&g, drop);
        grid_roughen(&g, 9, noise);
        for (int n = 0; n < g.count; n++)
            if (fabs(g.phi[n]) >= BANDS[k / 2].band)
                g.phi[n] = copysign(BANDS[k / 2].marker, g.phi[n]);
        carry_in_place(&g, shift, 1, 4);
        drop[0].centre[0] = drop[1].centre[0] += shift[0];
        expect_distances(&g, drop, 5 * noise);
        grid_free(&g);
    }
}
END_TEST

START_TEST(values_of_every_size_give_finite_results)
{
    const double sizes[] = {0, 1e-300, 1e-20, 0.3, 1, 1e20, 1e300, NAN, INFINITY};
    uint64_t seed = 21;
    grid g = cube(_i, 14, 7);
    double *out = untouched_array(2 * g.count);
    double *u = out + g.count;
    for (int trial = 0; trial < (_i == 2 ? 20 : 2); trial++) {
        for (int n = 0; n < g.count; n++) {
            g.phi[n] = random_between(&seed, -1, 1) *
                       (trial % 2 ? sizes[(int)random_between(&seed, 0, COUNT(sizes))] : 1);
            u[n] = random_between(&seed, -3, 3);
        }
        expect_ok(kg_transport(g.field, (const double *[]){u, u, u}, trial % 3 - 1, 4, out));
        for (int n = 0; n < g.count; n++)
            expect(fabs(out[n]) <= 4, "distance at %d: %g", n, out[n]);
        expect_ok(kg_extend_curvature(g.field, 4, out));
        for (int n = 0; n < g.count; n++)
            expect(isfinite(out[n]), "curvature at %d: %g", n, out[n]);
    }
    free(out);
    grid_free(&g);
}
END_TEST

START_TEST(bad_arguments_are_named_and_write_nothing)
{
    ball balls[2];
    grid g = film(_i, 1, 1, balls);
    double *out = untouched_array(g.count);
    double *u = calloc(g.count, sizeof *u);
    const double *const velocity[] = {u, u, u};
    const double widths[] = {0, -1, NAN, INFINITY};
    for (int k = 0; k < COUNT(widths); k++) {
        expect_status(kg_redistance(g.field, widths[k], out), KG_ERROR_WIDTH);
        expect_status(kg_extend_curvature(g.field, widths[k], out), KG_ERROR_WIDTH);
    }
    expect_status(kg_redistance(NULL, 3, out), KG_ERROR_NULL);
    expect_status(kg_redistance(g.field, 3, NULL), KG_ERROR_NULL);
    expect_status(kg_extend(g.field, NULL, 3, out), KG_ERROR_NULL);
    expect_status(kg_transport(g.field, NULL, 1, 3, out), KG_ERROR_NULL);
    expect_status(kg_transport(g.field, (const double *[]){u, NULL, u}, 1, 3, out), KG_ERROR_NULL);
    expect_status(kg_redistance(g.field, 3, g.phi), KG_ERROR_OVERLAP);
    expect_status(kg_redistance(g.field, 3, g.phi + g.count - 1), KG_ERROR_OVERLAP);
    expect_status(kg_extend(g.field, out, 3, out), KG_ERROR_OVERLAP);
    expect_status(kg_transport(g.field, velocity, 1, 3, u), KG_ERROR_OVERLAP);
    expect_status(kg_transport(g.field, velocity, NAN, 3, out), KG_ERROR_STEP);
    u[5] = 1;
    expect_status(kg_transport(g.field, velocity, -3.1, 3, out), KG_ERROR_STEP);
    u[g.count - 1] = NAN;
    expect_status(kg_transport(g.field, velocity, 1, 3, out), KG_ERROR_VELOCITY);
    expect_status(kg_redistance_box(g.field, (int[]){0, 0, 0}, (int[]){99, 1, 1}, 3, out, NULL),
                  KG_ERROR_INDEX);
    expect_untouched(out, g.count);

    kg_closest c;
    expect_status(kg_closest_point(g.field, (double[]){-0.1, 1, 1}, &c), KG_ERROR_INDEX);
    expect_status(kg_closest_point(g.field, (double[]){1, NAN, 1}, &c), KG_ERROR_INDEX);
    expect_status(kg_field_set_merge_gap(g.field, 2.01), KG_ERROR_SETTING);
    expect_status(kg_field_set_merge_gap(g.field, -1), KG_ERROR_SETTING);
    free(u);
    free(out);
    grid_free(&g);
}
END_TEST

TCase *awkward_tests(void)
{
    TCase *tests = new_case("awkward");
    tcase_add_loop_test(tests, with_no_interface_all_is_at_the_width, 2, 4);
    tcase_add_loop_test(tests, a_speck_of_one_node_stays, 2, 4);
    tcase_add_loop_test(tests, a_node_that_is_barely_inside_stays_inside, 2, 4);
    tcase_add_loop_test(tests, transport_clears_a_speck_thinner_than_the_merge_gap, 2, 4);
    tcase_add_loop_test(tests, a_box_keeps_its_corners, 2, 4);
    tcase_add_loop_test(tests, a_step_gives_distances_to_within_a_cell, 2, 4);
    tcase_add_loop_test(tests, noise_and_narrow_bands_keep_their_sides, 2, 4);
    tcase_add_loop_test(tests, a_rough_field_loses_a_slope_that_is_an_eighth_off, 2, 4);
    tcase_add_loop_test(tests, markers_beyond_a_rough_band_are_no_data, 2, 4);
    tcase_add_loop_test(tests, values_of_every_size_give_finite_results, 2, 4);
    tcase_add_loop_test(tests, bad_arguments_are_named_and_write_nothing, 2, 4);
    return tests;
}
