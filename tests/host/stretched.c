/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Stretched axes at boundaries, on an axis of revolution, and under each scheme. */
#include "held.h"
#include "topics.h"

enum { N = 24 };
static const variant PLANE = {2, KG_METHOD_AUTO};

/* The centres of cells that grow from a width of 1, starting at 0. */
static double cell_centre(double ratio, int m)
{
    return (stretched_coordinate(ratio, m) + stretched_coordinate(ratio, m + 1)) / 2;
}

/* A disc about (centre, 11.3), with these coordinates along axis 0 and any period. */
static grid disc_on(variant v, const double x[N], double centre, double radius, double period)
{
    grid g = grid_new(v, N, N, 1, NULL);
    for (int n = 0; n < g.count; n++)
        g.phi[n] =
            hypot(remainder(x[n % N] - centre, period), grid_node(&g, n).at[1] - 11.3) - radius;
    expect_ok(kg_field_set_coordinates(g.field, 0, x));
    return g;
}

static void expect_disc(const grid *g, double radius, int curvatures, double tolerance)
{
    int crossings = 0;
    for (int n = 0; n < g->count; n++) {
        if (grid_is_interface(g, n))
            expect_near(grid_result(g, n).kappa * (radius + g->phi[n]), curvatures, tolerance);
        for (int axis = 0; axis < 2; axis++) {
            kg_result result;
            if (query_crossing(g->field, 2, grid_node(g, n), axis, &result) != KG_OK)
                continue;
            expect_near(result.kappa * radius, curvatures, tolerance);
            crossings++;
        }
    }
    ck_assert_int_gt(crossings, 20);
}

START_TEST(mirrors_and_the_axis_of_revolution_lie_where_the_cells_end)
{
    const bool face = _i % 2;
    const bool revolved = _i / 2 % 2;
    const bool high = _i / 4;
    double x[N];
    for (int m = 0; m < N; m++)
        x[high ? N - 1 - m : m] =
            (high ? -1 : 1) * (face ? cell_centre(1.05, m) : stretched_coordinate(1.05, m));
    grid g = disc_on(PLANE, x, 0, 8.6, 1e3);
    const kg_boundary mirror = face ? KG_BOUNDARY_MIRROR_FACE : KG_BOUNDARY_MIRROR_NODE;
    expect_ok(revolved ? kg_field_set_axisymmetric(g.field, 0, 0)
                       : kg_field_set_boundary(g.field, 0, high ? KG_BOUNDARY_OPEN : mirror,
                                               high ? mirror : KG_BOUNDARY_OPEN));
    expect_disc(&g, 8.6, 1 + revolved, 0.01);
    grid_free(&g);
}
END_TEST

START_TEST(ghosts_give_a_periodic_seam_its_width)
{
    double x[N];
    for (int m = 0; m < N; m++)
        x[m] = m + 0.5 * sin(2 * PI * (m - 3) / (N - 2));
    grid g = disc_on(PLANE, x, 2.1, 6.7, N - 2);
    expect_ok(kg_field_set_ghosts(g.field, 0, 1, 1));
    expect_ok(kg_field_set_boundary(g.field, 0, KG_BOUNDARY_PERIODIC, KG_BOUNDARY_PERIODIC));
    expect_disc(&g, 6.7, 1, 0.01);
    grid_free(&g);
}
END_TEST

START_TEST(even_coordinates_give_what_a_spacing_does)
{
    grid g = mixed_grid((variant){_i, KG_METHOD_AUTO});
    grid given = grid_copy(&g);
    double x[64];
    for (int a = 0; a < g.dim; a++) {
        for (int m = 0; m < g.size[a]; m++)
            x[m] = m * g.h[a] - 3;
        expect_ok(kg_field_set_coordinates(given.field, a, x));
    }
    for (int n = 0; n < g.count; n++) {
        if (!grid_is_interface(&g, n) || !is_sampled(&g, n))
            continue;
        const kg_result result = grid_result(&given, n);
        expect_near(result.kappa * g.h[0], grid_result(&g, n).kappa * g.h[0], 1e-7);
        ck_assert_int_eq(result.scheme, grid_result(&g, n).scheme);
    }
    grid_free(&given);
    grid_free(&g);
}
END_TEST

START_TEST(central_differences_are_exact_for_a_paraboloid)
{
    const ball b = {{5.2, 6.1, 4.4}, 1};
    grid g = grid_new((variant){_i, KG_METHOD_CENTRAL}, 9, 9, _i == 3 ? 9 : 1, NULL);
    stretch_grid(&g, 1.3, (node){{0}});
    for (int n = 0; n < g.count; n++)
        g.phi[n] = pow(held_radius(&g, 1.3, grid_node(&g, n), b), 2) - 30;
    for (int n = 0; n < g.count; n++)
        expect_near(grid_result(&g, n).kappa * sqrt(g.phi[n] + 30), g.dim - 1, 1e-9);
    grid_free(&g);
}
END_TEST

/* The crossings of a wedge, from its low side to its high one. */
typedef struct {
    double x, y;
    kg_result result;
} crossing;

static int by_height(const void *a, const void *b)
{
    const double rise = ((const crossing *)a)->y - ((const crossing *)b)->y;
    return (rise > 0) - (rise < 0);
}

START_TEST(the_contour_scheme_turns_by_a_corner_s_angle)
{
    double x[N];
    for (int m = 0; m < N; m++)
        x[m] = stretched_coordinate(1.1, m - 16);
    grid g = disc_on(PLANE, x, 0, 1, 1e3);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = (x[n % N] + fabs(grid_node(&g, n).at[1] - 11.3) - 0.4) / sqrt(2);
    crossing found[4 * N];
    int count = 0;
    for (int edge = 2 * 6 * N; edge < 2 * 17 * N; edge++) {
        const node p = grid_node(&g, edge / 2);
        crossing *c = &found[count];
        if (query_crossing(g.field, 2, p, edge % 2, &c->result) != KG_OK)
            continue;
        c->x = x[p.at[0]] + (edge % 2 ? 0 : c->result.fraction * (x[p.at[0] + 1] - x[p.at[0]]));
        c->y = p.at[1] + (edge % 2 ? c->result.fraction : 0);
        count++;
    }
    qsort(found, count, sizeof *found, by_height);
    double angle = 0;
    int by_contour = 0;
    for (const crossing *c = found + 1; c < found + count; c++) {
        angle += (c->result.kappa + c[-1].result.kappa) / 2 * hypot(c->x - c[-1].x, c->y - c[-1].y);
        by_contour += c->result.scheme == KG_SCHEME_CONTOUR;
    }
    ck_assert_int_gt(by_contour, 4);
    expect_near(angle, PI / 2, 0.04);
    grid_free(&g);
}
END_TEST

TCase *stretched_tests(void)
{
    TCase *tests = new_case("stretched");
    tcase_add_loop_test(tests, mirrors_and_the_axis_of_revolution_lie_where_the_cells_end, 0, 8);
    tcase_add_test(tests, ghosts_give_a_periodic_seam_its_width);
    tcase_add_loop_test(tests, even_coordinates_give_what_a_spacing_does, 2, 4);
    tcase_add_loop_test(tests, central_differences_are_exact_for_a_paraboloid, 2, 4);
    tcase_add_test(tests, the_contour_scheme_turns_by_a_corner_s_angle);
    return tests;
}
