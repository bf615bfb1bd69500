/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 2: the direction function, direction differences and the normal. */
#include "steps.h"

/* Two planes that meet at x = 0.4, with gradients (0.8, 0.6) and (-0.8, 0.6). */
static double roof(double x, double y)
{
    return 1 - 0.8 * fabs(x - 0.4) + 0.6 * y;
}

/* The same, with the kink a twentieth of a cell from the middle node. */
static double close_roof(double x, double y)
{
    return roof(x + 0.35, y);
}

static double film(double x, double y)
{
    (void)x;
    return 1.3 - fabs(y);
}

static double steep(double x, double y)
{
    return 2 * x + y;
}

static void expect_direction(const grid *g, int i, int j, int dx, int dy, int guessed)
{
    int d[2];
    int undetermined;
    expect_ok(kg_paper_direction(g->field, MID + i, MID + j, d, &undetermined));
    ck_assert_int_eq(d[0], dx);
    ck_assert_int_eq(d[1], dy);
    ck_assert_int_eq(undetermined, guessed);
}

START_TEST(each_row_of_the_table)
{
    grid g = sampled(roof, 1, 1);
    const int expected[] = {0, -1, -1, 1, 1, 0};
    for (int i = -2; i <= 3; i++)
        expect_direction(&g, i, 0, expected[i + 2], 0, 0);
    expect_direction(&g, -MID, MID, 1, -1, 0);
    grid_free(&g);

    g = sampled(steep, 1, 1);
    expect_direction(&g, 0, 0, 0, 0, 0);
    grid_free(&g);
}
END_TEST

START_TEST(undetermined_goes_across_the_gradient_to_the_better_side)
{
    grid g = sampled(close_roof, 1, 1);
    expect_direction(&g, 0, 0, -1, 0, 1);
    grid_free(&g);
}
END_TEST

START_TEST(differences_of_phi_keep_to_one_side_and_to_the_array_s_sign)
{
    grid g = sampled(roof, 1, 0.5);
    for (int inside = KG_INSIDE_NEGATIVE; inside <= KG_INSIDE_POSITIVE; inside++) {
        expect_ok(kg_field_set_inside(g.field, inside));
        for (int i = -MID; i <= MID; i++) {
            double gradient[2];
            expect_ok(kg_paper_gradient(g.field, MID + i, MID, gradient));
            expect_near(gradient[0], i <= 0 ? 0.8 : -0.8, 1e-14);
            expect_near(gradient[1], 0.6, 1e-14);
        }
    }
    grid_free(&g);
}
END_TEST

START_TEST(another_array_may_jump_at_the_kink_and_have_its_own_layout)
{
    grid g = sampled(roof, 1, 0.5);
    double packed[SIZE][SIZE];
    double transposed[SIZE][SIZE];
    for (int j = 0; j < SIZE; j++)
        for (int i = 0; i < SIZE; i++)
            packed[j][i] = transposed[i][j] = 1e9 * ((i <= MID ? 3 * i : 100 - 7 * i) + j);
    for (int i = 0; i < SIZE; i++) {
        double a[2];
        double b[2];
        expect_ok(kg_paper_gradient_of(g.field, i, MID, packed[0], NULL, a));
        expect_ok(kg_paper_gradient_of(g.field, i, MID, transposed[0], (ptrdiff_t[]){SIZE, 1}, b));
        expect_near(a[0], i <= MID ? 3e9 : -7e9, 0);
        expect_near(a[1], 2e9, 0);
        ck_assert_mem_eq(a, b, sizeof a);
    }
    grid_free(&g);
}
END_TEST

START_TEST(on_the_ridge_of_a_film_the_normal_is_one_of_the_two)
{
    grid g = sampled(film, 1, 1);
    expect_direction(&g, 0, 0, 0, 0, 1);
    double normal[2];
    expect_ok(kg_normal(g.field, MID, MID, normal));
    expect_near(normal[0], 0, 1e-14);
    expect_near(fabs(normal[1]), 1, 1e-14);
    grid_free(&g);
}
END_TEST

START_TEST(far_from_any_interface_the_normal_still_keeps_to_one_side)
{
    grid g = sampled(roof, 1, 1);
    for (int n = 0; n < g.count; n++)
        g.phi[n] += 100;
    for (int i = -2; i <= 3; i++) {
        double normal[2];
        expect_ok(kg_normal(g.field, MID + i, MID, normal));
        expect_near(normal[0], i <= 0 ? 0.8 : -0.8, 1e-12);
        expect_near(normal[1], 0.6, 1e-12);
    }
    grid_free(&g);
}
END_TEST

TCase *direction_tests(void)
{
    TCase *tests = new_case("direction");
    tcase_add_test(tests, each_row_of_the_table);
    tcase_add_test(tests, undetermined_goes_across_the_gradient_to_the_better_side);
    tcase_add_test(tests, differences_of_phi_keep_to_one_side_and_to_the_array_s_sign);
    tcase_add_test(tests, another_array_may_jump_at_the_kink_and_have_its_own_layout);
    tcase_add_test(tests, on_the_ridge_of_a_film_the_normal_is_one_of_the_two);
    tcase_add_test(tests, far_from_any_interface_the_normal_still_keeps_to_one_side);
    return tests;
}
