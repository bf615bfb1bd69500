/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_TESTS_RUNNER_H
#define KG_TESTS_RUNNER_H

#include <check.h>

/* Each test program defines this, and adds its test cases to the suite. */
void add_test_cases(Suite *suite);

#endif
