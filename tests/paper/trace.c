/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 4: the ordered points of one interface. */
#include "steps.h"

typedef struct {
    int count, closed;
    double at[KG_PAPER_MAX_POINTS][2];
} points;

static points trace(const grid *g, int i, int j)
{
    points p;
    expect_ok(kg_paper_trace(g->field, MID + i, MID + j, p.at[0], &p.count, &p.closed));
    return p;
}

static double chord(const points *p, int k)
{
    const int next = (k + 1) % p->count;
    return hypot(p->at[next][0] - p->at[k][0], p->at[next][1] - p->at[k][1]);
}

/* Positive for a polygon that runs anticlockwise. */
static double area(const points *p)
{
    double sum = 0;
    for (int k = 0; k < p->count; k++) {
        const int next = (k + 1) % p->count;
        sum += p->at[k][0] * p->at[next][1] - p->at[next][0] * p->at[k][1];
    }
    return sum / 2;
}

static double floor_below(double x, double y)
{
    (void)x;
    return y + 0.25;
}

static double diagonal(double x, double y)
{
    return (x + y) / sqrt(2);
}

START_TEST(a_line_gives_the_closest_points_with_the_inside_on_the_left)
{
    grid g = sampled(floor_below, 1, 0.5);
    for (int n = 3; n <= 13; n += 2) {
        expect_ok(kg_paper_set_points(g.field, n));
        const points p = trace(&g, 0, 0);
        ck_assert(p.count == n && !p.closed);
        for (int k = 0; k < n; k++) {
            expect_near(p.at[k][0], (n - 1) / 2.0 - k, 0);
            expect_near(p.at[k][1], -0.25, 0);
        }
    }
    grid_free(&g);
}
END_TEST

START_TEST(mu_thins_the_points)
{
    grid g = sampled(floor_below, 1, 1);
    expect_ok(kg_paper_set_mu(g.field, 1.5));
    const points p = trace(&g, 0, 0);
    ck_assert_int_eq(p.count, 7);
    for (int k = 0; k < 7; k++)
        expect_near(p.at[k][0], 6 - 2 * k, 0);
    grid_free(&g);
}
END_TEST

START_TEST(a_line_through_nodes_gives_each_once)
{
    grid g = sampled(diagonal, 1, 1);
    const points p = trace(&g, 0, 0);
    ck_assert_int_eq(p.count, 7);
    for (int k = 0; k < 7; k++) {
        expect_near(p.at[k][0], 3 - k, 0);
        expect_near(p.at[k][1], k - 3, 0);
    }
    grid_free(&g);
}
END_TEST

START_TEST(a_contour_that_leaves_the_data_gives_more_on_its_other_side)
{
    grid g = sampled(floor_below, 1, 1);
    points p = trace(&g, 1 - MID, 0);
    ck_assert_int_eq(p.count, 7);
    expect_near(p.at[0][0], 5, 0);
    expect_near(p.at[6][0], -1, 0);

    *at(&g, 2, 0) = *at(&g, -3, -1) = NAN;
    p = trace(&g, 0, 0);
    ck_assert(p.count == 4 && !p.closed);
    expect_near(p.at[0][0], 1, 0);
    grid_free(&g);
}
END_TEST

START_TEST(a_drop_or_a_hole_of_one_node_closes_early)
{
    const double sign = _i ? -1 : 1;
    grid g = filled(sign);
    *at(&g, 0, 0) = -sign;
    points p = trace(&g, 1, 0);
    ck_assert(p.count == 4 && p.closed);
    expect_near(area(&p), sign / 2, 1e-15);

    *at(&g, 0, 0) = -sign / 100;
    p = trace(&g, 1, 0);
    ck_assert(p.count == 1 && !p.closed);
    expect_near(p.at[0][0], -1, 1e-15);
    expect_near(p.at[0][1], 0, 1e-15);
    grid_free(&g);
}
END_TEST

START_TEST(the_saddle_decides_an_ambiguous_cell_in_every_orientation)
{
    grid g = filled(1);
    expect_ok(kg_paper_set_points(g.field, 12));
    double *const other = at(&g, _i % 2 ? 1 : -1, _i / 2 ? 1 : -1);
    *at(&g, 0, 0) = -1;
    *other = -0.9;
    ck_assert_int_eq(trace(&g, 0, 0).count, 4);
    *other = -1.1;
    ck_assert_int_eq(trace(&g, 0, 0).count, 8);
    grid_free(&g);
}
END_TEST

START_TEST(in_a_film_the_points_stay_on_the_node_s_own_drop)
{
    grid g = filled(0);
    uint64_t seed = 4;
    for (int trial = 0; trial < 100; trial++) {
        ball balls[2];
        grid_place_pair(&g, &seed, 20, 2, balls);
        grid_fill_balls(&g, balls);
        const int own = hypot(MID - balls[0].centre[0], MID - balls[0].centre[1]) >
                        hypot(MID - balls[1].centre[0], MID - balls[1].centre[1]);
        if (grid_truth(&g, balls, (node){{MID, MID}}).margin < 0.3)
            continue;
        const points p = trace(&g, 0, 0);
        const double *centre = balls[own].centre;
        ck_assert_int_eq(p.count, 7);
        for (int k = 0; k < 7; k++)
            expect_near(hypot(MID + p.at[k][0] - centre[0], MID + p.at[k][1] - centre[1]), 20,
                        0.01);
    }
    grid_free(&g);
}
END_TEST

START_TEST(on_noise_the_points_lie_on_edges_and_are_mu_apart)
{
    uint64_t seed = 1;
    for (int trial = 0; trial < 2000; trial++) {
        grid g = filled(random_between(&seed, -0.6, 0.6));
        grid_roughen(&g, seed, 1);
        const double mu = random_between(&seed, 0.01, 2);
        const int n = 3 + trial % (KG_PAPER_MAX_POINTS - 2);
        expect_ok(kg_paper_set_mu(g.field, mu));
        expect_ok(kg_paper_set_points(g.field, n));
        const points p = trace(&g, 0, 0);
        expect(p.count >= (p.closed ? 3 : 1) && p.count <= n, "%d points of %d", p.count, n);
        for (int k = 0; k < p.count - !p.closed; k++) {
            expect(chord(&p, k) > mu, "a chord of %g, with mu = %g", chord(&p, k), mu);
            expect(p.at[k][0] == round(p.at[k][0]) || p.at[k][1] == round(p.at[k][1]), "off edge");
        }
        grid_free(&g);
    }
}
END_TEST

TCase *trace_tests(void)
{
    TCase *tests = new_case("trace");
    tcase_add_test(tests, a_line_gives_the_closest_points_with_the_inside_on_the_left);
    tcase_add_test(tests, mu_thins_the_points);
    tcase_add_test(tests, a_line_through_nodes_gives_each_once);
    tcase_add_test(tests, a_contour_that_leaves_the_data_gives_more_on_its_other_side);
    tcase_add_loop_test(tests, a_drop_or_a_hole_of_one_node_closes_early, 0, 2);
    tcase_add_loop_test(tests, the_saddle_decides_an_ambiguous_cell_in_every_orientation, 0, 4);
    tcase_add_test(tests, in_a_film_the_points_stay_on_the_node_s_own_drop);
    tcase_add_test(tests, on_noise_the_points_lie_on_edges_and_are_mu_apart);
    return tests;
}
