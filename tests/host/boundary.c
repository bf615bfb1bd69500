/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Periodic and mirrored sides against the unfolded domain; ghosts; missing values. */
#include "topics.h"

enum { PAD = 7 };

static const kg_boundary SIDES[][2] = {{KG_BOUNDARY_PERIODIC, KG_BOUNDARY_PERIODIC},
                                       {KG_BOUNDARY_MIRROR_NODE, KG_BOUNDARY_MIRROR_FACE},
                                       {KG_BOUNDARY_MIRROR_FACE, KG_BOUNDARY_OPEN},
                                       {KG_BOUNDARY_OPEN, KG_BOUNDARY_MIRROR_NODE}};

/* The node, among n, that index m is an image of. */
static int fold(int m, int n, const kg_boundary sides[2])
{
    while (m < 0 || m >= n) {
        if (sides[0] == KG_BOUNDARY_PERIODIC)
            m += m < 0 ? n : -n;
        else if (m < 0)
            m = -m - (sides[0] == KG_BOUNDARY_MIRROR_FACE);
        else
            m = 2 * (n - 1) - m + (sides[1] == KG_BOUNDARY_MIRROR_FACE);
    }
    return m;
}

/* The grid with layers of images on each side that is not open, which are its ghosts. */
static grid unfolded(const grid *g, const kg_boundary *const sides[3], int origin[3])
{
    int size[3];
    for (int a = 0; a < 3; a++) {
        /* The image of an open side is open too, which ends the images. */
        int pad[2] = {0, 0};
        for (int s = 0; s < 2 && a < g->dim; s++) {
            const int mirrored = g->size[a] - (sides[a][s] == KG_BOUNDARY_MIRROR_NODE);
            if (sides[a][s] != KG_BOUNDARY_OPEN)
                pad[s] = sides[a][1 - s] == KG_BOUNDARY_OPEN ? mirrored : PAD;
        }
        origin[a] = -pad[0];
        size[a] = pad[0] + g->size[a] + pad[1];
    }
    grid wide = grid_new((variant){g->dim, g->method}, size[0], size[1], size[2], g->h);
    for (int n = 0; n < wide.count; n++) {
        node p = grid_node(&wide, n);
        for (int a = 0; a < 3; a++)
            p.at[a] = fold(p.at[a] + origin[a], g->size[a], sides[a]);
        wide.phi[n] = g->phi[grid_offset(g, p)];
    }
    expect_ok(kg_field_set_origin(wide.field, origin));
    for (int a = 0; a < 3 && a < g->dim; a++)
        expect_ok(kg_field_set_ghosts(wide.field, a, -origin[a], size[a] - g->size[a] + origin[a]));
    return wide;
}

/* Gives the axes their turn at each pair of sides. */
static void expect_as_unfolded(grid *g, int turn)
{
    const kg_boundary *const sides[3] = {SIDES[turn % 4], SIDES[(turn + 1) % 4],
                                         SIDES[(turn + 2) % 4]};
    int origin[3];
    grid wide = unfolded(g, sides, origin);
    for (int a = 0; a < 3 && a < g->dim; a++)
        expect_ok(kg_field_set_boundary(g->field, a, sides[a][0], sides[a][1]));
    expect_same_field(g, wide.field);

    double *kappa = untouched_array(g->count);
    double *wide_kappa = untouched_array(wide.count);
    expect_ok(kg_curvature_band(g->field, kappa));
    expect_ok(kg_curvature_band(wide.field, wide_kappa));
    for (int n = 0; n < wide.count; n++) {
        node p = grid_node(&wide, n);
        bool interior = true;
        for (int a = 0; a < 3; a++) {
            p.at[a] += origin[a];
            interior &= p.at[a] >= 0 && p.at[a] < g->size[a];
        }
        expect_near(wide_kappa[n], interior ? kappa[grid_offset(g, p)] : UNTOUCHED, 0);
        if (!interior)
            wide.phi[n] = NAN;
    }

    /* Behind a side that is not open, ghosts are not read. */
    for (int a = 0; a < 3 && a < g->dim; a++)
        expect_ok(kg_field_set_boundary(wide.field, a, sides[a][0], sides[a][1]));
    expect_same_field(g, wide.field);
    free(wide_kappa);
    free(kappa);
    grid_free(&wide);
}

START_TEST(each_side_equals_the_unfolded_domain)
{
    grid g = mixed_grid(VARIANT[_i]);
    for (int turn = 0; turn < COUNT(SIDES); turn++)
        expect_as_unfolded(&g, turn);
    grid_free(&g);
}
END_TEST

START_TEST(a_domain_narrower_than_the_reach_is_unfolded_many_times)
{
    grid g = grid_new(VARIANT[_i], 3, 4, 3, NULL);
    grid_fill_pair(&g, 1, 3, 1);
    for (int turn = 0; turn < COUNT(SIDES); turn++)
        expect_as_unfolded(&g, turn);
    grid_free(&g);
}
END_TEST

START_TEST(a_ball_across_the_periodic_seams_is_whole)
{
    enum { PERIOD = 28, RADIUS = 10 };
    grid g = grid_new(VARIANT[_i], PERIOD, PERIOD, PERIOD, NULL);
    for (int n = 0; n < g.count; n++) {
        double square = 0;
        for (int a = 0; a < g.dim; a++)
            square += pow(remainder(grid_node(&g, n).at[a] - (a ? 0.3 : 9.6), PERIOD), 2);
        g.phi[n] = sqrt(square) - RADIUS;
    }
    for (int a = 0; a < g.dim; a++)
        expect_ok(kg_field_set_boundary(g.field, a, KG_BOUNDARY_PERIODIC, KG_BOUNDARY_PERIODIC));
    double *kappa = untouched_array(g.count);
    expect_ok(kg_curvature_band(g.field, kappa));
    ck_assert(kappa[0] != UNTOUCHED && kappa[PERIOD - 1] != UNTOUCHED);
    for (int n = 0; n < g.count; n++)
        if (kappa[n] != UNTOUCHED)
            expect_near(kappa[n] * (g.phi[n] + RADIUS) / (g.dim - 1), 1, 0.01);
    free(kappa);
    grid_free(&g);
}
END_TEST

/* Each interface node is sound, or fails alone; one beside a hole in the data says so.
 * Returns how many were answered although `beside` held for them. */
static int expect_sound_or_failed(const grid *g, const ball exact[2], int ghosts,
                                  bool (*beside)(node p))
{
    double *kappa = untouched_array(g->count);
    const kg_status band = kg_curvature_band(g->field, kappa);
    kg_status worst = KG_OK;
    int rescued = 0;
    for (int n = 0; n < g->count; n++) {
        const node p = grid_node(g, n);
        bool interior = true;
        for (int a = 0; a < g->dim; a++)
            interior &= p.at[a] >= ghosts && p.at[a] < g->size[a] - ghosts;
        kg_result r = {.kappa = UNTOUCHED};
        const kg_status status =
            interior && grid_is_interface(g, n) ? query(g->field, g->dim, p, &r) : KG_ERROR_INDEX;
        expect_near(kappa[n], r.kappa, 0);
        if (status == KG_OK) {
            expect_near(r.kappa / grid_truth(g, exact, p).kappa, 1, beside(p) ? 0.5 : 0.01);
            expect(!beside(p) || r.flags & KG_FLAG_MISSING_DATA, "node %d is not flagged", n);
            rescued += beside(p);
        } else if (status != KG_ERROR_INDEX) {
            expect_status(worst = status, KG_ERROR_NOT_FINITE);
            expect(beside(p), "node %d failed with all its neighbours present", n);
        }
    }
    expect_status(band, worst);
    free(kappa);
    return rescued;
}

static bool beside_corner(node p)
{
    return p.at[0] == 3 && p.at[1] == 3;
}

START_TEST(nan_in_the_corner_ghosts)
{
    grid g = grid_new(VARIANT[_i], 12, 12, 9, NULL);
    const ball drop = {{-8.8, -12.9, 4.2}, 20};
    const ball exact[] = {drop, drop};
    grid_fill_balls(&g, exact);
    for (int a = 0; a < g.dim; a++)
        expect_ok(kg_field_set_ghosts(g.field, a, 3, 3));
    for (int n = 0; n < g.count; n++)
        if (grid_node(&g, n).at[0] < 3 && grid_node(&g, n).at[1] < 3)
            g.phi[n] = NAN;
    const int rescued = expect_sound_or_failed(&g, exact, 3, beside_corner);
    ck_assert(rescued > 0 || g.method != KG_METHOD_AUTO);
    grid_free(&g);
}
END_TEST

static bool beside_solid(node p)
{
    return p.at[0] == 6;
}

START_TEST(a_solid_wall_of_nan)
{
    grid g = grid_new(VARIANT[_i], 12, 12, 9, NULL);
    const ball drop = {{-1.2, -13.4, 4.2}, 20};
    const ball exact[] = {drop, drop};
    grid_fill_balls(&g, exact);
    for (int a = 0; a < g.dim; a++)
        expect_ok(kg_field_set_ghosts(g.field, a, 1, 1));
    for (int n = 0; n < g.count; n++)
        if (grid_node(&g, n).at[0] > 6)
            g.phi[n] = NAN;
    ck_assert_int_gt(expect_sound_or_failed(&g, exact, 1, beside_solid), 0);
    grid_free(&g);
}
END_TEST

TCase *boundary_tests(void)
{
    TCase *tests = new_case("boundary");
    tcase_add_loop_test(tests, each_side_equals_the_unfolded_domain, 0, VARIANTS);
    tcase_add_loop_test(tests, a_domain_narrower_than_the_reach_is_unfolded_many_times, 0,
                        VARIANTS);
    tcase_add_loop_test(tests, a_ball_across_the_periodic_seams_is_whole, 0, VARIANTS);
    tcase_add_loop_test(tests, nan_in_the_corner_ghosts, 0, VARIANTS);
    tcase_add_loop_test(tests, a_solid_wall_of_nan, 0, VARIANTS);
    return tests;
}
