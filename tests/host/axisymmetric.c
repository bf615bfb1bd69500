/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Bodies of revolution, with either axis radial, up to and on the axis itself. */
#include "topics.h"

enum { RADIUS = 20 };

/* A meridian plane. Along the radial axis, index m is at radius r0 + m. */
static grid meridian(variant v, int radial, int nr, int nz, double r0)
{
    grid g = radial == 0 ? grid_new(v, nr, nz, 1, NULL) : grid_new(v, nz, nr, 1, NULL);
    expect_ok(kg_field_set_axisymmetric(g.field, radial, r0));
    return g;
}

/* The circle in that plane with its centre at radius r and height z. */
static ball circle(int radial, double r0, double r, double z, double radius)
{
    return radial == 0 ? (ball){{r - r0, z}, radius} : (ball){{z, r - r0}, radius};
}

/* The first node on the axis, half a cell off it, and among ghosts beyond it. */
static const double FIRST_RADIUS[] = {0, 0.5, -3, -2.5};

static void expect_spheres(variant v, double gap, double tolerance)
{
    for (int k = 0; k < 2 * COUNT(FIRST_RADIUS); k++) {
        const int radial = k % 2;
        const double r0 = FIRST_RADIUS[k / 2];
        const double z = 12.13 + 0.1 * k;
        grid g = meridian(v, radial, 26, 50, r0);
        const ball balls[] = {circle(radial, r0, 0, z + RADIUS + gap / 2, RADIUS),
                              circle(radial, r0, 0, z - RADIUS - gap / 2, RADIUS)};
        grid_fill_balls(&g, balls);
        int on_axis = 0;
        for (int n = 0; n < g.count; n++) {
            const node p = grid_node(&g, n);
            const truth exact = grid_truth(&g, balls, p);
            const double r = r0 + p.at[radial];
            if (r < 0 || p.at[1 - radial] < 3 || p.at[1 - radial] > 46 || exact.margin < 0.05 ||
                !grid_is_interface(&g, n))
                continue;
            const kg_result found = grid_result(&g, n);
            expect_near(found.kappa * RADIUS, 2 * exact.kappa * RADIUS, tolerance);
            expect_near(found.principal[0] * RADIUS, exact.kappa * RADIUS, tolerance);
            expect_near(found.principal[1] * RADIUS, exact.kappa * RADIUS, tolerance);
            on_axis += r < 1;
        }
        ck_assert_int_ge(on_axis, 2);
        grid_free(&g);
    }
}

START_TEST(spheres_far_apart)
{
    expect_spheres(VARIANT[_i], 12, 0.01);
}
END_TEST

START_TEST(spheres_near_contact)
{
    expect_spheres((variant){2, KG_METHOD_AUTO}, 1, 0.1);
    expect_spheres((variant){2, KG_METHOD_SPLINE}, 2, 2 * 0.3);
}
END_TEST

START_TEST(a_torus_is_a_saddle_on_its_inner_side)
{
    const double r0 = 4.25;
    for (int radial = 0; radial < 2; radial++) {
        grid g = meridian(VARIANT[_i], radial, 52, 50, r0);
        const ball tube = circle(radial, r0, 30, 24.4, RADIUS);
        const ball exact[] = {tube, tube};
        grid_fill_balls(&g, exact);
        int saddles = 0;
        for (int n = 0; n < g.count; n++) {
            if (!grid_is_interface(&g, n))
                continue;
            const node p = grid_node(&g, n);
            const truth t = grid_truth(&g, exact, p);
            const double azimuthal = t.normal[radial] / (r0 + p.at[radial]);
            const kg_result found = grid_result(&g, n);
            expect_near(found.kappa, t.kappa + azimuthal, 0.005 / RADIUS);
            expect_near(found.principal[1], azimuthal, 0.005 / RADIUS);
            saddles += found.kappa < 0;
        }
        ck_assert_int_gt(saddles, 10);
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_cylinder_has_the_radius_of_the_host_s_index_and_of_its_crossing)
{
    const double dr = 0.01;
    grid g = grid_new(VARIANT[_i], 15, 15, 1, (double[]){0.02, dr});
    expect_ok(kg_field_set_axisymmetric(g.field, 1, dr / 2));
    expect_ok(kg_field_set_origin(g.field, (int[]){0, 100}));
    for (int n = 0; n < g.count; n++)
        g.phi[n] = (100.5 + grid_node(&g, n).at[1]) * dr - 1.078;
    expect_near(kg_curvature(g.field, 7, 107), 1 / 1.075, 1e-8);
    kg_result crossing;
    expect_ok(kg_crossing(g.field, 7, 107, 1, &crossing));
    expect_near(crossing.kappa, 1 / 1.078, 1e-8);

    expect_ok(kg_field_set_axisymmetric(g.field, -1, 0));
    expect_near(kg_curvature(g.field, 7, 107), 0, 1e-8);
    grid_free(&g);
}
END_TEST

TCase *axisymmetric_tests(void)
{
    TCase *tests = new_case("axisymmetric");
    tcase_add_loop_test(tests, spheres_far_apart, 0, VARIANTS_2D);
    tcase_add_test(tests, spheres_near_contact);
    tcase_add_loop_test(tests, a_torus_is_a_saddle_on_its_inner_side, 0, VARIANTS_2D);
    tcase_add_loop_test(tests, a_cylinder_has_the_radius_of_the_host_s_index_and_of_its_crossing, 0,
                        VARIANTS_2D);
    return tests;
}
