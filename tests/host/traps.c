/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A host that traps floating-point exceptions gets the same results, and keeps its traps. */
#define _GNU_SOURCE
#include "topics.h"

#include <fenv.h>
#include <kinkgeom/paper.h>

#if defined(__GLIBC__) && defined(__x86_64__)
enum { TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW };

/* Their values have tests of their own; here they must only come back. */
static void ask_paper_steps(const grid *g, node p)
{
    const int i = p.at[0];
    const int j = p.at[1];
    double x[2 * KG_PAPER_MAX_POINTS];
    double y[2];
    int n[2];
    kg_paper_quality(g->field, i, j, x);
    kg_paper_near_kink(g->field, i, j, n);
    kg_paper_direction(g->field, i, j, n, NULL);
    kg_paper_gradient(g->field, i, j, x);
    kg_paper_gradient_of(g->field, i, j, g->phi, NULL, x);
    kg_paper_locate(g->field, i, j, x);
    kg_paper_local_level_set(g->field, i, j, x);
    if (kg_paper_trace(g->field, i, j, x, &n[0], &n[1]) == KG_OK) {
        kg_paper_spline_point(n[0], x, n[1], 0.5, y, NULL);
        kg_paper_spline_distance(n[0], x, n[1], x, y);
    }
}

static double *ask_everything(const grid *g)
{
    double *out = untouched_array(ANSWERS * g->count);
    query_everything(g, 0, out);
    for (int n = 0; n < g->count && g->method == KG_METHOD_SPLINE; n++)
        ask_paper_steps(g, grid_node(g, n));
    return out;
}

START_TEST(no_call_sets_off_a_trap)
{
    grid g = mixed_grid(VARIANT[_i]);
    for (int n = 0; n < g.count / 5; n++)
        g.phi[n] = 2;
    g.phi[g.count / 2] = NAN;
    double *quiet = ask_everything(&g);

    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(TRAPS);
    double *trapped = ask_everything(&g);
    const unsigned masked = __builtin_ia32_stmxcsr() >> 7;
    fedisableexcept(TRAPS);

    ck_assert_uint_eq(masked & TRAPS, 0);
    ck_assert(memcmp(quiet, trapped, ANSWERS * g.count * sizeof(double)) == 0);
    free(quiet);
    free(trapped);
    grid_free(&g);
}
END_TEST
#endif

TCase *traps_tests(void)
{
    TCase *tests = new_case("traps");
#if defined(__GLIBC__) && defined(__x86_64__)
    tcase_add_loop_test(tests, no_call_sets_off_a_trap, 0, VARIANTS);
#endif
    return tests;
}
