/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Finding the node's own sheet, and knowing when not to believe it. The index is dim. */
#include "parts.h"

#include "model/corner.h"
#include "model/doubt.h"
#include "model/relabel.h"
#include "model/smooth.h"

static kg_patch patch_of(int dim, formula *phi, double parameter)
{
    kg_patch patch;
    ck_assert(kg_patch_of(window_of(dim, phi, parameter), &patch));
    return patch;
}

static double ridge(const double x[3], double place)
{
    return -fabs(x[0] - place);
}

static double clamped_plane(const double x[3], double width)
{
    return fmax(-width, fmin(x[0], width));
}

static double noisy_ball(const double x[3], double deviation)
{
    uint64_t seed = (uint64_t)window_index((int)x[0], (int)x[1], (int)x[2]) * 2654435761U;
    return ball_near_node(x, 20) + sqrt(3) * random_between(&seed, -deviation, deviation);
}

/* A film whose middle has been flattened, as reinitialisation may leave it. */
static double smeared_film(const double x[3], double depth)
{
    return 0.7 - fabs(x[0] - 1) - (x[0] == 1 ? depth : 0);
}

START_TEST(the_stencil_is_believed_on_a_ball_and_not_in_a_film)
{
    const kg_smooth ball = kg_smooth_of(window_of(_i, ball_near_node, 20));
    ck_assert(ball.doubt == 0);
    expect_near(ball.geometry.kappa * 20.3, _i - 1, 1e-4);
    ck_assert(kg_smooth_of(window_of(_i, two_balls, 1)).doubt == 1);
}
END_TEST

START_TEST(a_core_stops_short_of_a_kink)
{
    const kg_patch patch = patch_of(_i, ridge, 1.5);
    kg_node_set core;
    kg_patch_core(&patch, block_centre(_i), &core);
    for (int m = 0; m < block_size(_i); m++)
        expect(node_set_has(&core, m) == (m % BLOCK_ROW - BLOCK_RADIUS < 1), "entry %d", m);
}
END_TEST

START_TEST(a_plateau_is_not_calm)
{
    const kg_patch patch = patch_of(_i, clamped_plane, 2);
    for (int m = 0; m < block_size(_i); m++)
        expect(node_set_has(&patch.calm, m) == (abs(m % BLOCK_ROW - BLOCK_RADIUS) < 2), "%d", m);
}
END_TEST

START_TEST(relabelling_makes_a_paraboloid_of_a_cone)
{
    /* (r - r0) + (r - r0)^2 / (2 r0) = (r^2 - r0^2) / (2 r0), wherever the seed is. */
    const kg_patch patch = patch_of(_i, ball_near_node, 10);
    for (int step = -2; step <= 2; step++) {
        const kg_relabelling map = kg_relabelling_at(&patch, block_centre(_i) + step);
        expect_near(map.c / patch.slope * 10.3, 1, 0.01);
    }
}
END_TEST

START_TEST(the_sheet_is_the_own_ball_at_any_gap)
{
    for (int halves = 1; halves <= 6; halves++) {
        const kg_patch patch = patch_of(_i, two_balls, halves / 2.0);
        kg_sheet sheet;
        ck_assert(kg_sheet_of(&patch, &sheet));
        expect_near(sheet.geometry.kappa * 19.9, _i - 1, 0.005);
        expect_near(sheet.geometry.normal[0], 0.8, 1e-4);
        ck_assert(kg_sheet_doubt(&patch, &sheet) == 0);
    }
}
END_TEST

START_TEST(a_smeared_film_is_doubted)
{
    for (int smeared = 0; smeared < 2; smeared++) {
        const kg_patch patch = patch_of(_i, smeared_film, 0.2 * smeared);
        kg_sheet sheet;
        ck_assert(kg_sheet_of(&patch, &sheet));
        expect_near(kg_sheet_doubt(&patch, &sheet), smeared, 0);
    }
}
END_TEST

START_TEST(a_corner_is_told_from_a_gap)
{
    ck_assert(kg_corner_nearby(window_of(_i, two_balls, 0.5), 1) == 0);
    ck_assert(kg_corner_nearby(window_of(_i, two_balls, 0), 1) == 1);
    ck_assert(kg_corner_nearby(window_of(_i, two_balls, -0.5), 1) == 1);
}
END_TEST

START_TEST(noise_is_told_from_kinks_and_tight_curves)
{
    ck_assert(patch_of(_i, noisy_ball, 0.001).noise == 0);
    ck_assert(patch_of(_i, noisy_ball, 0.03).noise == 1);
    ck_assert(patch_of(_i, two_balls, 0.5).noise == 0);
    ck_assert(patch_of(_i, ball_near_node, 3).noise == 0);
}
END_TEST

TCase *sheet_tests(void)
{
    TCase *tests = new_case("sheet");
    tcase_add_loop_test(tests, the_stencil_is_believed_on_a_ball_and_not_in_a_film, 2, 4);
    tcase_add_loop_test(tests, a_core_stops_short_of_a_kink, 2, 4);
    tcase_add_loop_test(tests, a_plateau_is_not_calm, 2, 4);
    tcase_add_loop_test(tests, relabelling_makes_a_paraboloid_of_a_cone, 2, 4);
    tcase_add_loop_test(tests, the_sheet_is_the_own_ball_at_any_gap, 2, 4);
    tcase_add_loop_test(tests, a_smeared_film_is_doubted, 2, 4);
    tcase_add_loop_test(tests, a_corner_is_told_from_a_gap, 2, 4);
    tcase_add_loop_test(tests, noise_is_told_from_kinks_and_tight_curves, 2, 4);
    return tests;
}
