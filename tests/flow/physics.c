/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Coarse versions of the validation cases. Where the grid is coarser than the
 * one a tolerance is stated for, the tolerance grows in proportion. */
#include "experiments.h"
#include "runner.h"

#include <math.h>

static const Numerics WAYS[] = {{KG_METHOD_SPLINE, false, .reinit_steps = 10},
                                {KG_METHOD_AUTO, false, .reinit_steps = 10},
                                {KG_METHOD_AUTO, true, .reinit_steps = 10}};

START_TEST(pressure_jump_is_laplaces)
{
    ck_assert_double_le(fabs(pressure_jump_error(100, WAYS[_i])), 0.01);
}
END_TEST

START_TEST(drop_at_rest_stays_at_rest)
{
    ck_assert_double_le(spurious_current(WAYS[_i]), 5e-5);
}
END_TEST

START_TEST(drop_oscillates_at_rayleighs_frequency)
{
    const double density_ratio[] = {1, 1000};
    const int resolution[] = {12, 8};
    ck_assert_double_le(
        fabs(oscillate(resolution[_i], density_ratio[_i], WAYS[_i]).frequency_error), 0.03);
}
END_TEST

/* With equal densities and little viscosity, the shear at the interface feeds wrinkles. */
START_TEST(the_default_keeps_the_frequency_under_shear)
{
    ck_assert_double_le(fabs(oscillate(16, 1, WAYS[1]).frequency_error), 0.03);
}
END_TEST

/* Wrinkles that surface tension did not feel would grow, and at last break into fast currents. */
START_TEST(the_default_keeps_a_nearly_inviscid_drop_smooth)
{
    ck_assert_double_le(oscillate(12, 1000, WAYS[1]).speed, 1.5);
}
END_TEST

START_TEST(two_layer_couette_flow_is_exact)
{
    ck_assert_double_le(couette_error(12, _i ? 10 : 0.1, default_numerics), 1e-10);
}
END_TEST

/* Couette flow leaves the jump in mu grad u at zero; this case does not. The walls
 * and the neighbouring drops change the unbounded solution by about 5 %. */
START_TEST(viscous_drop_strains_as_in_stokes_flow)
{
    ck_assert_double_le(fabs(inner_strain_error(4, _i ? 100 : 10, default_numerics)), 0.1);
}
END_TEST

START_TEST(bubble_rises_as_in_the_benchmark)
{
    const BubbleResult r = rise_bubble(10, WAYS[_i]);
    ck_assert_double_eq_tol(r.circularity / BUBBLE_CIRCULARITY, 1, 0.01);
    ck_assert_double_eq_tol(r.velocity / BUBBLE_VELOCITY, 1, 0.01);
    ck_assert_double_eq_tol(r.height / BUBBLE_HEIGHT, 1, 0.01);
    ck_assert_double_le(fabs(r.area_change), 0.01);
}
END_TEST

START_TEST(drops_merge_with_the_library_and_later_without)
{
    const int resolution = 10;
    const ShearResult central =
        collide_drops(resolution, 0, (Numerics){KG_METHOD_CENTRAL, false, .reinit_steps = 10});
    ck_assert_double_ge(-central.apart_kappa.low, resolution / 0.5);
    for (int k = 0; k < 2; k++) {
        const ShearResult r = collide_drops(resolution, 0, WAYS[k]);
        ck_assert_double_ge(r.merge_time, 2.6);
        ck_assert_double_le(r.merge_time, 3.2);
        ck_assert_double_lt(r.merge_time, central.merge_time);
        ck_assert_int_eq(r.holes, 0);
        ck_assert_double_le(r.area_change, 0.02);
    }
}
END_TEST

START_TEST(a_film_broken_by_the_library_traps_no_bubble)
{
    const ShearResult r =
        collide_drops(10, 0, (Numerics){.upkeep = UPKEEP_LIBRARY, .merge_gap = 0.025});
    ck_assert_double_ge(r.merge_time, 2.6);
    ck_assert_double_le(r.merge_time, 3.2);
    ck_assert_int_eq(r.holes, 0);
    ck_assert_double_le(r.area_change, 0.02);
}
END_TEST

/* A uniform flow changes nothing, unless the film is thinner than the merge gap. */
START_TEST(carried_film_breaks_only_below_the_merge_gap)
{
    const int cells = 40;
    const double merge_gap = (_i ? 1.0 : 0.5) / cells;
    const Problem problem =
        pair_problem(cells, 1, (Numerics){.upkeep = UPKEEP_LIBRARY, .merge_gap = merge_gap});
    Flow flow;
    start_flow(&flow, &problem);
    for (int quarter = 1; quarter <= 8; quarter++) {
        advance_flow(&flow, quarter * problem.h / 4);
        ck_assert_int_eq(observe(&flow).bodies, merge_gap < PAIR_GAP * problem.h ? 2 : 1);
    }
    flow_destroy(&flow);
}
END_TEST

START_TEST(sessile_drop_becomes_the_exact_cap)
{
    const Numerics numerics = {.reinit_steps = 10,
                               .upkeep = _i < 2 ? UPKEEP_PAPER : UPKEEP_LIBRARY};
    ck_assert_double_le(fabs(sessile_height_error(6, _i % 2 ? 120 : 60, numerics)), 0.02);
}
END_TEST

void add_test_cases(Suite *suite)
{
    TCase *cases = tcase_create("physics");
    tcase_set_timeout(cases, 900);
    tcase_add_loop_test(cases, pressure_jump_is_laplaces, 0, 3);
    tcase_add_loop_test(cases, drop_at_rest_stays_at_rest, 0, 2);
    tcase_add_loop_test(cases, drop_oscillates_at_rayleighs_frequency, 0, 2);
    tcase_add_test(cases, the_default_keeps_the_frequency_under_shear);
    tcase_add_test(cases, the_default_keeps_a_nearly_inviscid_drop_smooth);
    tcase_add_loop_test(cases, two_layer_couette_flow_is_exact, 0, 2);
    tcase_add_loop_test(cases, viscous_drop_strains_as_in_stokes_flow, 0, 2);
    tcase_add_loop_test(cases, bubble_rises_as_in_the_benchmark, 0, 3);
    tcase_add_test(cases, drops_merge_with_the_library_and_later_without);
    suite_add_tcase(suite, cases);

    cases = tcase_create("upkeep");
    tcase_set_timeout(cases, 900);
    tcase_add_loop_test(cases, carried_film_breaks_only_below_the_merge_gap, 0, 2);
    tcase_add_test(cases, a_film_broken_by_the_library_traps_no_bubble);
    tcase_add_loop_test(cases, sessile_drop_becomes_the_exact_cap, 0, 4);
    suite_add_tcase(suite, cases);
}
