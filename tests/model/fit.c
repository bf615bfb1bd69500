/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Polynomials and the least-squares fit, against plain sums and GSL's SVD. The index is dim. */
#include "parts.h"

#include "model/least_squares.h"

#include <gsl/gsl_multifit.h>

static double monomial(int dim, int term, const double x[3])
{
    double product = 1;
    for (int a = 0; a < 3; a++)
        product *= pow(x[a], term_power(dim, term, a));
    return product;
}

static double evaluate(int dim, const kg_polynomial *p, const double x[3])
{
    double sum = 0;
    for (int t = 0; t < term_count(dim); t++)
        sum += p->c[t] * monomial(dim, t, x);
    return sum;
}

static void place_of(int dim, int entry, double x[3])
{
    for (int a = 0; a < 3; a++) {
        const int offset = entry / block_step(a) % BLOCK_ROW - BLOCK_RADIUS;
        x[a] = a < dim ? offset : 0;
    }
}

static kg_polynomial random_polynomial(int dim, uint64_t seed)
{
    kg_polynomial p = {0};
    for (int t = 0; t < term_count(dim); t++)
        p.c[t] = random_between(&seed, -1, 1);
    return p;
}

START_TEST(residuals_are_values_less_the_polynomial)
{
    const kg_polynomial p = random_polynomial(_i, 1);
    double value[BLOCK_SIZE_MAX];
    double residual[BLOCK_SIZE_MAX];
    for (int m = 0; m < BLOCK_SIZE_MAX; m++)
        value[m] = m;
    kg_polynomial_residuals(&p, window_of(_i, ball_near_node, 9), value, residual);
    for (int m = 0; m < block_size(_i); m++) {
        double x[3];
        place_of(_i, m, x);
        expect_near(residual[m], m - evaluate(_i, &p, x), 1e-11);
    }
}
END_TEST

START_TEST(a_shifted_polynomial_is_the_same_function)
{
    const kg_polynomial p = random_polynomial(_i, 2);
    for (int axis = 0; axis < (_i == 3 ? 3 : 2); axis++) {
        const kg_polynomial shifted = kg_polynomial_shifted(&p, _i, axis, 0.7);
        double x[3] = {0.3, -1.1, 0.9};
        const double found = evaluate(_i, &shifted, x);
        x[axis] += 0.7;
        expect_near(found, evaluate(_i, &p, x), 1e-13);
    }
}
END_TEST

START_TEST(a_paraboloid_has_its_derivatives_with_unequal_spacing)
{
    const kg_window w = {.dim = _i, .h = {0.5, 1, 0.8}};
    const double gradient[3] = {0.3, -0.4, 0.5};
    const kg_polynomial p = kg_paraboloid(&w, gradient, 0.25);
    const kg_jet jet = kg_polynomial_jet(&p, &w);
    for (int a = 0; a < _i; a++) {
        expect_near(jet.gradient[a], gradient[a], 1e-15);
        for (int b = 0; b < _i; b++)
            expect_near(jet.hessian[a][b], a == b ? 0.25 : 0, 1e-15);
    }
    /* One node along x is half a cell unit. */
    expect_near(evaluate(_i, &p, (const double[3]){1}), 0.3 * 0.5 + 0.25 * 0.5 * 0.5 / 2, 1e-15);
}
END_TEST

START_TEST(without_a_prior_it_is_weighted_least_squares)
{
    const int count = block_size(_i);
    const int terms = term_count(_i);
    uint64_t seed = 3;
    double weight[BLOCK_SIZE_MAX];
    double value[BLOCK_SIZE_MAX];
    gsl_matrix *design = gsl_matrix_alloc(count, terms);
    for (int m = 0; m < count; m++) {
        double x[3];
        place_of(_i, m, x);
        weight[m] = fmax(random_between(&seed, -0.5, 1), 0);
        value[m] = random_between(&seed, -1, 1);
        for (int t = 0; t < terms; t++)
            gsl_matrix_set(design, m, t, monomial(_i, t, x));
    }
    double exact[TERMS_MAX];
    double squares;
    gsl_vector_view views[3] = {gsl_vector_view_array(weight, count),
                                gsl_vector_view_array(value, count),
                                gsl_vector_view_array(exact, terms)};
    gsl_matrix *covariance = gsl_matrix_alloc(terms, terms);
    gsl_multifit_linear_workspace *work = gsl_multifit_linear_alloc(count, terms);
    gsl_multifit_wlinear(design, &views[0].vector, &views[1].vector, &views[2].vector, covariance,
                         &squares, work);

    for (int m = 0; m < count; m++)
        value[m] = weight[m] > 0 ? value[m] : NAN;
    kg_polynomial p = {0};
    kg_least_squares(window_of(_i, ball_near_node, 9), weight, value, &(kg_prior){.noise = 0}, &p);
    for (int t = 0; t < terms; t++)
        expect_near(p.c[t], exact[t], 1e-9);
    gsl_multifit_linear_free(work);
    gsl_matrix_free(covariance);
    gsl_matrix_free(design);
}
END_TEST

START_TEST(without_values_it_is_the_prior)
{
    const kg_window *w = window_of(_i, ball_near_node, 9);
    const double none[BLOCK_SIZE_MAX] = {0};
    kg_prior prior = {.noise = 0.01, .normal = {0.6, 0.8}};
    prior.likely = kg_paraboloid(w, prior.normal, 0.1);
    kg_polynomial p = random_polynomial(_i, 4);
    kg_least_squares(w, none, none, &prior, &p);
    for (int t = 0; t < term_count(_i); t++)
        expect_near(p.c[t], prior.likely.c[t], 1e-8);
}
END_TEST

TCase *fit_tests(void)
{
    TCase *tests = new_case("fit");
    tcase_add_loop_test(tests, residuals_are_values_less_the_polynomial, 2, 4);
    tcase_add_loop_test(tests, a_shifted_polynomial_is_the_same_function, 2, 4);
    tcase_add_loop_test(tests, a_paraboloid_has_its_derivatives_with_unequal_spacing, 2, 4);
    tcase_add_loop_test(tests, without_a_prior_it_is_weighted_least_squares, 2, 4);
    tcase_add_loop_test(tests, without_values_it_is_the_prior, 2, 4);
    return tests;
}
