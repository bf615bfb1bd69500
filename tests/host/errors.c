/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Bad input: each cause has its own status and words, and nothing is changed. */
#include "topics.h"

#include <limits.h>

static void expect_no_field(int nx, int ny, double dx, double dy, kg_status wanted)
{
    const double phi = 0;
    const float single = 0;
    kg_field *field = NULL;
    expect_status(kg_field_create_2d(&field, &phi, nx, ny, dx, dy), wanted);
    expect_status(kg_field_create_2d_float(&field, &single, nx, ny, dx, dy), wanted);
    expect_status(kg_field_create_3d(&field, &phi, 3, nx, ny, 1, dx, dy), wanted);
    expect_status(kg_field_create_3d_float(&field, &single, 3, nx, ny, 1, dx, dy), wanted);
    ck_assert_ptr_null(field);
}

START_TEST(creation)
{
    const double phi = 0;
    kg_field *field = NULL;
    expect_status(kg_field_create_2d(NULL, &phi, 3, 3, 1, 1), KG_ERROR_NULL);
    expect_status(kg_field_create_2d(&field, NULL, 3, 3, 1, 1), KG_ERROR_NULL);
    expect_status(kg_field_create_3d_float(&field, NULL, 3, 3, 3, 1, 1, 1), KG_ERROR_NULL);
    const int small[] = {2, 0, -1, INT_MIN};
    const double spacing[] = {0, -1, NAN, INFINITY, 1e-7};
    for (int k = 0; k < COUNT(small); k++) {
        expect_no_field(small[k], 3, 1, 1, KG_ERROR_TOO_SMALL);
        expect_no_field(3, small[k], 1, 1, KG_ERROR_TOO_SMALL);
    }
    for (int k = 0; k < COUNT(spacing); k++) {
        expect_no_field(3, 3, spacing[k], 1, KG_ERROR_SPACING);
        expect_no_field(3, 3, 1, spacing[k], KG_ERROR_SPACING);
    }
    expect_no_field(INT_MAX, INT_MAX, 1, 1, KG_ERROR_OVERFLOW);
    kg_field_destroy(NULL);
}
END_TEST

START_TEST(settings_of_no_field)
{
    const kg_status found[] = {kg_field_set_data(NULL, (double[]){0}),
                               kg_field_set_data_float(NULL, (float[]){0}),
                               kg_field_set_method(NULL, KG_METHOD_AUTO),
                               kg_field_set_strides(NULL, (ptrdiff_t[]){1, 3, 9}),
                               kg_field_set_origin(NULL, (int[]){0, 0, 0}),
                               kg_field_set_ghosts(NULL, 0, 1, 1),
                               kg_field_set_boundary(NULL, 0, KG_BOUNDARY_OPEN, KG_BOUNDARY_OPEN),
                               kg_field_set_reach(NULL, 3),
                               kg_field_set_inside(NULL, KG_INSIDE_POSITIVE),
                               kg_field_set_axisymmetric(NULL, 0, 0),
                               kg_field_set_threads(NULL, 1)};
    for (int k = 0; k < COUNT(found); k++)
        expect_status(found[k], KG_ERROR_NULL);
}
END_TEST

START_TEST(a_refused_setting_leaves_the_field_as_it_was)
{
    grid g = mixed_grid(VARIANT[_i]);
    kg_field *f = grid_view(&g, g.phi);
    expect_status(kg_field_set_data(f, NULL), KG_ERROR_NULL);
    expect_status(kg_field_set_data_float(f, NULL), KG_ERROR_NULL);
    expect_status(kg_field_set_method(f, (kg_method)99), KG_ERROR_SETTING);
    expect_status(kg_field_set_strides(f, NULL), KG_ERROR_NULL);
    expect_status(kg_field_set_strides(f, (ptrdiff_t[]){2, 0, 1}), KG_ERROR_STRIDE);
    expect_status(kg_field_set_strides(f, (ptrdiff_t[]){2, PTRDIFF_MAX, 1}), KG_ERROR_OVERFLOW);
    expect_status(kg_field_set_strides(f, (ptrdiff_t[]){2, PTRDIFF_MIN, 1}), KG_ERROR_OVERFLOW);
    expect_status(kg_field_set_origin(f, NULL), KG_ERROR_NULL);
    expect_status(kg_field_set_origin(f, (int[]){1, INT_MAX, 0}), KG_ERROR_OVERFLOW);
    expect_status(kg_field_set_ghosts(f, g.dim, 1, 1), KG_ERROR_AXIS);
    expect_status(kg_field_set_ghosts(f, 0, 1, -1), KG_ERROR_SETTING);
    expect_status(kg_field_set_ghosts(f, 0, 1, g.size[0] - 1), KG_ERROR_SETTING);
    expect_status(kg_field_set_ghosts(f, 0, INT_MAX, INT_MAX), KG_ERROR_SETTING);
    expect_status(kg_field_set_boundary(f, -1, KG_BOUNDARY_OPEN, KG_BOUNDARY_OPEN), KG_ERROR_AXIS);
    expect_status(kg_field_set_boundary(f, 0, KG_BOUNDARY_PERIODIC, KG_BOUNDARY_MIRROR_NODE),
                  KG_ERROR_PERIODIC);
    expect_status(kg_field_set_boundary(f, 0, KG_BOUNDARY_MIRROR_NODE, (kg_boundary)99),
                  KG_ERROR_SETTING);
    expect_status(kg_field_set_reach(f, 1), KG_ERROR_SETTING);
    expect_status(kg_field_set_reach(f, 7), KG_ERROR_SETTING);
    expect_status(kg_field_set_inside(f, (kg_inside)2), KG_ERROR_SETTING);
    expect_status(kg_field_set_threads(f, 0), KG_ERROR_SETTING);
    expect_status(kg_field_set_threads(f, 1025), KG_ERROR_SETTING);
    if (g.dim == 2) {
        expect_status(kg_field_set_axisymmetric(f, 2, 0), KG_ERROR_AXIS);
        expect_status(kg_field_set_axisymmetric(f, 0, NAN), KG_ERROR_SETTING);
    } else {
        expect_status(kg_field_set_axisymmetric(f, 0, 0), KG_ERROR_DIMENSION);
        expect_status(kg_field_set_method(f, KG_METHOD_SPLINE), KG_ERROR_SPLINE_3D);
    }
    expect_same_field(&g, f);
    kg_field_destroy(f);
    grid_free(&g);
}
END_TEST

static void expect_node_refused(const kg_field *field, int dim, node p, kg_status wanted)
{
    kg_result before;
    memset(&before, 0x55, sizeof before);
    kg_result result = before;
    double normal[3] = {UNTOUCHED, UNTOUCHED, UNTOUCHED};
    expect_status(query(field, dim, p, &result), wanted);
    expect_status(query_crossing(field, dim, p, 0, &result), wanted);
    expect_status(query_normal(field, dim, p, normal), wanted);
    ck_assert_double_nan(query_curvature(field, dim, p));
    ck_assert_mem_eq(&result, &before, sizeof result);
    expect_untouched(normal, 3);
}

START_TEST(queries_at_one_node)
{
    grid g = mixed_grid(VARIANT[_i]);
    const node good = {{4, 4, g.dim == 3 ? 4 : 0}};
    expect_node_refused(NULL, g.dim, good, KG_ERROR_NULL);
    expect_node_refused(g.field, 5 - g.dim, good, KG_ERROR_DIMENSION);
    expect_status(query(g.field, g.dim, good, NULL), KG_ERROR_NULL);
    expect_status(query_normal(g.field, g.dim, good, NULL), KG_ERROR_NULL);
    expect_status(query_crossing(g.field, g.dim, good, 0, NULL), KG_ERROR_NULL);
    for (int a = 0; a < g.dim; a++) {
        const int outside[] = {-1, g.size[a], INT_MIN, INT_MAX};
        for (int k = 0; k < COUNT(outside); k++) {
            node p = good;
            p.at[a] = outside[k];
            expect_node_refused(g.field, g.dim, p, KG_ERROR_INDEX);
        }
    }
    const double bad[] = {NAN, INFINITY, -INFINITY};
    for (int k = 0; k < COUNT(bad); k++) {
        for (int n = 0; n < g.count; n++)
            g.phi[n] = bad[k];
        expect_node_refused(g.field, g.dim, good, KG_ERROR_NOT_FINITE);
        g.phi[grid_offset(&g, good)] = 0.1;
        expect_node_refused(g.field, g.dim, good, KG_ERROR_NOT_FINITE);
    }
    grid_free(&g);
}
END_TEST

START_TEST(queries_at_many_nodes)
{
    grid g = mixed_grid(VARIANT[_i]);
    double *out = untouched_array(3 * g.count);
    const int first[] = {0, 0, 0};
    const int last[] = {7, 7, 7};
    expect_status(kg_curvature_band(NULL, out), KG_ERROR_NULL);
    expect_status(kg_curvature_band(g.field, NULL), KG_ERROR_NULL);
    for (int k = 0; k < 2; k++) {
        kg_status (*const box)(const kg_field *, const int *, const int *, double *,
                               const ptrdiff_t *) = k ? kg_normal_box : kg_curvature_box;
        expect_status(box(NULL, first, last, out, NULL), KG_ERROR_NULL);
        expect_status(box(g.field, NULL, last, out, NULL), KG_ERROR_NULL);
        expect_status(box(g.field, first, NULL, out, NULL), KG_ERROR_NULL);
        expect_status(box(g.field, first, last, NULL, NULL), KG_ERROR_NULL);
        expect_status(box(g.field, (int[]){0, -1, 0}, last, out, NULL), KG_ERROR_INDEX);
        expect_status(box(g.field, first, (int[]){7, g.size[1], 7}, out, NULL), KG_ERROR_INDEX);
        expect_status(box(g.field, first, last, out, (ptrdiff_t[]){1, 0, 1, 1}), KG_ERROR_STRIDE);
        expect_status(box(g.field, first, last, out, (ptrdiff_t[]){1, PTRDIFF_MAX, 1, 1}),
                      KG_ERROR_OVERFLOW);

        kg_status (*const list)(const kg_field *, size_t, const int *, double *) =
            k ? kg_normal_list : kg_curvature_list;
        const int second_is_bad[] = {1, 1, 1, -1, 1, 1};
        expect_status(list(NULL, 1, first, out), KG_ERROR_NULL);
        expect_status(list(g.field, 1, NULL, out), KG_ERROR_NULL);
        expect_status(list(g.field, 1, first, NULL), KG_ERROR_NULL);
        expect_status(list(g.field, 2, second_is_bad, out), KG_ERROR_INDEX);
    }
    expect_untouched(out, 3 * g.count);
    free(out);
    grid_free(&g);
}
END_TEST

START_TEST(each_status_names_its_cause)
{
    const char *const words[] = {
        "success", "null", "small",  "overflow", "spacing",   "index",  "NaN",   "memory",
        "setting", "axis", "stride", "periodic", "dimension", "spline", "cross", "interface"};
    for (int status = 0; status < COUNT(words); status++) {
        ck_assert_ptr_nonnull(strstr(kg_strerror(status), words[status]));
        for (int other = 0; other < status; other++)
            ck_assert_str_ne(kg_strerror(status), kg_strerror(other));
    }
    ck_assert_ptr_nonnull(kg_strerror((kg_status)-1));
    ck_assert_ptr_nonnull(kg_strerror((kg_status)1000));
    ck_assert_str_eq(kg_scheme_name(KG_SCHEME_SPLINE), "spline");
    ck_assert_ptr_null(kg_scheme_name((kg_scheme)1000));
}
END_TEST

TCase *errors_tests(void)
{
    TCase *tests = new_case("errors");
    tcase_add_test(tests, creation);
    tcase_add_test(tests, settings_of_no_field);
    tcase_add_loop_test(tests, a_refused_setting_leaves_the_field_as_it_was, 0, VARIANTS);
    tcase_add_loop_test(tests, queries_at_one_node, 0, VARIANTS);
    tcase_add_loop_test(tests, queries_at_many_nodes, 0, VARIANTS);
    tcase_add_test(tests, each_status_names_its_cause);
    return tests;
}
