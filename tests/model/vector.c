/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Every instruction set that this processor has gives the portable code's bits. */
#include "parts.h"

#include "field/field.h"

#include <string.h>

static void expect_same_bits(const grid *g)
{
    kg_field *portable = grid_view(g, g->phi);
    portable->isa = ISA_PORTABLE;
    double *wanted = untouched_array(g->count);
    double *found = untouched_array(g->count);
    expect_ok(kg_curvature_band(portable, wanted));
    for (int isa = ISA_PORTABLE; isa <= (int)best_isa(); isa++) {
        g->field->isa = isa;
        expect_ok(kg_curvature_band(g->field, found));
        ck_assert(memcmp(found, wanted, g->count * sizeof(double)) == 0);
        expect_same_field(g, portable);
    }
    free(wanted);
    free(found);
    kg_field_destroy(portable);
}

START_TEST(at_edges_kinks_and_noise)
{
    grid g = mixed_grid(VARIANT[_i]);
    expect_same_bits(&g);
    grid_free(&g);
}
END_TEST

/* Rows of more than 64 nodes, and windows that meet no edge. */
START_TEST(in_the_interior)
{
    grid g = grid_new(VARIANT[_i], 70, 15, 15, NULL);
    grid_fill_pair(&g, 5, 8, 1);
    expect_same_bits(&g);
    grid_free(&g);
}
END_TEST

TCase *vector_tests(void)
{
    TCase *tests = new_case("vector");
    tcase_add_loop_test(tests, at_edges_kinks_and_noise, 0, VARIANTS);
    tcase_add_loop_test(tests, in_the_interior, 0, VARIANTS);
    return tests;
}
