/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The vector logarithm and exponential, beside libm's. */
#include "parts.h"

#include "kinds/elementary.h"

START_TEST(logarithms_of_ratios_are_libms)
{
    uint64_t random = 1 + _i;
    const double decades = _i == 0 ? 1e-6 : _i == 1 ? 1 : 150;
    double a[RUN_MAX], b[RUN_MAX], expected[RUN_MAX];
    for (int m = 0; m < RUN_MAX; m++) {
        a[m] = pow(10, random_between(&random, -decades, decades));
        b[m] = pow(10, random_between(&random, -decades, decades));
        expected[m] = decades < 1 ? log1p((a[m] - b[m]) / b[m]) : log(a[m] / b[m]);
    }
    log_ratios(RUN_MAX, a, b);
    for (int m = 0; m < RUN_MAX; m++)
        expect_near(a[m] / expected[m], 1, 1e-14);
}
END_TEST

/* A difference of powers would lose all its digits at the least q. */
START_TEST(the_power_transform_is_libms_down_to_its_limit)
{
    uint64_t random = 5;
    const double q = pow(10, -4 * _i);
    double x[RUN_MAX], expected[RUN_MAX];
    for (int m = 0; m < RUN_MAX; m++) {
        x[m] = random_between(&random, m % 2 ? -2 : -100, 2);
        expected[m] = expm1(q * x[m]) / q;
    }
    box_cox(RUN_MAX, x, q);
    for (int m = 0; m < RUN_MAX; m++)
        expect_near(x[m] / expected[m], 1, 1e-14);
}
END_TEST

START_TEST(missing_values_stay_missing)
{
    double a[3] = {NAN, -NAN, 2}, b[3] = {2, 2, NAN}, x[2] = {NAN, -NAN};
    log_ratios(3, a, b);
    box_cox(2, x, 0.5);
    ck_assert(isnan(a[0]) && isnan(a[1]) && isnan(a[2]) && isnan(x[0]) && isnan(x[1]));
}
END_TEST

TCase *elementary_tests(void)
{
    TCase *tests = new_case("elementary");
    tcase_add_loop_test(tests, logarithms_of_ratios_are_libms, 0, 3);
    tcase_add_loop_test(tests, the_power_transform_is_libms_down_to_its_limit, 0, 5);
    tcase_add_test(tests, missing_values_stay_missing);
    return tests;
}
