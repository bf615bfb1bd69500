/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 6: the roots of quintics, against known roots and GSL's eigenvalue solver. */
#include "steps.h"

#include <gsl/gsl_poly.h>
#include <gsl/gsl_sort.h>

static void from_roots(int degree, const double *roots, double c[6])
{
    for (int k = 0; k < 6; k++)
        c[k] = k == 0;
    for (int m = 0; m < degree; m++)
        for (int k = 5; k >= 0; k--)
            c[k] = (k > 0 ? c[k - 1] : 0) - roots[m] * c[k];
}

static void expect_roots(const double c[6], int count, const double *wanted, double tolerance)
{
    double roots[5];
    int found = -1;
    expect_ok(kg_paper_roots(c, roots, &found));
    expect(found == count, "%d roots, not %d, of %.17g %.17g %.17g %.17g %.17g %.17g", found, count,
           c[0], c[1], c[2], c[3], c[4], c[5]);
    for (int k = 0; k < count; k++)
        expect_near(roots[k], wanted[k], tolerance);
}

/* Rounding the coefficients moves a root of multiplicity m by about 1e-16^(1/m). */
static const struct {
    int degree, count;
    double factors[5], roots[5], tolerance;
} KNOWN[] = {
    {5, 5, {0.1, 0.3, 0.5, 0.7, 0.9}, {0.1, 0.3, 0.5, 0.7, 0.9}, 1e-13},
    {5, 5, {0, 0.25, 0.5, 0.75, 1}, {0, 0.25, 0.5, 0.75, 1}, 1e-13},
    {5, 0, {-3, -1e-9, 1 + 1e-9, 2, 70}, {0}, 0},
    {5, 3, {0.5, 0.5001, 0.9, -1, 2}, {0.5, 0.5001, 0.9}, 1e-10},
    {2, 1, {0.5, 0.5}, {0.5}, 1e-8},
    {5, 2, {0.3, 0.3, 0.8, -1, 2}, {0.3, 0.8}, 1e-7},
    {5, 3, {0.2, 0.2, 0.5, 0.7, 0.7}, {0.2, 0.5, 0.7}, 1e-7},
    {5, 2, {0.25, 0.25, 0.25, 0.6, 0.6}, {0.25, 0.6}, 1e-4},
    {4, 1, {0.4, 0.4, 0.4, 0.4}, {0.4}, 1e-3},
    {5, 1, {0.5, 0.5, 0.5, 0.5, 0.5}, {0.5}, 2e-3},
    {5, 3, {0, 0, 0.3, 1, 1}, {0, 0.3, 1}, 1e-13},
    {5, 1, {0, 0, 0, 0, 0}, {0}, 0},
    {1, 1, {0.125}, {0.125}, 0},
    {0, 0, {0}, {0}, 0},
};

START_TEST(known_roots_at_any_scale)
{
    const double scales[] = {1, -3, 1e-300, 1e300};
    for (int s = 0; s < COUNT(scales); s++) {
        double c[6];
        from_roots(KNOWN[_i].degree, KNOWN[_i].factors, c);
        for (int k = 0; k < 6; k++)
            c[k] *= scales[s];
        expect_roots(c, KNOWN[_i].count, KNOWN[_i].roots, KNOWN[_i].tolerance);
    }
}
END_TEST

START_TEST(the_zero_polynomial_is_given_no_roots)
{
    expect_roots((double[6]){0}, 0, NULL, 0);
}
END_TEST

START_TEST(vanishing_leading_coefficients_leave_the_other_roots)
{
    const int degree = 1 + _i;
    uint64_t seed = 8;
    for (int trial = 0; trial < 3000; trial++) {
        double roots[4];
        for (int k = 0; k < degree; k++)
            roots[k] = (k + random_between(&seed, 0.1, 0.9)) / degree;
        double c[6];
        from_roots(degree, roots, c);
        double size = 0;
        for (int k = degree + 1; k < 6; k++) {
            c[k] = random_between(&seed, -1, 1) * pow(10, random_between(&seed, -20, -5));
            size += fabs(c[k]);
        }
        expect_roots(c, degree, roots, 1e-12 + 500 * size);
    }
}
END_TEST

START_TEST(random_double_roots)
{
    uint64_t seed = 9;
    for (int trial = 0; trial < 3000; trial++) {
        double roots[5];
        for (int k = 0; k < 3; k++)
            roots[k] = (k + random_between(&seed, 0.1, 0.9)) / 3;
        roots[3] = roots[trial % 3];
        roots[4] = random_between(&seed, 1.2, 5);
        double c[6];
        from_roots(5, roots, c);
        expect_roots(c, 3, roots, 1e-6);
    }
}
END_TEST

START_TEST(random_quintics_agree_with_gsl)
{
    gsl_poly_complex_workspace *workspace = gsl_poly_complex_workspace_alloc(6);
    uint64_t seed = 7;
    int seen[6] = {0};
    for (int trial = 0; trial < 10000; trial++) {
        /* Five real roots, then noise that turns some pairs complex. */
        double factors[5];
        for (int k = 0; k < 5; k++)
            factors[k] = random_between(&seed, -0.3, 1.3);
        double c[6];
        from_roots(5, factors, c);
        for (int k = 0; k < 6; k++)
            c[k] += random_between(&seed, -1, 1) * pow(10, -(trial % 5));

        double z[5][2];
        gsl_poly_complex_solve(c, 6, workspace, z[0]);
        double wanted[5];
        int count = 0;
        for (int k = 0; k < 5; k++)
            if (z[k][1] == 0 && z[k][0] >= 0 && z[k][0] <= 1)
                wanted[count++] = z[k][0];
        gsl_sort(wanted, 1, count);
        expect_roots(c, count, wanted, 1e-9);
        seen[count]++;
    }
    for (int count = 0; count <= 5; count++)
        ck_assert_int_gt(seen[count], 0);
    gsl_poly_complex_workspace_free(workspace);
}
END_TEST

TCase *sturm_tests(void)
{
    TCase *tests = new_case("sturm");
    tcase_add_loop_test(tests, known_roots_at_any_scale, 0, COUNT(KNOWN));
    tcase_add_test(tests, the_zero_polynomial_is_given_no_roots);
    tcase_add_loop_test(tests, vanishing_leading_coefficients_leave_the_other_roots, 0, 4);
    tcase_add_test(tests, random_double_roots);
    tcase_add_test(tests, random_quintics_agree_with_gsl);
    return tests;
}
