/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Walls on every side, their angles node by node, and what does not touch them. */
#include "held.h"
#include "topics.h"

enum { N = 14 };
static const double RADIUS = 12;

/* A cap that meets a face mirror at 60 degrees, with its contact line through the grid. */
static ball cap_on(const grid *g, int axis, int side, double ratio)
{
    ball b = {{-2.2, -2.2, -2.2}, RADIUS};
    const int m = side ? N - 1 : 0;
    const double cell = 2 * pow(ratio, m) / (1 + ratio);
    b.centre[axis] = stretched_coordinate(ratio, m) + (side ? 1 : -1) * (cell / 2 + RADIUS / 2);
    expect_ok(
        kg_field_set_boundary(g->field, axis, KG_BOUNDARY_MIRROR_FACE, KG_BOUNDARY_MIRROR_FACE));
    for (int a = 0; a < g->dim; a++)
        b.centre[a] += a == axis ? 0 : g->dim == 3 ? 3 : 0;
    return b;
}

START_TEST(each_wall_node_s_angle_adds_its_force_to_the_first_layer_alone)
{
    const int dim = _i < 8 ? 2 : 3;
    const int axis = _i < 8 ? _i / 2 % 2 : (_i - 8) / 2;
    const int side = _i % 2;
    const double ratio = _i < 4 ? 1.03 : 1;
    grid g = grid_new((variant){dim, KG_METHOD_AUTO}, N, N, dim == 3 ? N : 1, NULL);
    const ball b = cap_on(&g, axis, side, ratio);
    const double thickness = 2 * pow(ratio, side * (N - 1)) / (1 + ratio);
    hold_ball(&g, KG_PROFILE_DISTANCE, ratio, b);
    double angles[N * N];
    for (int m = 0; m < N * N; m++)
        angles[m] = 0.5 + 0.1 * (m % 19);
    expect_ok(kg_field_set_contact_angles(g.field, axis, side, angles));

    int touching = 0;
    for (int n = 0; n < g.count; n++) {
        const node p = grid_node(&g, n);
        if (!grid_is_interface(&g, n) ||
            (dim == 3 && p.at[(axis + 1) % 3] * p.at[(axis + 2) % 3] == 0))
            continue;
        const bool first = p.at[axis] == side * (N - 1);
        const double angle = angles[p.at[axis == 0] + N * p.at[axis == 2 ? 1 : 2]];
        const double force = first ? (0.5 - cos(angle)) / thickness : 0;
        const kg_result result = grid_result(&g, n);
        expect_near(result.kappa, (dim - 1) / (RADIUS + g.phi[n]) + force, 0.003);
        expect_near(result.principal[0] + result.principal[1], result.kappa, 1e-12);
        touching += first;
    }
    ck_assert_int_gt(touching, 1);
    grid_free(&g);
}
END_TEST

START_TEST(a_drop_that_does_not_touch_feels_no_force)
{
    const double clearance[] = {0.1, 0.4, 0.9, 1.4};
    grid g = grid_new((variant){2, KG_METHOD_AUTO}, 2 * N, N, 1, NULL);
    hold_ball(&g, KG_PROFILE_DISTANCE, 1, (ball){{13.4, RADIUS + clearance[_i] - 0.5}, RADIUS});
    put_held_wall(&g);
    for (int n = 0; n < 2 * g.size[0]; n++) {
        if (fabs(g.phi[n]) < 1.5)
            expect_near(grid_result(&g, n).kappa * (RADIUS + g.phi[n]), 1, 0.02);
    }
    grid_free(&g);
}
END_TEST

START_TEST(nothing_beyond_a_wall_is_read_or_answered)
{
    grid g = held_grid(HELD[0]);
    grid other = held_grid(HELD[0]);
    double kappa = UNTOUCHED;
    expect_ok(kg_field_set_ghosts(g.field, 1, 2, 0));
    expect_ok(kg_field_set_ghosts(other.field, 1, 2, 0));
    for (int n = 0; n < 2 * g.size[0]; n++)
        other.phi[n] = n % 2 ? NAN : -5;
    expect_same_field(&g, other.field);
    expect_status(kg_curvature_list(g.field, 1, (const int[]){5, 1}, &kappa), KG_ERROR_INDEX);
    expect_untouched(&kappa, 1);
    grid_free(&other);
    grid_free(&g);
}
END_TEST

START_TEST(a_side_that_stops_being_a_mirror_forgets_its_angle)
{
    grid g = mixed_grid(VARIANT[0]);
    grid plain = grid_copy(&g);
    expect_ok(kg_field_set_method(g.field, KG_METHOD_AUTO));
    expect_ok(kg_field_set_method(plain.field, KG_METHOD_AUTO));
    put_held_wall(&g);
    expect_ok(kg_field_set_boundary(g.field, 1, KG_BOUNDARY_OPEN, KG_BOUNDARY_OPEN));
    for (int m = 0; m < 2; m++)
        expect_ok(kg_field_set_boundary(m ? g.field : plain.field, 1, KG_BOUNDARY_MIRROR_FACE,
                                        KG_BOUNDARY_OPEN));
    expect_same_field(&g, plain.field);
    grid_free(&plain);
    grid_free(&g);
}
END_TEST

TCase *walls_tests(void)
{
    TCase *tests = new_case("walls");
    tcase_add_loop_test(tests, each_wall_node_s_angle_adds_its_force_to_the_first_layer_alone, 0,
                        14);
    tcase_add_loop_test(tests, a_drop_that_does_not_touch_feels_no_force, 0, 4);
    tcase_add_test(tests, nothing_beyond_a_wall_is_read_or_answered);
    tcase_add_test(tests, a_side_that_stops_being_a_mirror_forgets_its_angle);
    return tests;
}
