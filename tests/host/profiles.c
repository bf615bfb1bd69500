/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Diffuse profiles and volume fractions. tests/accuracy measures them on harder shapes. */
#include "held.h"
#include "topics.h"

static const ball DROP = {{3.3, 2.6, 1.2}, 9.4};

static grid drop_grid(variant v, kg_profile profile, double ratio)
{
    grid g = grid_new(v, 18, 16, v.dim == 3 ? 7 : 1, NULL);
    hold_ball(&g, profile, ratio, DROP);
    return g;
}

/* Compares the interface nodes with the ball, as a body with this many principal curvatures. */
static void expect_ball(const grid *g, double ratio, ball b, int curvatures, double tolerance)
{
    kg_result *band = calloc(g->count, sizeof *band);
    int count = 0;
    expect_ok(kg_curvature_band_e(g->field, band));
    for (int n = 0; n < g->count; n++) {
        const node p = grid_node(g, n);
        const double r = held_radius(g, ratio, p, b);
        if (band[n].kappa == 0)
            continue;
        expect_near(band[n].kappa * r / curvatures, 1, tolerance);
        for (int a = 0; a < g->dim; a++)
            expect_near(band[n].normal[a], (stretched_coordinate(ratio, p.at[a]) - b.centre[a]) / r,
                        tolerance / 4);
        count++;
    }
    ck_assert_int_gt(count, 20);
    free(band);
}

START_TEST(a_ball_has_its_curvature_and_normal_on_even_and_stretched_grids)
{
    const holding h = HELD[_i / 2];
    const double ratio = _i % 2 ? 1.03 : 1;
    grid g = drop_grid(h.v, h.profile, ratio);
    expect_ball(&g, ratio, DROP, g.dim - 1, h.v.method == KG_METHOD_AUTO ? 0.03 : 0.15);
    grid_free(&g);
}
END_TEST

START_TEST(a_sphere_of_revolution_has_both_curvatures)
{
    const ball sphere = {{-0.5, 14.2}, 9.4};
    grid g = grid_new(HELD[_i].v, 16, 30, 1, NULL);
    hold_ball(&g, HELD[_i].profile, 1, sphere);
    expect_ok(kg_field_set_axisymmetric(g.field, 0, 0.5));
    expect_ball(&g, 1, sphere, 2, 0.01);
    grid_free(&g);
}
END_TEST

START_TEST(bulk_values_may_be_any_two_in_either_order_and_precision)
{
    grid g = drop_grid(HELD[_i].v, HELD[_i].profile, 1);
    float *single = malloc(g.count * sizeof *single);
    for (int n = 0; n < g.count; n++)
        single[n] = (float)(1000 - 998.8 * g.phi[n]);
    expect_ok(kg_field_set_data_float(g.field, single));
    expect_ok(kg_field_set_profile(g.field, HELD[_i].profile, 1000, 1.2));
    expect_ok(kg_field_set_inside(g.field, KG_INSIDE_POSITIVE));
    expect_ball(&g, 1, DROP, 1, 0.02);
    free(single);
    grid_free(&g);
}
END_TEST

START_TEST(wisps_and_overshoots_change_no_bit)
{
    grid g = drop_grid((variant){_i, KG_METHOD_AUTO}, KG_PROFILE_FRACTION, 1);
    grid dirty = drop_grid((variant){_i, KG_METHOD_AUTO}, KG_PROFILE_FRACTION, 1);
    for (int n = 0; n < g.count; n++) {
        const double inwards = n % 3 ? 1e-8 : -1e-3;
        if (fabs(g.phi[n] - 0.5) > 0.5 - 1e-12)
            dirty.phi[n] += g.phi[n] > 0.5 ? -inwards : inwards;
    }
    expect_same_field(&g, dirty.field);
    grid_free(&dirty);
    grid_free(&g);
}
END_TEST

START_TEST(a_missing_cell_is_left_out_and_flagged)
{
    grid g = drop_grid(HELD[_i].v, HELD[_i].profile, 1);
    const node beside = {{10, 9}};
    kg_result result;
    g.phi[grid_offset(&g, (node){{9, 10}})] = NAN;
    expect_status(query(g.field, 2, (node){{9, 10}}, &result), KG_ERROR_NOT_FINITE);
    expect_ok(query(g.field, 2, beside, &result));
    expect_near(result.kappa * held_radius(&g, 1, beside, DROP), 1, 0.02);
    ck_assert(result.flags & KG_FLAG_MISSING_DATA);
    grid_free(&g);
}
END_TEST

START_TEST(the_bulk_is_flat)
{
    grid g = constant_grid(HELD[_i].v, 1);
    expect_ok(kg_field_set_profile(g.field, HELD[_i].profile, 0, 1));
    const kg_result result = grid_result(&g, g.count / 2);
    ck_assert(result.kappa == 0 && (result.flags & KG_FLAG_DEGENERATE));
    grid_free(&g);
}
END_TEST

TCase *profiles_tests(void)
{
    TCase *tests = new_case("profiles");
    tcase_add_loop_test(tests, a_ball_has_its_curvature_and_normal_on_even_and_stretched_grids, 0,
                        2 * HELD_COUNT);
    tcase_add_loop_test(tests, a_sphere_of_revolution_has_both_curvatures, 1, 3);
    tcase_add_loop_test(tests, bulk_values_may_be_any_two_in_either_order_and_precision, 1, 3);
    tcase_add_loop_test(tests, wisps_and_overshoots_change_no_bit, 2, 4);
    tcase_add_loop_test(tests, a_missing_cell_is_left_out_and_flagged, 1, 3);
    tcase_add_loop_test(tests, the_bulk_is_flat, 1, 5);
    return tests;
}
