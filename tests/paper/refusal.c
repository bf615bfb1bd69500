/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Bad input to kinkgeom/paper.h: each cause has its status, and nothing is written. */
#include "steps.h"

#include <string.h>

/* Every step that takes a node. Those from FIRST_SEARCH on need an interface. */
enum { FIRST_SEARCH = 5, STEPS = 8 };

static kg_status step(int which, const kg_field *field, int i, double *reals, int *ints)
{
    static const double other[SIZE * SIZE];
    switch (which) {
    case 0:
        return kg_paper_quality(field, i, MID, reals);
    case 1:
        return kg_paper_near_kink(field, i, MID, ints);
    case 2:
        return kg_paper_direction(field, i, MID, ints, NULL);
    case 3:
        return kg_paper_gradient(field, i, MID, reals);
    case 4:
        return kg_paper_gradient_of(field, i, MID, other, NULL, reals);
    case 5:
        return kg_paper_locate(field, i, MID, reals);
    case 6:
        return kg_paper_trace(field, i, MID, reals, ints, ints);
    default:
        return kg_paper_local_level_set(field, i, MID, reals);
    }
}

static void expect_refusal(int which, const kg_field *field, int i, kg_status wanted)
{
    struct {
        double reals[14];
        int ints[2];
    } before, after;
    memset(&before, 0x55, sizeof before);
    after = before;
    expect_status(step(which, field, i, after.reals, after.ints), wanted);
    ck_assert_mem_eq(&before, &after, sizeof before);
}

START_TEST(steps_at_a_node)
{
    grid g = filled(1);
    grid cube = grid_new((variant){3, KG_METHOD_CENTRAL}, SIZE, SIZE, 3, NULL);
    expect_refusal(_i, NULL, MID, KG_ERROR_NULL);
    expect_status(step(_i, g.field, MID, NULL, NULL), KG_ERROR_NULL);
    expect_refusal(_i, cube.field, MID, KG_ERROR_DIMENSION);
    expect_refusal(_i, g.field, -1, KG_ERROR_INDEX);
    expect_refusal(_i, g.field, SIZE, KG_ERROR_INDEX);
    if (_i >= FIRST_SEARCH)
        expect_refusal(_i, g.field, MID, KG_ERROR_NO_INTERFACE);
    *at(&g, 0, 0) = NAN;
    expect_refusal(_i, g.field, MID, KG_ERROR_NOT_FINITE);
    grid_free(&cube);
    grid_free(&g);
}
END_TEST

START_TEST(another_array)
{
    grid g = filled(1);
    grid other = filled(NAN);
    double out[2];
    expect_status(kg_paper_gradient_of(g.field, 1, 1, NULL, NULL, out), KG_ERROR_NULL);
    expect_status(kg_paper_gradient_of(g.field, 1, 1, other.phi, NULL, out), KG_ERROR_NOT_FINITE);
    expect_status(kg_paper_gradient_of(g.field, 1, 1, g.phi, (ptrdiff_t[]){1, 0}, out),
                  KG_ERROR_STRIDE);
    grid_free(&other);
    grid_free(&g);
}
END_TEST

START_TEST(settings)
{
    grid g = filled(1);
    kg_status (*const setters[])(kg_field *, double) = {kg_paper_set_eta, kg_paper_set_mu,
                                                        kg_paper_set_slope};
    const double bad[] = {0, -1, NAN, INFINITY};
    for (int s = 0; s < COUNT(setters); s++) {
        expect_status(setters[s](NULL, 1), KG_ERROR_NULL);
        for (int k = 0; k < COUNT(bad); k++)
            expect_status(setters[s](g.field, bad[k]), KG_ERROR_SETTING);
    }
    expect_status(kg_paper_set_mu(g.field, 2.1), KG_ERROR_SETTING);
    expect_status(kg_paper_set_points(NULL, 7), KG_ERROR_NULL);
    expect_status(kg_paper_set_points(g.field, 2), KG_ERROR_SETTING);
    expect_status(kg_paper_set_points(g.field, KG_PAPER_MAX_POINTS + 1), KG_ERROR_SETTING);
    grid_free(&g);
}
END_TEST

static void expect_bad_spline(int count, const double *points, int closed, kg_status wanted)
{
    double out[2] = {7, 7};
    expect_status(kg_paper_spline_point(count, points, closed, 0.5, out, NULL), wanted);
    expect_status(kg_paper_spline_distance(count, points, closed, (double[]){0, 0}, out), wanted);
    ck_assert(out[0] == 7 && out[1] == 7);
}

START_TEST(splines)
{
    const double good[] = {0, 0, 1, 0};
    expect_bad_spline(2, NULL, 0, KG_ERROR_NULL);
    expect_bad_spline(1, good, 0, KG_ERROR_SETTING);
    expect_bad_spline(2, good, 1, KG_ERROR_SETTING);
    expect_bad_spline(KG_PAPER_MAX_POINTS + 1, good, 0, KG_ERROR_SETTING);
    expect_bad_spline(2, (double[]){0, 0, NAN, 0}, 0, KG_ERROR_NOT_FINITE);
    expect_bad_spline(2, (double[]){1, 1, 1, 1}, 0, KG_ERROR_SPACING);
    expect_bad_spline(3, (double[]){0, 0, 1, 1, 0, 0}, 1, KG_ERROR_SPACING);
    expect_bad_spline(2, (double[]){-1e308, 0, 1e308, 0}, 0, KG_ERROR_OVERFLOW);

    double out[2];
    expect_status(kg_paper_spline_point(2, good, 0, 1.5, out, NULL), KG_ERROR_SETTING);
    expect_status(kg_paper_spline_point(2, good, 0, NAN, out, NULL), KG_ERROR_SETTING);
    expect_status(kg_paper_spline_distance(2, good, 0, (double[]){NAN, 0}, out),
                  KG_ERROR_NOT_FINITE);
    expect_status(kg_paper_spline_distance(2, good, 0, (double[]){0, 1e200}, out),
                  KG_ERROR_OVERFLOW);
}
END_TEST

START_TEST(roots_and_interpolation)
{
    double out[5];
    int count;
    expect_status(kg_paper_roots(NULL, out, &count), KG_ERROR_NULL);
    expect_status(kg_paper_roots((double[6]){1, INFINITY}, out, &count), KG_ERROR_NOT_FINITE);
    expect_status(kg_paper_interpolate(-1, 1, 0, 0, NULL), KG_ERROR_NULL);
    expect_status(kg_paper_interpolate(-1, 1, NAN, 0, out), KG_ERROR_NOT_FINITE);
    expect_status(kg_paper_interpolate(1, 2, 0, 0, out), KG_ERROR_NO_CROSSING);
    expect_status(kg_paper_interpolate(-1, -2, 0, 0, out), KG_ERROR_NO_CROSSING);
    expect_status(kg_paper_interpolate(0, 0, 0, 0, out), KG_ERROR_NO_CROSSING);
}
END_TEST

TCase *refusal_tests(void)
{
    TCase *tests = new_case("refusal");
    tcase_add_loop_test(tests, steps_at_a_node, 0, STEPS);
    tcase_add_test(tests, another_array);
    tcase_add_test(tests, settings);
    tcase_add_test(tests, splines);
    tcase_add_test(tests, roots_and_interpolation);
    return tests;
}
