/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The solver's numerical parts, one at a time. */
#include "flow/parts.h"
#include "experiments.h"
#include "flow/reinit.h"
#include "flow/weno.h"
#include "random.h"
#include "runner.h"

#include <gsl/gsl_math.h>
#include <stdlib.h>
#include <string.h>

static double weno_error(double h, double speed)
{
    double q[7];
    for (int k = 0; k < 7; k++)
        q[k] = sin(0.4 + (k - 3) * h);
    return fabs(weno_transport(q + 3, 1, speed) / h - speed * cos(0.4));
}

START_TEST(weno_is_fifth_order_and_avoids_kinks)
{
    const double speed = _i ? 2 : -2;
    ck_assert_double_ge(log2(weno_error(0.1, speed) / weno_error(0.05, speed)), 4.8);
    const double roof[7] = {1, 2, 3, 4, 3, 2, 1};
    ck_assert_double_eq_tol(weno_transport(roof + 3, 1, speed), 2, 1e-5);
}
END_TEST

/* Each pair of boundary kinds, with odd and even sizes, for a solution chosen beforehand,
 * of order 1 or so small that its square underflows. */
START_TEST(poisson_recovers_a_random_pressure)
{
    const Grid grid = grid_make(12 + _i / 4, 10 - _i / 4, 1, _i % 2, _i / 2 % 2);
    const double size = _i < 8 ? 1 : 1e-170;
    uint64_t seed = 7;
    double *beta[2] = {grid_array(&grid), grid_array(&grid)};
    double *exact = grid_array(&grid);
    double *rhs[2] = {grid_array(&grid), grid_array(&grid)};
    double *p = grid_array(&grid);
    FOR_EACH_CELL (&grid, c) {
        exact[c] = size * random_between(&seed, -1, 1);
        beta[0][c] = random_between(&seed, 0.1, 1);
        beta[1][c] = random_between(&seed, 0.1, 1);
    }
    grid_fill_ghosts(&grid, exact);
    for (int a = 0; a < 2; a++) {
        const ptrdiff_t s = grid.step[a];
        grid_fill_ghosts(&grid, beta[a]);
        FOR_EACH_CELL (&grid, c) {
            rhs[0][c] += 2 * exact[c] - exact[c - s] - exact[c + s];
            rhs[1][c] +=
                beta[a][c] * (exact[c] - exact[c - s]) + beta[a][c + s] * (exact[c] - exact[c + s]);
        }
    }
    Poisson solver = poisson_create(&grid);
    fast_poisson_solve(&solver.fast, &grid, rhs[0]);
    ck_assert(poisson_solve(&solver, &grid, beta, rhs[1], p));
    const ptrdiff_t first = grid_at(&grid, 0, 0);
    FOR_EACH_CELL (&grid, c) {
        ck_assert_double_eq_tol(rhs[0][c] - rhs[0][first], exact[c] - exact[first], 1e-12 * size);
        ck_assert_double_eq_tol(p[c] - p[first], exact[c] - exact[first], 1e-4 * size);
    }
    poisson_destroy(&solver);
    double *arrays[] = {beta[0], beta[1], exact, rhs[0], rhs[1], p};
    for (int k = 0; k < 6; k++)
        free(arrays[k]);
}
END_TEST

enum { N = 80 };

/* The distance to two discs of radius 12, on a slant, with a gap between them. */
static double two_discs(int node, double gap)
{
    const double x = node % N - 39.3;
    const double y = floor((double)node / N) - 40.1;
    const double reach = 12 + gap / 2;
    return fmin(hypot(x - 0.8 * reach, y - 0.6 * reach), hypot(x + 0.8 * reach, y + 0.6 * reach)) -
           12;
}

START_TEST(reinitialisation_restores_a_distorted_distance)
{
    const double factor[] = {0.01, 1, 100};
    static double phi[N * N];
    for (int c = 0; c < N * N; c++)
        phi[c] = factor[_i] * two_discs(c, 16) * (1.5 + 0.5 * sin((c % N) / 15.0));
    reinitialise_array(phi, N, N, 1);
    for (int c = 0; c < N * N; c++)
        if (fabs(two_discs(c, 16)) < 4)
            ck_assert_double_eq_tol(phi[c], two_discs(c, 16), 1e-3);
}
END_TEST

START_TEST(repeated_reinitialisation_leaves_a_film_in_place)
{
    const double gap[] = {0.6, 1, 2.5};
    static double phi[N * N];
    for (int c = 0; c < N * N; c++)
        phi[c] = two_discs(c, gap[_i]);
    for (int k = 0; k < 30; k++)
        reinitialise_array(phi, N, N, 1);
    for (int c = 0; c < N * N; c++) {
        ck_assert(is_inside(phi[c]) == is_inside(two_discs(c, gap[_i])));
        if (fabs(two_discs(c, gap[_i])) < 0.5)
            ck_assert_double_eq_tol(phi[c], two_discs(c, gap[_i]), 0.01);
    }
}
END_TEST

static Problem periodic_box(Numerics numerics)
{
    Problem problem = static_drop(40, numerics);
    problem.sides[0].kind = problem.sides[1].kind = SIDE_PERIODIC;
    return problem;
}

/* A drop that lies across both seams must move as one in the middle does. */
START_TEST(periodic_seams_are_invisible)
{
    Flow flow[2];
    for (int k = 0; k < 2; k++) {
        Problem problem = periodic_box((Numerics){KG_METHOD_AUTO, _i, .reinit_steps = 10});
        problem.inside = (Fluid){9, 0.02};
        problem.gravity[0] = 20;
        problem.gravity[1] = -30;
        problem.drops[0] = (Drop){{0.51 - 0.5 * k, 0.47 - 0.5 * k}, 0.2, 0.1};
        start_flow(&flow[k], &problem);
        advance_flow(&flow[k], 0.08);
    }
    const Grid *grid = &flow[0].grid;
    FOR_EACH_CELL (grid, c) {
        const ptrdiff_t shifted =
            grid_at(grid, (grid_index(grid, c, 0) + 20) % 40, (grid_index(grid, c, 1) + 20) % 40);
        ck_assert_double_eq_tol(flow[0].phi[c], flow[1].phi[shifted], 1e-6);
        ck_assert_double_eq_tol(flow[0].u[0][c], flow[1].u[0][shifted], 1e-5);
    }
    const Observation seen = observe(&flow[1]);
    ck_assert_int_eq(seen.bodies, 1);
    ck_assert_double_eq_tol(seen.area, observe(&flow[0]).area, 1e-7);
    flow_destroy(&flow[0]);
    flow_destroy(&flow[1]);
}
END_TEST

/* The Taylor-Green vortex decays as exp(-2 nu k^2 t), between free-slip walls too. */
START_TEST(vortex_decays_at_the_exact_rate)
{
    Problem problem = periodic_box(default_numerics);
    problem.drop_count = 0;
    if (_i)
        problem.sides[0].kind = problem.sides[1].kind = SIDE_FREE_SLIP;
    Flow flow;
    start_flow(&flow, &problem);
    const double k = 2 * M_PI;
    FOR_EACH_CELL (&flow.grid, c)
        for (int a = 0; a < 2; a++)
            flow.u[a][c] = (a ? -1 : 1) * sin(k * problem.h * grid_index(&flow.grid, c, a)) *
                           cos(k * problem.h * (grid_index(&flow.grid, c, 1 - a) + 0.5));
    apply_boundaries(&flow);
    const double speed = observe(&flow).max_speed;
    advance_flow(&flow, 0.3);
    const double nu = problem.outside.viscosity / problem.outside.density;
    ck_assert_double_eq_tol(observe(&flow).max_speed / speed, exp(-2 * nu * k * k * 0.3), 2e-3);
    flow_destroy(&flow);
}
END_TEST

START_TEST(observation_measures_two_discs_and_a_hole)
{
    Problem problem = periodic_box(default_numerics);
    problem.drops[0] = (Drop){{0.18, 0.5}, 0.15, 0};
    problem.drops[1] = (Drop){{0.80, 0.5}, 0.15, 0};
    problem.drop_count = 2;
    Flow flow;
    start_flow(&flow, &problem);
    const Observation seen = observe(&flow);
    ck_assert_int_eq(seen.bodies, 2);
    ck_assert_int_eq(seen.holes, 0);
    ck_assert_double_eq_tol(seen.area / (2 * M_PI * 0.15 * 0.15), 1, 0.01);
    ck_assert_double_eq_tol(seen.min_gap, 0.08 * 40, 0.1); /* across the seam */
    ck_assert_double_eq_tol(seen.centroid_y, 0.5, 1e-9);

    FOR_EACH_CELL (&flow.grid, c)
        flow.phi[c] = -flow.phi[c];
    grid_fill_ghosts(&flow.grid, flow.phi);
    ck_assert_int_eq(observe(&flow).bodies, 1);
    ck_assert_int_eq(observe(&flow).holes, 1);
    flow_destroy(&flow);
}
END_TEST

START_TEST(only_specks_are_dissolved)
{
    Problem problem = periodic_box(default_numerics);
    problem.drops[0] = (Drop){{0.25, 0.5}, 1.0 * problem.h, 0}; /* 4 nodes */
    problem.drops[1] = (Drop){{0.75, 0.5}, 1.7 * problem.h, 0}; /* 12 nodes */
    problem.drop_count = 2;
    Flow flow;
    start_flow(&flow, &problem);
    ck_assert_int_eq(observe(&flow).bodies, 2);
    step_flow(&flow, 1);
    ck_assert_int_eq(observe(&flow).bodies, 1);
    ck_assert_int_eq(flow.specks, 1);
    flow_destroy(&flow);
}
END_TEST

START_TEST(a_flow_that_blows_up_stops_with_the_cause)
{
    Problem problem = periodic_box(default_numerics);
    problem.inside.density = _i % 2 ? 30 : problem.outside.density;
    Flow flow;
    start_flow(&flow, &problem);
    advance_flow(&flow, 0.01);
    flow.u[0][grid_at(&flow.grid, 5, 5)] = _i < 2 ? NAN : 1e9;
    const char *cause = flow_advance(&flow, 1);
    ck_assert_ptr_nonnull(cause);
    ck_assert_ptr_nonnull(strstr(cause, _i < 2 ? "no finite solution" : "time step"));
    ck_assert_double_eq(flow.time, 0.01);
    flow_destroy(&flow);
}
END_TEST

START_TEST(a_merge_gap_over_two_cells_is_refused)
{
    Problem problem = periodic_box(default_numerics);
    problem.numerics.merge_gap = 2.1 * problem.h;
    Flow flow;
    ck_assert_pstr_eq(flow_create(&flow, &problem), "the merge gap is more than two cells");
    flow_destroy(&flow);
}
END_TEST

void add_test_cases(Suite *suite)
{
    TCase *cases = tcase_create("parts");
    tcase_set_timeout(cases, 300);
    tcase_add_loop_test(cases, weno_is_fifth_order_and_avoids_kinks, 0, 2);
    tcase_add_loop_test(cases, poisson_recovers_a_random_pressure, 0, 12);
    tcase_add_loop_test(cases, reinitialisation_restores_a_distorted_distance, 0, 3);
    tcase_add_loop_test(cases, repeated_reinitialisation_leaves_a_film_in_place, 0, 3);
    tcase_add_loop_test(cases, periodic_seams_are_invisible, 0, 2);
    tcase_add_loop_test(cases, vortex_decays_at_the_exact_rate, 0, 2);
    tcase_add_test(cases, observation_measures_two_discs_and_a_hole);
    tcase_add_test(cases, only_specks_are_dissolved);
    tcase_add_loop_test(cases, a_flow_that_blows_up_stops_with_the_cause, 0, 4);
    tcase_add_test(cases, a_merge_gap_over_two_cells_is_refused);
    suite_add_tcase(suite, cases);
}
