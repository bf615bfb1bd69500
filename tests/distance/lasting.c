/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What lasts through many calls: films, their free edges, and bodies that leave the grid. */
#include "topics.h"

/* A coin of radius 10 and this thickness, with a round edge: in 2D, a filament with two tips. */
static double coin(const grid *g, int n, const double centre[3], double angle, double thickness)
{
    const node p = grid_node(g, n);
    const double x = p.at[0] - centre[0];
    const double y = p.at[1] - centre[1];
    const double along =
        hypot(x * cos(angle) + y * sin(angle), g->dim == 3 ? p.at[2] - centre[2] : 0);
    return hypot(fmax(along - 10, 0), y * cos(angle) - x * sin(angle)) - thickness / 2;
}

START_TEST(a_thin_film_is_not_eaten_from_its_edge)
{
    const double shift[3] = {1.2, -1.4, _i == 3 ? 0.7 : 0};
    for (int k = 0; k < (_i == 2 ? 6 : 1); k++) {
        const double thickness = k % 2 ? 0.5 : 0.7;
        const double side = k < 3 ? 1 : -1;
        const double from[3] = {15.3, 16.4, 15.2};
        const double to[3] = {from[0] + shift[0], from[1] + shift[1], from[2] + shift[2]};
        grid g = cube(_i, 32, 32);
        for (int n = 0; n < g.count; n++)
            g.phi[n] = side * coin(&g, n, from, 0.3 + k, thickness);
        carry_in_place(&g, shift, _i == 2 ? 32 : 8, 5);
        for (int n = 0; n < g.count; n++) {
            const double exact = coin(&g, n, to, 0.3 + k, thickness);
            if (exact < 0.5)
                expect_near(side * g.phi[n], exact, 0.5);
        }
        grid_free(&g);
    }
}
END_TEST

/* A sheet that ran on past the edge would leave a trough in the distance, and the next call would
 * take that for more film. No point is further from a node than half a cell's diagonal. */
START_TEST(nothing_grows_from_the_edge_of_a_film)
{
    for (int k = 0; k < (_i == 2 ? 24 : 1); k++) {
        const double thickness = 0.6 + 0.2 * (k % 3);
        const double side = k % 2 ? 1 : -1;
        const double centre[3] = {15.5 + sin(k), 15.5 + cos(3 * k), 15.2};
        grid g = cube(_i, 32, 32);
        for (int n = 0; n < g.count; n++)
            g.phi[n] = side * coin(&g, n, centre, 0.3 + k, thickness);
        for (int call = 0; call < (_i == 2 ? 40 : 6); call++)
            redistance_in_place(&g, 5);
        for (int n = 0; n < g.count; n++) {
            const double lack = fmin(coin(&g, n, centre, 0.3 + k, thickness), 5) - side * g.phi[n];
            expect(lack < sqrt(_i) / 2, "film %d, node %d: short by %g", k, n, lack);
        }
        grid_free(&g);
    }
}
END_TEST

START_TEST(missing_values_beyond_the_edge_of_a_film_get_their_side)
{
    for (int k = 0; k < (_i == 2 ? 24 : 2); k++) {
        const double side = k % 2 ? 1 : -1;
        const double centre[3] = {15.5 + sin(k), 15.5 + cos(3 * k), 15.2};
        grid g = cube(_i, 32, 32);
        for (int n = 0; n < g.count; n++) {
            const double exact = coin(&g, n, centre, 0.3 + k, 0.6);
            g.phi[n] = exact < 4 ? side * exact : NAN;
        }
        redistance_in_place(&g, 6);
        for (int n = 0; n < g.count; n++) {
            const double exact = coin(&g, n, centre, 0.3 + k, 0.6);
            if (exact < 5.5)
                expect_near(side * g.phi[n], exact, sqrt(_i) / 2);
        }
        grid_free(&g);
    }
}
END_TEST

/* Here a node lies all but on the film's ridge, and one fit takes it for the wrong side's. */
START_TEST(a_node_on_the_ridge_starts_no_wrinkle)
{
    static const struct {
        double gap, angle, centre[2], radius[2], phase;
    } PAIRS[] = {{0.66768, 1.37556, {20.02089, 19.76832}, {15, 16}, 4.4605},
                 {0.51199, 4.68630, {19.82122, 20.17653}, {16, 40}, 3.5223},
                 {0.66105, 1.52734, {20.12680, 19.63279}, {15, 15}, 5.4515},
                 {0.87756, 6.02931, {20.17135, 20.18343}, {15, 16}, 2.1239}};
    ball balls[2];
    for (int b = 0; b < 2; b++) {
        const double away = (b ? -1 : 1) * (PAIRS[_i].radius[b] + PAIRS[_i].gap / 2);
        balls[b] = (ball){{PAIRS[_i].centre[0] + away * cos(PAIRS[_i].angle),
                           PAIRS[_i].centre[1] + away * sin(PAIRS[_i].angle)},
                          PAIRS[_i].radius[b]};
    }
    grid g = cube(2, 41, 0);
    grid_fill_balls(&g, balls);
    for (int n = 0; n < g.count; n++)
        g.phi[n] *= 1.75 + 1.25 * sin(grid_node(&g, n).at[0] / 20.0 + PAIRS[_i].phase) *
                               cos(grid_node(&g, n).at[1] / 25.0);
    for (int call = 0; call < 20; call++)
        redistance_in_place(&g, 7);
    for (int n = 0; n < g.count; n++) {
        const truth t = grid_truth(&g, balls, grid_node(&g, n));
        if (grid_is_interface(&g, n) && t.margin > 0.1 && is_inner(&g, n, 12))
            expect_near(grid_result(&g, n).kappa * 20, t.kappa * 20, 0.01);
    }
    grid_free(&g);
}
END_TEST

/* A host's advection rounds the ridge. Here a parabola lowers it by 0.3 cells, and ends at the
 * film's two sides. They must not move by a tenth of that. */
START_TEST(a_rounded_ridge_does_not_thin_the_film)
{
    const double gap = 1.2;
    for (int seed = 1; seed <= (_i == 2 ? 40 : 2); seed++) {
        ball balls[2];
        grid g = film(_i, seed, gap, balls);
        for (int n = 0; n < g.count; n++)
            g.phi[n] -=
                pow(fmax(gap - grid_truth(&g, balls, grid_node(&g, n)).margin, 0), 2) / (4 * gap);
        redistance_in_place(&g, 5);
        for (int n = 0; n < g.count; n++) {
            const double exact = grid_truth(&g, balls, grid_node(&g, n)).phi;
            if (exact < 0 && exact > -2 && is_inner(&g, n, 5))
                expect_near(g.phi[n], exact, gap / 40);
        }
        grid_free(&g);
    }
}
END_TEST

/* Along the grid, a band of three cells leaves the fewest layers. The film's sides then stray by
 * some hundredths of a cell, but must not come within the merge gap. */
START_TEST(a_film_lasts_in_a_narrow_band)
{
    const double gap = 0.55 + 0.1 * _i;
    const double shift[3] = {1.3, 2.1, 0};
    ball balls[2] = {{{14.2, 13.3 - 20 - gap / 2}, 20}, {{15.5, 13.3 + 16 + gap / 2}, 16}};
    grid g = cube(2, 30, 0);
    grid_fill_balls(&g, balls);
    redistance_in_place(&g, 3);
    carry_in_place(&g, shift, 24, 3);
    for (int m = 0; m < 6; m++)
        balls[m / 3].centre[m % 3] += shift[m % 3];
    for (int n = 0; n < g.count; n++) {
        const double exact = grid_truth(&g, balls, grid_node(&g, n)).phi;
        if (fabs(exact) < 1 && is_inner(&g, n, 6))
            expect_near(g.phi[n], exact, (0.55 - 1.0 / 3) / 2);
    }
    grid_free(&g);
}
END_TEST

START_TEST(an_interface_goes_on_through_an_open_side)
{
    const double shift[3] = {1.5, 0.5, 0};
    ball drop[2] = {{{-14.3, 3.4, 4.1}, 18}, {{-14.3, 3.4, 4.1}, 18}};
    grid g = cube(_i, 22, 20);
    grid_fill_balls(&g, drop);
    carry_in_place(&g, shift, 6, 5);
    for (int m = 0; m < 6; m++)
        drop[m / 3].centre[m % 3] += shift[m % 3];
    expect_distances(&g, drop, 0.01);
    grid_free(&g);
}
END_TEST

/* It meets the side at 31 degrees, so the nearest points of some nodes lie 3 cells beyond. Noise is
 * magnified there, but the distance to the contact point would be off by over a cell. */
START_TEST(a_rough_interface_goes_on_through_it_too)
{
    const ball drop[2] = {{{-12, 12.4, 12.1}, 14}, {{-12, 12.4, 12.1}, 14}};
    for (int seed = 1; seed <= (_i == 2 ? 12 : 1); seed++) {
        grid g = cube(_i, 25, 25);
        grid_fill_balls(&g, drop);
        grid_roughen(&g, seed, 0.015);
        redistance_in_place(&g, 5);
        expect_distances(&g, drop, 0.4);
        grid_free(&g);
    }
}
END_TEST

TCase *lasting_tests(void)
{
    TCase *tests = new_case("lasting");
    tcase_add_loop_test(tests, a_thin_film_is_not_eaten_from_its_edge, 2, 4);
    tcase_add_loop_test(tests, nothing_grows_from_the_edge_of_a_film, 2, 4);
    tcase_add_loop_test(tests, missing_values_beyond_the_edge_of_a_film_get_their_side, 2, 4);
    tcase_add_loop_test(tests, a_node_on_the_ridge_starts_no_wrinkle, 0, 4);
    tcase_add_loop_test(tests, a_rounded_ridge_does_not_thin_the_film, 2, 4);
    tcase_add_loop_test(tests, a_film_lasts_in_a_narrow_band, 0, 4);
    tcase_add_loop_test(tests, an_interface_goes_on_through_an_open_side, 2, 4);
    tcase_add_loop_test(tests, a_rough_interface_goes_on_through_it_too, 2, 4);
    return tests;
}
