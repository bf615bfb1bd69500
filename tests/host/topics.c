/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The suite of black-box tests. */
#include "topics.h"

#include "runner.h"

void add_test_cases(Suite *suite)
{
    TCase *(*const topics[])(void) = {
        errors_tests,   awkward_tests,  extremes_tests,     symmetry_tests, layout_tests,
        boundary_tests, reach_tests,    axisymmetric_tests, bulk_tests,     crossing_tests,
        stack_tests,    traps_tests,    kinds_tests,        profiles_tests, stretched_tests,
        walls_tests,    converted_tests};
    for (int k = 0; k < COUNT(topics); k++)
        suite_add_tcase(suite, topics[k]());
}
