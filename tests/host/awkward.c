/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Input that is legal but has broken level-set and contouring codes, with its right value. */
#include "topics.h"

#include <float.h>
#include <kinkgeom/paper.h>

static const node MIDDLE[] = {{{4, 4, 0}}, {{4, 4, 4}}};

static grid constant(variant v, double value)
{
    grid g = grid_new(v, 9, 9, 9, NULL);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = value;
    return g;
}

static void expect_finite(const grid *g)
{
    for (int n = 0; n < g->count; n++) {
        if (!is_sampled(g, n))
            continue;
        const kg_result r = grid_result(g, n);
        const double length = hypot(hypot(r.normal[0], r.normal[1]), r.normal[2]);
        expect(isfinite(r.kappa + r.principal[0] + r.principal[1]), "node %d: %g", n, r.kappa);
        expect(fabs(length - 1) < 1e-14 || (length == 0 && r.flags != 0),
               "node %d: a normal of length %g, with flags %u", n, length, r.flags);
    }
}

static void expect_no_interface(const grid *g)
{
    double *kappa = untouched_array(g->count);
    expect_ok(kg_curvature_band(g->field, kappa));
    expect_untouched(kappa, g->count);
    free(kappa);
}

/* Checks every interface node of a plane that faces along x. */
static void expect_plane(const grid *g)
{
    int seen = 0;
    for (int n = 0; n < g->count; n++) {
        if (grid_is_interface(g, n)) {
            const kg_result r = grid_result(g, n);
            expect_near(r.kappa, 0, 1e-9);
            expect_near(r.normal[0], 1, 1e-9);
            seen++;
        }
    }
    ck_assert_int_eq(seen, 2 * g->count / g->size[0]);
}

START_TEST(a_flat_field_is_degenerate_and_has_no_interface)
{
    const double values[] = {0, -0.0, 3, -1e300, DBL_TRUE_MIN};
    for (int k = 0; k < COUNT(values); k++) {
        grid g = constant(VARIANT[_i], values[k]);
        for (int n = 0; n < g.count; n += g.count / 2) {
            const kg_result r = grid_result(&g, n);
            ck_assert(r.kappa == 0 && r.normal[0] == 0 && r.normal[1] == 0 && r.normal[2] == 0);
            ck_assert(r.flags & KG_FLAG_DEGENERATE);
        }
        expect_no_interface(&g);
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_lone_zero_among_positive_values_is_no_interface)
{
    grid g = constant(VARIANT[_i], 1);
    for (int k = 0; k < 2; k++) {
        g.phi[g.count / 2] = k ? -0.0 : 0.0;
        expect_no_interface(&g);
        expect_finite(&g);
    }
    grid_free(&g);
}
END_TEST

START_TEST(a_drop_or_a_hole_of_one_node_has_its_sign_and_is_flagged)
{
    /* The last is a lone zero among negative values. */
    const double radii[] = {0.6, 0.05, -0.6, -0.0};
    for (int k = 0; k < COUNT(radii); k++) {
        const double sign = copysign(1, radii[k]);
        const ball drop = {{4, 4, 4}, fabs(radii[k])};
        grid g = constant(VARIANT[_i], 0);
        grid_fill_balls(&g, (ball[]){drop, drop});
        for (int n = 0; n < g.count; n++)
            g.phi[n] *= sign;
        expect_finite(&g);
        for (int n = 0; n < g.count; n++) {
            if (!grid_is_interface(&g, n))
                continue;
            /* At the very centre, central differences see a flat field. */
            const kg_result r = grid_result(&g, n);
            const bool blind = n == g.count / 2 && g.method == KG_METHOD_CENTRAL;
            expect(r.flags != 0 && (blind || sign * r.kappa > 0.25),
                   "radius %g, node %d: %g, flags %u", radii[k], n, r.kappa, r.flags);
        }
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_plane_through_nodes_a_plateau_at_zero_and_a_step)
{
    grid g = constant(VARIANT[_i], 0);
    for (int kind = 0; kind < 4; kind++) {
        for (int n = 0; n < g.count; n++) {
            const double x = grid_node(&g, n).at[0] - 4;
            const double values[] = {x, fmin(x, 0), x < 0 ? -1 : 1, x < 0 ? -1 : 0};
            g.phi[n] = values[kind];
        }
        expect_plane(&g);
        expect_finite(&g);
    }
    for (int n = 0; n < g.count; n++)
        g.phi[n] = fmax(grid_node(&g, n).at[0] - 4, 0);
    expect_no_interface(&g);
    grid_free(&g);
}
END_TEST

START_TEST(a_circle_through_nodes)
{
    /* 13^2 = 5^2 + 12^2 = 3^2 + 4^2 + 12^2. */
    grid g = constant(VARIANT[_i], 0);
    const ball drop = g.dim == 2 ? (ball){{-1, -8}, 13} : (ball){{1, 0, -8}, 13};
    grid_fill_balls(&g, (ball[]){drop, drop});
    ck_assert(g.phi[g.count / 2] == 0);
    expect_near(query_curvature(g.field, g.dim, MIDDLE[g.dim - 2]) * 13, g.dim - 1, 0.01);
    grid_free(&g);
}
END_TEST

START_TEST(a_thresholded_ball_has_outward_normals)
{
    ball exact[2];
    grid g = cap_grid(VARIANT[_i], NULL, 8, exact);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = g.phi[n] < 0 ? -1 : 1;
    expect_finite(&g);
    for (int n = 0; n < g.count; n++) {
        if (!grid_is_interface(&g, n) || !is_sampled(&g, n))
            continue;
        const kg_result r = grid_result(&g, n);
        const truth there = grid_truth(&g, exact, grid_node(&g, n));
        const double *t = there.normal;
        const double cosine = r.normal[0] * t[0] + r.normal[1] * t[1] + r.normal[2] * t[2];
        expect(cosine > 0, "node %d: the cosine is %g", n, cosine);
    }
    grid_free(&g);
}
END_TEST

START_TEST(gradients_whose_squares_underflow_or_overflow)
{
    const double factors[] = {1e-300, 1e-170, 1e170, 1e300};
    ball exact[2];
    grid g = cap_grid(VARIANT[_i], NULL, 20, exact);
    grid scaled = grid_copy(&g);
    for (int k = 0; k < COUNT(factors); k++) {
        for (int n = 0; n < g.count; n++)
            scaled.phi[n] = factors[k] * g.phi[n];
        expect_ok(kg_paper_set_slope(scaled.field, factors[k]));
        for (int n = 0; n < g.count; n++)
            if (grid_is_interface(&g, n) && is_sampled(&g, n))
                expect_near(grid_result(&scaled, n).kappa, grid_result(&g, n).kappa, 1e-9);
    }
    grid_free(&scaled);
    grid_free(&g);
}
END_TEST

START_TEST(values_of_every_size_side_by_side)
{
    const double sizes[] = {0, DBL_TRUE_MIN, 1e-200, 1e-20, 1, 1e20, 1e200, DBL_MAX};
    grid g = constant(VARIANT[_i], 0);
    uint64_t seed = 12;
    for (int trial = 0; trial < (g.dim == 2 ? 40 : 2); trial++) {
        for (int n = 0; n < g.count; n++) {
            const double size = sizes[(int)random_between(&seed, 0, COUNT(sizes))];
            g.phi[n] = copysign(size, random_between(&seed, -1, 1));
        }
        expect_finite(&g);
    }
    grid_free(&g);
}
END_TEST

static const double SPACINGS[][3] = {
    {1e-6, 1e-6, 1e-6}, {1e5, 1e5, 1e5}, {0.25, 1, 0.5}, {1, 0.25, 1}, {2e-6, 1e-6, 3.4e-6}};

START_TEST(any_size_and_shape_of_cell_up_to_the_open_edges)
{
    for (int k = 0; k < COUNT(SPACINGS); k++) {
        const double *h = SPACINGS[k];
        const double radius = 20 * fmax(fmax(h[0], h[1]), h[2]);
        ball exact[2];
        grid g = cap_grid(VARIANT[_i], h, radius, exact);
        for (int n = 0; n < g.count; n++) {
            if (!grid_is_interface(&g, n) || !is_sampled(&g, n))
                continue;
            /* One-sided differences at an edge are of first order: h / R is 0.05. */
            const node p = grid_node(&g, n);
            bool edge = false;
            for (int a = 0; a < g.dim; a++)
                edge |= p.at[a] == 0 || p.at[a] == g.size[a] - 1;
            expect_near(grid_result(&g, n).kappa / grid_truth(&g, exact, p).kappa, 1,
                        edge ? 0.15 : 0.005);
        }
        grid_free(&g);
    }
}
END_TEST

START_TEST(far_from_any_interface_it_is_the_level_curve_s)
{
    grid g = constant(VARIANT[_i], 0);
    const ball far[2] = {{{-20, -28, 4}, 5}, {{-20, -28, 4}, 5}};
    grid_fill_balls(&g, far);
    const kg_result r = grid_result(&g, g.count / 2);
    expect_near(r.kappa * 40, g.dim - 1, 0.002);
    expect_near(r.normal[0], 0.6, 0.001);
    ck_assert_uint_eq(r.flags, 0);
    expect_no_interface(&g);
    grid_free(&g);
}
END_TEST

START_TEST(the_smallest_grid)
{
    grid g = grid_new(VARIANT[_i], 3, 3, 3, NULL);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = n % 3 - 0.7;
    expect_plane(&g);
    grid_free(&g);
}
END_TEST

START_TEST(noise_gives_finite_values)
{
    for (int trial = 0; trial < (VARIANT[_i].dim == 2 ? 60 : 3); trial++) {
        grid g = constant(VARIANT[_i], 0.4 * (trial % 3));
        grid_roughen(&g, trial, 1);
        for (int n = 0; trial % 2 && n < g.count; n++)
            g.phi[n] = round(g.phi[n]); /* ties and zeros everywhere */
        expect_ok(kg_field_set_reach(g.field, 6 - trial % 5));
        expect_finite(&g);
        grid_free(&g);
    }
}
END_TEST

START_TEST(noise_with_holes_gives_finite_values_or_fails)
{
    uint64_t seed = 16;
    int answered = 0;
    for (int trial = 0; trial < (VARIANT[_i].dim == 2 ? 100 : 3); trial++) {
        grid g = constant(VARIANT[_i], 0);
        grid_fill_pair(&g, trial, 4, 1);
        grid_roughen(&g, trial, trial % 3 * 0.4);
        expect_ok(kg_paper_set_points(g.field, 3 + trial % (KG_PAPER_MAX_POINTS - 2)));
        expect_ok(kg_paper_set_mu(g.field, random_between(&seed, 0.01, 2)));
        for (int n = 0; n < g.count; n++)
            g.phi[n] = random_between(&seed, 0, 1) < 0.08 ? NAN : g.phi[n];
        for (int n = 0; n < g.count; n++) {
            for (int k = 0; k < 2 && is_sampled(&g, n); k++) {
                kg_result r = {0};
                const kg_status status = k ? query_crossing(g.field, g.dim, grid_node(&g, n), 0, &r)
                                           : query(g.field, g.dim, grid_node(&g, n), &r);
                expect(k || status == KG_OK || status == KG_ERROR_NOT_FINITE, "status %d", status);
                expect(isfinite(r.kappa + r.normal[0] + r.normal[1] + r.fraction), "node %d", n);
                answered += status == KG_OK;
            }
        }
        grid_free(&g);
    }
    ck_assert_int_gt(answered, 50);
}
END_TEST

TCase *awkward_tests(void)
{
    TCase *tests = new_case("awkward");
    tcase_add_loop_test(tests, a_flat_field_is_degenerate_and_has_no_interface, 0, VARIANTS);
    tcase_add_loop_test(tests, a_lone_zero_among_positive_values_is_no_interface, 0, VARIANTS);
    tcase_add_loop_test(tests, a_drop_or_a_hole_of_one_node_has_its_sign_and_is_flagged, 0,
                        VARIANTS);
    tcase_add_loop_test(tests, a_plane_through_nodes_a_plateau_at_zero_and_a_step, 0, VARIANTS);
    tcase_add_loop_test(tests, a_circle_through_nodes, 0, VARIANTS);
    tcase_add_loop_test(tests, a_thresholded_ball_has_outward_normals, 0, VARIANTS);
    tcase_add_loop_test(tests, gradients_whose_squares_underflow_or_overflow, 0, VARIANTS);
    tcase_add_loop_test(tests, values_of_every_size_side_by_side, 0, VARIANTS);
    tcase_add_loop_test(tests, any_size_and_shape_of_cell_up_to_the_open_edges, 0, VARIANTS);
    tcase_add_loop_test(tests, far_from_any_interface_it_is_the_level_curve_s, 0, VARIANTS);
    tcase_add_loop_test(tests, the_smallest_grid, 0, VARIANTS);
    tcase_add_loop_test(tests, noise_gives_finite_values, 0, VARIANTS);
    tcase_add_loop_test(tests, noise_with_holes_gives_finite_values_or_fails, 0, VARIANTS);
    return tests;
}
