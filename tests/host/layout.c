/* SPDX-License-Identifier: GPL-3.0-or-later */
/* However the host stores its array, the results are those of the packed one, bit for bit. */
#define _DEFAULT_SOURCE
#include "topics.h"

#include <limits.h>
#include <sys/mman.h>

static ptrdiff_t offset_in(const ptrdiff_t strides[3], node p)
{
    return p.at[0] * strides[0] + p.at[1] * strides[1] + p.at[2] * strides[2];
}

/* Copies the grid to `phi` in a layout, and checks queries and a band into `kappa` there. */
static void expect_layout(const grid *g, const ptrdiff_t strides[3], double *phi, double *kappa)
{
    for (int n = 0; n < g->count; n++) {
        phi[offset_in(strides, grid_node(g, n))] = g->phi[n];
        kappa[offset_in(strides, grid_node(g, n))] = UNTOUCHED;
    }
    kg_field *view = grid_view(g, phi);
    expect_ok(kg_field_set_strides(view, strides));
    expect_same_field(g, view);

    double *packed = untouched_array(g->count);
    expect_ok(kg_curvature_band(g->field, packed));
    expect_ok(kg_curvature_band(view, kappa));
    for (int n = 0; n < g->count; n++) {
        expect_near(kappa[offset_in(strides, grid_node(g, n))], packed[n], 0);
        expect_near(phi[offset_in(strides, grid_node(g, n))], g->phi[n], 0);
    }
    free(packed);
    kg_field_destroy(view);
}

START_TEST(transposed_reversed_padded_and_interleaved)
{
    grid g = mixed_grid(VARIANT[_i]);
    const ptrdiff_t nx = g.size[0];
    const ptrdiff_t ny = g.size[1];
    const ptrdiff_t nz = g.size[2];
    const ptrdiff_t layouts[][3] = {{ny * nz, nz, 1},
                                    {-1, nx, -nx * ny},
                                    {1, -(nx + 3), (nx + 3) * ny},
                                    {3, 3 * nx, 3 * nx * ny}};
    for (int k = 0; k < COUNT(layouts); k++) {
        /* The last layout puts kappa between the elements of phi. */
        double *store = untouched_array(12 * g.count);
        double *phi = store + 3 * g.count;
        expect_layout(&g, layouts[k], phi, layouts[k][0] == 3 ? phi + 1 : phi + 6 * g.count);
        free(store);
    }
    grid_free(&g);
}
END_TEST

START_TEST(offsets_beyond_two_to_the_31)
{
    grid g = mixed_grid(VARIANT[_i]);
    ptrdiff_t strides[3] = {2, 2 * g.size[0], 0};
    strides[g.dim - 1] = (ptrdiff_t)1 << 29;
    const size_t bytes = g.size[g.dim - 1] * strides[g.dim - 1] * sizeof(double);
    ck_assert_uint_gt(bytes / sizeof(double) - strides[g.dim - 1], INT_MAX);
    double *sparse = mmap(NULL, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ck_assert(sparse != MAP_FAILED);
    for (int layer = 0; layer < g.size[g.dim - 1]; layer++)
        ck_assert_int_eq(mprotect(sparse + layer * strides[g.dim - 1], 2 * sizeof(double) * g.count,
                                  PROT_READ | PROT_WRITE),
                         0);
    expect_layout(&g, strides, sparse, sparse + 1);
    munmap(sparse, bytes);
    grid_free(&g);
}
END_TEST

START_TEST(single_precision_is_double_precision_on_the_rounded_values)
{
    grid g = mixed_grid(VARIANT[_i]);
    float *single = malloc(g.count * sizeof *single);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = single[n] = (float)g.phi[n];
    const int *n = g.size;
    kg_field *view = NULL;
    expect_ok(g.dim == 2 ? kg_field_create_2d_float(&view, single, n[0], n[1], g.h[0], g.h[1])
                         : kg_field_create_3d_float(&view, single, n[0], n[1], n[2], g.h[0], g.h[1],
                                                    g.h[2]));
    expect_ok(kg_field_set_method(view, g.method));
    expect_same_field(&g, view);

    double *bands = untouched_array(2 * g.count);
    expect_ok(kg_curvature_band(g.field, bands));
    expect_ok(kg_curvature_band(view, bands + g.count));
    ck_assert(memcmp(bands, bands + g.count, g.count * sizeof *bands) == 0);
    free(bands);
    kg_field_destroy(view);
    free(single);
    grid_free(&g);
}
END_TEST

START_TEST(the_field_follows_changed_values_and_other_arrays)
{
    grid g = mixed_grid(VARIANT[_i]);
    grid other = grid_copy(&g);
    float *single = malloc(g.count * sizeof *single);
    expect_ok(kg_field_set_reach(g.field, 3));
    expect_ok(kg_field_set_reach(other.field, 3));
    expect_same_field(&g, other.field);

    grid_fill_pair(&g, 5, 3, 0.7);
    for (int n = 0; n < g.count; n++)
        g.phi[n] = single[n] = (float)g.phi[n];
    expect_ok(kg_field_set_data_float(other.field, single));
    expect_same_field(&g, other.field);

    grid_fill_pair(&g, 6, 3, 0.7);
    expect_ok(kg_field_set_data(other.field, g.phi));
    expect_same_field(&g, other.field);
    free(single);
    grid_free(&other);
    grid_free(&g);
}
END_TEST

START_TEST(an_origin_only_renames_the_nodes)
{
    grid g = mixed_grid(VARIANT[_i]);
    kg_field *view = grid_view(&g, g.phi);
    const int origin[] = {INT_MAX - (g.size[0] - 1), INT_MIN, -3};
    expect_ok(kg_field_set_origin(view, origin));
    node last;
    for (int n = 0; n < g.count; n++) {
        for (int a = 0; a < 3; a++)
            last.at[a] = origin[a] + grid_node(&g, n).at[a];
        if (is_sampled(&g, n))
            expect_same(g.field, grid_node(&g, n), view, last, g.dim);
    }
    ck_assert_double_nan(query_curvature(view, g.dim, (node){{0, 0, 0}}));

    double *bands = untouched_array(2 * g.count);
    expect_ok(kg_curvature_band(g.field, bands));
    expect_ok(kg_curvature_box(view, origin, last.at, bands + g.count, NULL));
    ck_assert(memcmp(bands, bands + g.count, g.count * sizeof *bands) == 0);
    free(bands);
    kg_field_destroy(view);
    grid_free(&g);
}
END_TEST

START_TEST(positive_inside_is_the_negated_array_with_zero_still_outside)
{
    grid g = mixed_grid(VARIANT[_i]);
    grid negated = grid_copy(&g);
    for (int n = 0; n < g.count; n++) {
        g.phi[n] = fabs(g.phi[n]) < 0.03 ? 0 : g.phi[n];
        negated.phi[n] = -g.phi[n];
    }
    expect_ok(kg_field_set_inside(negated.field, KG_INSIDE_POSITIVE));
    expect_same_field(&g, negated.field);

    double *kappa = untouched_array(g.count);
    expect_ok(kg_curvature_band(negated.field, kappa));
    for (int n = 0; n < g.count; n++)
        expect((kappa[n] != UNTOUCHED) == grid_is_interface(&g, n), "node %d", n);
    free(kappa);
    grid_free(&negated);
    grid_free(&g);
}
END_TEST

TCase *layout_tests(void)
{
    TCase *tests = new_case("layout");
    tcase_add_loop_test(tests, transposed_reversed_padded_and_interleaved, 0, VARIANTS);
    tcase_add_loop_test(tests, offsets_beyond_two_to_the_31, 0, VARIANTS);
    tcase_add_loop_test(tests, single_precision_is_double_precision_on_the_rounded_values, 0,
                        VARIANTS);
    tcase_add_loop_test(tests, the_field_follows_changed_values_and_other_arrays, 0, VARIANTS);
    tcase_add_loop_test(tests, an_origin_only_renames_the_nodes, 0, VARIANTS);
    tcase_add_loop_test(tests, positive_inside_is_the_negated_array_with_zero_still_outside, 0,
                        VARIANTS);
    return tests;
}
