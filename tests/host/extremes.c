/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Extreme sizes of values and cells, and fields of noise. */
#include "topics.h"

#include <float.h>
#include <kinkgeom/paper.h>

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
    grid g = constant_grid(VARIANT[_i], 0);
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

START_TEST(noise_gives_finite_values)
{
    for (int trial = 0; trial < (VARIANT[_i].dim == 2 ? 60 : 3); trial++) {
        grid g = constant_grid(VARIANT[_i], 0.4 * (trial % 3));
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
        grid g = constant_grid(VARIANT[_i], 0);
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

TCase *extremes_tests(void)
{
    TCase *tests = new_case("extremes");
    tcase_add_loop_test(tests, gradients_whose_squares_underflow_or_overflow, 0, VARIANTS);
    tcase_add_loop_test(tests, values_of_every_size_side_by_side, 0, VARIANTS);
    tcase_add_loop_test(tests, any_size_and_shape_of_cell_up_to_the_open_edges, 0, VARIANTS);
    tcase_add_loop_test(tests, noise_gives_finite_values, 0, VARIANTS);
    tcase_add_loop_test(tests, noise_with_holes_gives_finite_values_or_fails, 0, VARIANTS);
    return tests;
}
