/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Each kind of field is turned into a distance, and has closest points. */
#include "held.h"
#include "topics.h"

static const double WIDTH = 3;

/* A ball that lies within the grid, but for mirrors on the low sides in 3D. */
static grid ball_grid(int dim, kg_profile profile, double ratio, ball *b)
{
    const int size = dim == 3 ? 13 : 26;
    grid g = grid_new((variant){dim, KG_METHOD_AUTO}, size, size, dim == 3 ? size : 1, NULL);
    *b = dim == 3 ? (ball){{0}, 8.3} : (ball){{13.3, 12.6}, 8.3};
    hold_ball(&g, profile, ratio, *b);
    for (int a = 0; a < 3 && dim == 3; a++)
        expect_ok(kg_field_set_boundary(g.field, a, KG_BOUNDARY_MIRROR_NODE, KG_BOUNDARY_OPEN));
    return g;
}

START_TEST(a_ball_gives_its_distance_curvature_and_closest_points)
{
    const int dim = 2 + _i / 6;
    const kg_profile profile = (kg_profile)(_i % 3);
    const double sign = _i % 2 ? -1 : 1;
    /* Cells that end on a mirror through their nodes are not those of hold_ball(), if stretched. */
    const double ratio = _i / 3 % 2 && !(dim == 3 && profile == KG_PROFILE_FRACTION) ? 1.02 : 1;
    ball b;
    grid g = ball_grid(dim, profile, ratio, &b);
    for (int n = 0; n < g.count && profile == KG_PROFILE_DISTANCE; n++)
        g.phi[n] = 0.5 + 3 * sign * g.phi[n];
    expect_ok(kg_field_set_level(g.field, 0.5));
    expect_ok(kg_field_set_inside(g.field, sign < 0 ? KG_INSIDE_POSITIVE : KG_INSIDE_NEGATIVE));
    double *distance = untouched_array(g.count);
    double *kappa = untouched_array(g.count);
    expect_ok(kg_redistance(g.field, WIDTH, distance));
    expect_ok(kg_extend_curvature(g.field, WIDTH, kappa));
    for (int n = 0; n < g.count; n++) {
        const node p = grid_node(&g, n);
        const double d = held_radius(&g, ratio, p, b) - b.radius;
        expect_near(sign * distance[n], fmax(-WIDTH, fmin(d, WIDTH)), 0.015);
        if (fabs(d) < WIDTH - 0.1)
            expect_near(kappa[n] * b.radius, dim - 1, 0.02);
        if (fabs(d) > (profile == KG_PROFILE_FRACTION ? 1 : 2) || n % 7)
            continue;
        kg_closest closest;
        double x[3];
        for (int a = 0; a < 3; a++)
            x[a] = stretched_coordinate(ratio, p.at[a]);
        expect_ok(kg_closest_point(g.field, x, &closest));
        for (int a = 0; a < 3; a++)
            expect_near(closest.point[a],
                        b.centre[a] + (x[a] - b.centre[a]) * b.radius / (b.radius + d), 0.015);
    }
    free(kappa);
    free(distance);
    grid_free(&g);
}
END_TEST

START_TEST(a_cap_keeps_its_place_and_its_curvature)
{
    const double degrees[] = {30, 60, 90, 120, 150};
    const double angle = degrees[_i / 3] * PI / 180;
    const ball b = {{17.3, -0.5 - 12 * cos(angle)}, 12};
    grid g = grid_new((variant){2, KG_METHOD_AUTO}, 36, 28, 1, NULL);
    hold_ball(&g, (kg_profile)(_i % 3), 1, b);
    put_held_wall(&g);
    expect_ok(kg_field_set_contact_angle(g.field, 1, 0, angle));
    double *distance = untouched_array(g.count);
    double *kappa = untouched_array(g.count);
    expect_ok(kg_redistance(g.field, WIDTH, distance));
    expect_ok(kg_field_set_data(g.field, distance));
    expect_ok(kg_field_set_profile(g.field, KG_PROFILE_DISTANCE, 0, 0));
    expect_ok(kg_curvature_band(g.field, kappa));
    for (int n = 0; n < g.count; n++) {
        const double r = held_radius(&g, 1, grid_node(&g, n), b);
        if (kappa[n] == UNTOUCHED)
            continue;
        expect_near(distance[n], r - b.radius, 0.015);
        expect_near(kappa[n] * r, 1, 0.1);
    }
    kg_closest closest;
    const double beside[2] = {b.centre[0] + 12 * sin(angle), -0.4};
    expect_ok(kg_closest_point(g.field, beside, &closest));
    expect_near(closest.distance, hypot(beside[0] - b.centre[0], beside[1] - b.centre[1]) - 12,
                0.03);
    free(kappa);
    free(distance);
    grid_free(&g);
}
END_TEST

/* A half disc on a wall that wants 60 degrees: the force is cos 60 at each of two contact lines. */
START_TEST(extended_curvature_has_the_force_of_the_wall)
{
    grid g = grid_new((variant){2, KG_METHOD_AUTO}, 36, 20, 1, NULL);
    const ball b = {{17.3, -0.5}, 12};
    hold_ball(&g, KG_PROFILE_DISTANCE, 1, b);
    put_held_wall(&g);
    expect_ok(kg_field_set_contact_angle(g.field, 1, 0, PI / 3));
    double *kappa = untouched_array(g.count);
    expect_ok(kg_extend_curvature(g.field, 2, kappa));
    expect_near(kappa[29], 1 / 12.0 - 0.5, 0.02);
    expect_near(kappa[28 + 4 * 36], 1 / 12.0, 0.002);
    free(kappa);
    grid_free(&g);
}
END_TEST

TCase *converted_tests(void)
{
    TCase *tests = new_case("converted");
    tcase_add_loop_test(tests, a_ball_gives_its_distance_curvature_and_closest_points, 0, 12);
    tcase_add_loop_test(tests, a_cap_keeps_its_place_and_its_curvature, 0, 15);
    tcase_add_test(tests, extended_curvature_has_the_force_of_the_wall);
    return tests;
}
