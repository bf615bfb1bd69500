/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Mirrored, transposed and shifted input gives mirrored, transposed and shifted output. */
#include "topics.h"

/* Sums are taken in another order, and a fit magnifies their rounding. */
static const double ROUNDING = 1e-7;

/* Axis a of the image is axis[a] of the original, reversed if sign[a] is -1. */
typedef struct {
    int axis[3], sign[3];
} isometry;

static const isometry ISOMETRIES[] = {{{0, 1, 2}, {-1, 1, 1}},
                                      {{0, 1, 2}, {1, -1, 1}},
                                      {{1, 0, 2}, {1, 1, 1}},
                                      {{2, 0, 1}, {-1, 1, 1}}};

static node image_of(const grid *image, const isometry *m, node p)
{
    node q;
    for (int a = 0; a < 3; a++)
        q.at[a] = m->sign[a] > 0 ? p.at[m->axis[a]] : image->size[a] - 1 - p.at[m->axis[a]];
    return q;
}

static void expect_symmetric(const grid *g, const isometry *m)
{
    const int *a = m->axis;
    grid image = grid_new((variant){g->dim, g->method}, g->size[a[0]], g->size[a[1]], g->size[a[2]],
                          (double[]){g->h[a[0]], g->h[a[1]], g->h[a[2]]});
    for (int n = 0; n < g->count; n++)
        image.phi[grid_offset(&image, image_of(&image, m, grid_node(g, n)))] = g->phi[n];
    for (int n = 0; n < g->count; n++) {
        if (!is_sampled(g, n))
            continue;
        const kg_result r = grid_result(g, n);
        const kg_result s =
            grid_result(&image, grid_offset(&image, image_of(&image, m, grid_node(g, n))));
        expect_near(s.kappa, r.kappa, ROUNDING * (1 + fabs(r.kappa)));
        for (int c = 0; c < 3; c++)
            expect_near(s.normal[c], m->sign[c] * r.normal[a[c]], ROUNDING);
    }
    grid_free(&image);
}

/* Pairs of balls, by turns exact, a little rough, buried in noise, and in a narrow band. */
static grid random_field(variant v, int trial)
{
    const double noise[] = {0, 0.02, 2, 0.02};
    uint64_t seed = 100 + trial;
    grid g = mixed_grid(v);
    const double radius = random_between(&seed, 1, 10);
    grid_fill_pair(&g, trial, radius, random_between(&seed, -0.5, 1.5));
    grid_roughen(&g, seed, noise[trial % 4]);
    for (int n = 0; trial % 4 == 3 && n < g.count; n++)
        g.phi[n] = fabs(g.phi[n]) < 2.5 * g.h[0] ? g.phi[n] : copysign(10 * g.h[0], g.phi[n]);
    return g;
}

START_TEST(mirror_and_transpose)
{
    const int dim = VARIANT[_i].dim;
    for (int trial = 0; trial < (dim == 2 ? 12 : 4); trial++) {
        grid g = random_field(VARIANT[_i], trial);
        for (int m = 0; m <= dim; m++)
            expect_symmetric(&g, &ISOMETRIES[m]);
        grid_free(&g);
    }
}
END_TEST

START_TEST(a_shift_around_a_periodic_domain_changes_no_bit)
{
    for (int trial = 0; trial < 4; trial++) {
        grid g = random_field(VARIANT[_i], trial);
        grid shifted = grid_copy(&g);
        for (int a = 0; a < g.dim; a++) {
            expect_ok(
                kg_field_set_boundary(g.field, a, KG_BOUNDARY_PERIODIC, KG_BOUNDARY_PERIODIC));
            expect_ok(kg_field_set_boundary(shifted.field, a, KG_BOUNDARY_PERIODIC,
                                            KG_BOUNDARY_PERIODIC));
        }
        for (int pass = 0; pass < 2; pass++) {
            for (int n = 0; n < g.count; n++) {
                node q = grid_node(&g, n);
                for (int a = 0; a < 3; a++)
                    q.at[a] = (q.at[a] + 3 + a + trial) % g.size[a];
                if (pass == 0)
                    shifted.phi[grid_offset(&g, q)] = g.phi[n];
                else if (is_sampled(&g, n))
                    expect_same(g.field, grid_node(&g, n), shifted.field, q, g.dim);
            }
        }
        grid_free(&shifted);
        grid_free(&g);
    }
}
END_TEST

START_TEST(exchanging_the_phases_changes_the_signs)
{
    grid g = mixed_grid(VARIANT[_i]);
    grid opposite = grid_copy(&g);
    for (int n = 0; n < g.count; n++)
        opposite.phi[n] = -g.phi[n];
    for (int n = 0; n < g.count; n++) {
        if (!is_sampled(&g, n))
            continue;
        const kg_result r = grid_result(&g, n);
        const kg_result s = grid_result(&opposite, n);
        expect_near(s.kappa, -r.kappa, ROUNDING * (1 + fabs(r.kappa)));
        expect_near(s.normal[0], -r.normal[0], ROUNDING);
    }
    grid_free(&opposite);
    grid_free(&g);
}
END_TEST

TCase *symmetry_tests(void)
{
    TCase *tests = new_case("symmetry");
    tcase_add_loop_test(tests, mirror_and_transpose, 0, VARIANTS);
    tcase_add_loop_test(tests, a_shift_around_a_periodic_domain_changes_no_bit, 0, VARIANTS);
    tcase_add_loop_test(tests, exchanging_the_phases_changes_the_signs, 0, VARIANTS);
    return tests;
}
