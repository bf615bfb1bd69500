/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The least-squares fit, and the nodes that it is given. The index is dim. */
#include "parts.h"

#include "model/fit.h"

static const double TOWARDS[3] = {0.8, 0.6, 0};
static const kg_scale SCALE = {BLOCK_RADIUS, 0.7, 1, 0.4};

static double quartic(const double x[3], double size)
{
    const double along = 0.6 * x[0] - 0.8 * x[1];
    return 0.8 * x[0] + 0.6 * x[1] + size * along * along * (10 + along + 0.1 * along * along) +
           size * x[2] * x[2] * along;
}

static kg_fit fit_of(const kg_window *w, kg_sample *sample, double stiffness)
{
    kg_fit fit;
    double residual[BLOCK_SIZE_MAX];
    kg_sample_of(w, TOWARDS, SCALE, 1, sample);
    kg_fit_sample(w, sample, stiffness, &fit, residual);
    return fit;
}

START_TEST(a_quartic_is_reproduced_everywhere)
{
    kg_sample sample;
    const kg_fit fit = fit_of(window_of(_i, quartic, 0.002), &sample, 0);
    const double x[3] = {0.7, -1.1, _i == 3 ? 0.4 : 0};
    kg_jet jet;
    expect_near(kg_polynomial_at(&fit.p, _i, x, &jet), quartic(x, 0.002), 1e-6);
    expect_near(fit.geometry.kappa, 2 * 10 * 0.002, 1e-6);
    expect_near(fit.noise, 0, 1e-6);
}
END_TEST

START_TEST(a_stiff_fit_has_no_higher_terms)
{
    kg_sample sample;
    const kg_fit fit = fit_of(window_of(_i, quartic, 0.002), &sample, 1e6);
    for (int t = terms_below(_i, 3); t < term_count(_i); t++)
        expect_near(fit.p.c[t], 0, 1e-10);
    ck_assert_double_gt(fit.noise, 1e-3);
}
END_TEST

START_TEST(relabelling_makes_a_paraboloid_of_a_cone)
{
    for (int radius = 3; radius <= 24; radius *= 2) {
        kg_sample sample;
        const kg_fit fit = fit_of(window_of(_i, ball_near_node, radius), &sample, 1);
        expect_near(fit.geometry.kappa * (radius + 0.3), _i - 1, 1e-4);
        expect_near(fit.level[0], 0.3, 0.3 / radius);
    }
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
        for (int m = 0; m < block_nodes((kg_block){_i, BLOCK_RADIUS}); m++) {
            const double along = 0.8 * (m % 9 - 4) + 0.6 * (m / 9 % 9 - 4);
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
    tcase_add_loop_test(tests, no_node_beyond_a_film_s_ridge_has_weight, 2, 4);
    return tests;
}
