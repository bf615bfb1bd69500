/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What levels, profiles, coordinates and walls share: refusals, and the promises of every query. */
#include "held.h"
#include "topics.h"

#include <kinkgeom/paper.h>

START_TEST(bad_settings_are_refused_and_change_nothing)
{
    grid g = held_grid(HELD[1]);
    grid same = held_grid(HELD[1]);
    kg_field *f = g.field;
    double x[24];
    for (int m = 0; m < COUNT(x); m++)
        x[m] = 1 + 0.01 * m;
    expect_status(kg_field_set_level(NULL, 0), KG_ERROR_NULL);
    expect_status(kg_field_set_profile(NULL, KG_PROFILE_DIFFUSE, 0, 1), KG_ERROR_NULL);
    expect_status(kg_field_set_coordinates(NULL, 0, x), KG_ERROR_NULL);
    expect_status(kg_field_set_coordinates(f, 0, NULL), KG_ERROR_NULL);
    expect_status(kg_field_set_contact_angle(NULL, 1, 0, 1), KG_ERROR_NULL);
    expect_status(kg_field_set_contact_angles(f, 1, 0, NULL), KG_ERROR_NULL);

    expect_status(kg_field_set_level(f, NAN), KG_ERROR_SETTING);
    expect_status(kg_field_set_level(f, 0.4), KG_ERROR_LEVEL);
    expect_ok(kg_field_set_level(f, 0.5));
    expect_status(kg_field_set_profile(f, KG_PROFILE_DIFFUSE, -1, 1), KG_ERROR_LEVEL);
    expect_status(kg_field_set_profile(f, (kg_profile)3, 0, 1), KG_ERROR_SETTING);
    expect_status(kg_field_set_profile(f, KG_PROFILE_FRACTION, 0.5, 0.5), KG_ERROR_SETTING);
    expect_status(kg_field_set_profile(f, KG_PROFILE_DIFFUSE, 0, INFINITY), KG_ERROR_SETTING);

    expect_status(kg_field_set_coordinates(f, 2, x), KG_ERROR_AXIS);
    expect_status(kg_field_set_contact_angle(f, 2, 0, 1), KG_ERROR_AXIS);
    expect_status(kg_field_set_contact_angle(f, 1, 2, 1), KG_ERROR_SETTING);
    expect_status(kg_field_set_contact_angle(f, 1, 1, 1), KG_ERROR_NO_WALL);
    expect_status(kg_field_set_contact_angle(f, 1, 0, 14.9 * PI / 180), KG_ERROR_SETTING);
    expect_status(kg_field_set_contact_angle(f, 1, 0, 60), KG_ERROR_SETTING);
    const double last[] = {NAN, INFINITY, x[22], 0};
    for (int m = 0; m < COUNT(last); m++) {
        x[23] = last[m];
        expect_status(kg_field_set_coordinates(f, 0, x), KG_ERROR_COORDINATES);
    }
    expect_status(kg_field_set_contact_angles(f, 1, 0, x), KG_ERROR_SETTING);
    x[23] = 1e9;
    expect_status(kg_field_set_coordinates(f, 0, x), KG_ERROR_SPACING);

    expect_same_field(&g, same.field);
    ck_assert_ptr_nonnull(strstr(kg_strerror(KG_ERROR_COORDINATES), "increasing"));
    ck_assert_ptr_nonnull(strstr(kg_strerror(KG_ERROR_NO_WALL), "mirror"));
    ck_assert_ptr_nonnull(strstr(kg_strerror(KG_ERROR_LEVEL), "level"));
    grid_free(&same);
    grid_free(&g);
}
END_TEST

static kg_status make_other(const grid *g, int kind)
{
    const double x[9] = {0, 1, 2, 3, 4, 5, 6, 7, 9};
    if (kind == 0)
        return kg_field_set_profile(g->field, KG_PROFILE_DIFFUSE, 0, 1);
    if (kind == 1)
        return kg_field_set_coordinates(g->field, 1, x);
    expect_ok(kg_field_set_boundary(g->field, 0, KG_BOUNDARY_OPEN, KG_BOUNDARY_MIRROR_NODE));
    return kg_field_set_contact_angle(g->field, 0, 1, 2);
}

START_TEST(the_spline_is_refused_in_either_order)
{
    grid g = constant_grid((variant){2, KG_METHOD_SPLINE}, 1);
    double quality;
    expect_status(make_other(&g, _i), KG_ERROR_SPLINE_FIELD);
    expect_ok(kg_field_set_method(g.field, KG_METHOD_AUTO));
    expect_ok(make_other(&g, _i));
    expect_status(kg_field_set_method(g.field, KG_METHOD_SPLINE), KG_ERROR_SPLINE_FIELD);
    expect_status(kg_paper_quality(g.field, 4, 4, &quality), KG_ERROR_SPLINE_FIELD);
    grid_free(&g);
}
END_TEST

static void expect_same_answers(const grid *a, const grid *b)
{
    double *out[2] = {untouched_array(ANSWERS * a->count), untouched_array(ANSWERS * a->count)};
    query_everything(a, 0, out[0]);
    query_everything(b, 0, out[1]);
    ck_assert(memcmp(out[0], out[1], ANSWERS * a->count * sizeof(double)) == 0);
    free(out[0]);
    free(out[1]);
}

START_TEST(a_level_gives_the_bits_of_an_array_from_which_it_is_subtracted)
{
    grid g = mixed_grid(VARIANT[_i]);
    grid less = grid_copy(&g);
    for (int n = 0; n < g.count; n++) {
        g.phi[n] += 0.7;
        less.phi[n] = g.phi[n] - 0.7;
    }
    expect_ok(kg_field_set_level(g.field, 0.7));
    expect_same_answers(&g, &less);
    expect_ok(kg_field_set_inside(g.field, KG_INSIDE_POSITIVE));
    expect_ok(kg_field_set_inside(less.field, KG_INSIDE_POSITIVE));
    expect_same_field(&g, less.field);
    grid_free(&less);
    grid_free(&g);
}
END_TEST

/* The nodes within a reach of one, as an array of their own. */
static grid patch_round(const grid *g, holding h, node p, int reach)
{
    node first;
    int size[3];
    for (int a = 0; a < 3; a++) {
        first.at[a] = p.at[a] > reach ? p.at[a] - reach : 0;
        size[a] = (p.at[a] + reach < g->size[a] ? p.at[a] + reach + 1 : g->size[a]) - first.at[a];
    }
    grid patch = grid_new(h.v, size[0], size[1], size[2], NULL);
    for (int n = 0; n < patch.count; n++) {
        const node q = grid_node(&patch, n);
        patch.phi[n] = g->phi[grid_offset(g, first) + grid_offset(g, q)];
    }
    expect_ok(kg_field_set_origin(patch.field, first.at));
    expect_ok(kg_field_set_reach(patch.field, reach));
    expect_ok(kg_field_set_profile(patch.field, h.profile, 0, 1));
    stretch_grid(&patch, HELD_RATIO, first);
    if (first.at[1] == 0)
        put_held_wall(&patch);
    return patch;
}

START_TEST(a_patch_gives_a_single_array_s_bits_at_its_node_and_edges)
{
    grid g = held_grid(HELD[_i]);
    double *band = untouched_array(g.count);
    int crossings = 0;
    expect_ok(kg_curvature_band(g.field, band));
    for (int n = 0; n < g.count; n++) {
        if (band[n] == UNTOUCHED)
            continue;
        const int reach = 2 + n % 5;
        const node p = grid_node(&g, n);
        grid patch = patch_round(&g, HELD[_i], p, reach);
        expect_ok(kg_field_set_reach(g.field, reach));
        expect_same(g.field, p, patch.field, p, g.dim);
        expect(reach < 6 || band[n] == query_curvature(g.field, g.dim, p), "band at %d", n);
        for (int edge = 0; edge < 2 * g.dim; edge++) {
            node from = p;
            kg_result found[2] = {{0}};
            from.at[edge / 2] -= edge % 2;
            const kg_status status = query_crossing(g.field, g.dim, from, edge / 2, &found[0]);
            expect_status(query_crossing(patch.field, g.dim, from, edge / 2, &found[1]), status);
            expect(memcmp(&found[0], &found[1], sizeof *found) == 0, "node %d, edge %d", n, edge);
            crossings += status == KG_OK;
        }
        grid_free(&patch);
    }
    ck_assert_int_gt(crossings, 40);
    free(band);
    grid_free(&g);
}
END_TEST

START_TEST(any_finite_values_give_finite_results)
{
    grid g = held_grid(HELD[_i]);
    uint64_t seed = 3;
    for (int kind = 0; kind < 5; kind++) {
        for (int n = 0; n < g.count; n++) {
            const double r = random_between(&seed, 0, 1);
            const double values[] = {g.phi[n], r, r < 0.3, round(2 * r) / 2, 1e300 * (r - 0.5)};
            g.phi[n] = values[kind];
        }
        expect_finite(&g);
        for (int n = 0; n < g.count; n += g.dim) {
            kg_result r;
            if (query_crossing(g.field, g.dim, grid_node(&g, n), n / 7 % g.dim, &r) == KG_OK)
                expect(isfinite(r.kappa + r.error + r.normal[0]) && r.fraction >= 0 &&
                           r.fraction <= 1,
                       "values of kind %d, node %d", kind, n);
        }
    }
    grid_free(&g);
}
END_TEST

TCase *kinds_tests(void)
{
    TCase *tests = new_case("kinds");
    tcase_add_test(tests, bad_settings_are_refused_and_change_nothing);
    tcase_add_loop_test(tests, the_spline_is_refused_in_either_order, 0, 3);
    tcase_add_loop_test(tests, a_level_gives_the_bits_of_an_array_from_which_it_is_subtracted, 0,
                        VARIANTS);
    tcase_add_loop_test(tests, a_patch_gives_a_single_array_s_bits_at_its_node_and_edges, 0,
                        HELD_COUNT);
    tcase_add_loop_test(tests, any_finite_values_give_finite_results, 0, HELD_COUNT);
    return tests;
}
