/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The least-squares fit, and the nodes that it is given. The index is dim. */
#include "parts.h"

#include "distance/filter.h"

static const double TOWARDS[3] = {0.8, 0.6, 0};
static const kg_scale SCALE = {false, 0.7, 1, 0.4};

static double quartic(const double x[3], double size)
{
    const double along = 0.6 * x[0] - 0.8 * x[1];
    return 0.8 * x[0] + 0.6 * x[1] + size * along * along * (10 + along + 0.1 * along * along) +
           size * x[2] * x[2] * along;
}

static kg_fit fit_of(const kg_window *w, bool plain, double stiffness)
{
    kg_sample sample;
    kg_fit fit;
    double residual[BLOCK_SIZE_MAX];
    kg_sample_of(w, TOWARDS, SCALE, 1, &sample);
    sample.plain = plain;
    kg_fit_sample(w, &sample, stiffness, &fit, residual);
    return fit;
}

START_TEST(a_quartic_is_reproduced_everywhere)
{
    const kg_fit fit = fit_of(window_of(_i, quartic, 0.002), true, 0);
    const double x[3] = {0.7, -1.1, _i == 3 ? 0.4 : 0};
    kg_jet jet;
    expect_near(kg_polynomial_at(&fit.p, _i, x, &jet), quartic(x, 0.002), 1e-6);
    expect_near(fit.geometry.kappa, 2 * 10 * 0.002, 1e-6);
    expect_near(fit.noise, 0, 1e-6);
}
END_TEST

START_TEST(a_stiff_fit_has_no_higher_terms)
{
    const kg_fit fit = fit_of(window_of(_i, quartic, 0.002), false, 1e6);
    for (int t = terms_below(_i, 3); t < term_count(_i); t++)
        expect_near(fit.p.c[t], 0, 1e-10);
    ck_assert_double_gt(fit.noise, 1e-3);
}
END_TEST

START_TEST(relabelling_makes_a_paraboloid_of_a_cone)
{
    for (int radius = 3; radius <= 24; radius *= 2) {
        const kg_fit fit = fit_of(window_of(_i, ball_near_node, radius), false, 1);
        expect_near(fit.geometry.kappa * (radius + 0.3), _i - 1, 1e-4);
        expect_near(fit.level[0], 0.3, 0.3 / radius);
    }
}
END_TEST

static double noisy_quartic(const double x[3], double size)
{
    return quartic(x, size) + noise_at(x, 0.01);
}

static const kg_scale SMALL = {false, 0.8, 1.5, 1};

/* A filter must be compiled for a constant shape. */
KG_INLINE kg_fit filter_in(int dim, const kg_window *w)
{
    kg_spectrum spectrum;
    kg_fit fit;
    const double noise = analyse(dim, SMALL, w, &spectrum);
    synthesise(dim, SMALL, w, &spectrum, &fit);
    expect_near(noise, fit.noise, 1e-15);
    return fit;
}

/* The one goes by orthogonal polynomials, and the other by elimination. */
START_TEST(the_filter_is_the_fit_with_no_node_left_out)
{
    const kg_window *w = window_of(_i, noisy_quartic, 0.0002);
    const kg_block b = block_of(_i, false);
    kg_sample sample;
    kg_sample_of(w, TOWARDS, SMALL, 1, &sample);
    sample.plain = true;
    double profile[BLOCK_ROW_MAX];
    block_profile(b, SMALL, profile);
    for (int m = 0; m < block_size(b); m++)
        sample.weight[m] = profile[m % block_row(b)] * profile[m % block_plane(b) / block_row(b)] *
                           (_i == 3 ? profile[m / block_plane(b)] : 1);
    kg_fit fitted;
    double residual[BLOCK_SIZE_MAX];
    kg_fit_sample(w, &sample, 0, &fitted, residual);
    const kg_fit filtered = _i == 3 ? filter_in(3, w) : filter_in(2, w);
    expect_near(filtered.geometry.kappa, fitted.geometry.kappa, 1e-7);
    expect_near(filtered.geometry.normal[0], fitted.geometry.normal[0], 1e-7);
    expect_near(filtered.noise / fitted.noise, 1, 0.01);
}
END_TEST

START_TEST(no_node_beyond_a_film_s_ridge_has_weight)
{
    for (int tenths = 4; tenths <= 30; tenths += 2) {
        const double gap = tenths / 10.0;
        const kg_window *w = window_of(_i, two_balls, gap);
        kg_sample sample;
        kg_sample_of(w, TOWARDS, SCALE, 1, &sample);
        double mass = 0;
        const kg_block b = block_of(_i, false);
        for (int m = 0; m < block_size(b); m++) {
            const int row = m % block_plane(b) / block_row(b);
            const double along = 0.8 * (m % block_row(b) - b.radius) + 0.6 * (row - b.radius);
            expect(along < 0.1 + gap / 2 || sample.weight[m] == 0, "gap %g, entry %d", gap, m);
            mass += sample.weight[m];
        }
        ck_assert_double_gt(mass, 3);
    }
}
END_TEST

TCase *fit_tests(void)
{
    TCase *tests = new_case("fit");
    tcase_add_loop_test(tests, a_quartic_is_reproduced_everywhere, 2, 4);
    tcase_add_loop_test(tests, a_stiff_fit_has_no_higher_terms, 2, 4);
    tcase_add_loop_test(tests, relabelling_makes_a_paraboloid_of_a_cone, 2, 4);
    tcase_add_loop_test(tests, the_filter_is_the_fit_with_no_node_left_out, 2, 4);
    tcase_add_loop_test(tests, no_node_beyond_a_film_s_ridge_has_weight, 2, 4);
    return tests;
}
