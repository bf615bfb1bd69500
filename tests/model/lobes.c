/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Exact fields whose curvature varies quickly, so that their shape could pass for noise. */
#include "parts.h"

#include "accuracy/shape.h"
#include "accuracy/tally.h"
#include "central.h"
#include "model/method.h"

/* A curve, or in 3D the body that it sweeps about its x axis, as the window's node sees it. */
static struct {
    shape curve;
    pose frame;
} body;

static probe probe_body(const double x[3], bool revolved)
{
    const vector p = pose_map(&body.frame, (vector){x[0], x[1], x[2]});
    if (!revolved)
        return shape_probe(&body.curve, p);
    const double radius = hypot(p.y, p.z);
    probe at = shape_probe(&body.curve, (vector){p.x, radius, 0});
    at.principal[1] = at.normal.y / radius;
    return at;
}

static double distance_to_body(const double x[3], double dim)
{
    return probe_body(x, dim == 3).distance;
}

typedef struct {
    tally own, central;
} verdict;

/* At nodes placed at random within 0.8 cells of the interface. */
static verdict judge(int dim, shape curve, int nodes)
{
    uint64_t random = 1;
    verdict found = {0};
    body.curve = curve;
    for (int node = 0; node < nodes; node++) {
        const vector foot = shape_point(&curve, random_between(&random, 0.05, PI - 0.05), 0);
        const double off = random_between(&random, -0.8, 0.8);
        body.frame = random_rotation(&random, dim);
        body.frame.origin = plus(foot, times(off, shape_probe(&curve, foot).normal));
        const double exact = probe_curvature(probe_body((const double[3]){0}, dim == 3));
        const kg_window *w = window_of(dim, distance_to_body, dim);
        kg_geometry own;
        kg_geometry central;
        expect_ok(kg_model_geometry(w, &own));
        expect_ok(kg_central_geometry(w, &central));
        tally_add(&found.own, (finding){.error = own.kappa - exact, .estimate = own.error});
        tally_add(&found.central, (finding){.error = central.kappa - exact});
    }
    return found;
}

/* The window holds a lobe's own axis, whose kink makes a grain. */
START_TEST(a_lobed_body_in_space_is_not_taken_for_noise)
{
    const verdict found = judge(3, shape_make(SHAPE_LOBED, 10, 0.3 * _i, 5), 150);
    ck_assert_double_le(tally_max(&found.own), 1.25 * tally_max(&found.central));
}
END_TEST

START_TEST(the_error_covers_a_clean_shape)
{
    const shape curves[] = {shape_make(SHAPE_ELLIPSE, 7, 4, 0), shape_make(SHAPE_ELLIPSE, 13, 8, 0),
                            shape_make(SHAPE_LOBED, 10, 1.5, 3),
                            shape_make(SHAPE_LOBED, 20, 1.5, 5)};
    ck_assert_int_ge(judge(2, curves[_i], 400).own.foreseen, 380);
}
END_TEST

/* On gentler shapes it is still too high. */
START_TEST(the_error_of_a_tight_ellipse_is_not_far_too_high)
{
    const verdict found = judge(2, shape_make(SHAPE_ELLIPSE, 7, 4, 0), 400);
    ck_assert_double_le(sqrt(found.own.estimate_squares / found.own.squares), 5);
}
END_TEST

/* The relabelled quartic holds a disc exactly, if its second fit is given enough nodes. */
START_TEST(a_node_near_a_tiny_disc_s_centre_has_its_curvature)
{
    body.curve = shape_make(SHAPE_DISC, 1.5, 0, 0);
    body.frame = IDENTITY;
    for (int hundredths = 50; hundredths <= 100; hundredths++)
        for (int degrees = 0; degrees <= 45; degrees++) {
            kg_geometry g;
            body.frame.origin = polar(hundredths / 100.0, degrees * PI / 180);
            expect_ok(kg_model_geometry(window_of(2, distance_to_body, 2), &g));
            expect_near(g.kappa * hundredths / 100, 1, 0.03);
        }
}
END_TEST

/* The node is by the flank of a lobe of radius 1.6, and its trace holds only the flat valley beside
 * that. */
START_TEST(an_unsure_trace_does_not_flatten_a_lobe)
{
    body.curve = shape_make(SHAPE_LOBED, 3, 0.45, 3);
    body.frame = IDENTITY;
    for (int hundredths = 195; hundredths <= 210; hundredths++) {
        kg_geometry g;
        body.frame.origin = (vector){-hundredths / 100.0, 1.5, 0};
        expect_ok(kg_model_geometry(window_of(2, distance_to_body, 2), &g));
        expect_near(g.kappa / probe_curvature(shape_probe(&body.curve, body.frame.origin)), 1, 0.5);
    }
}
END_TEST

TCase *lobe_tests(void)
{
    TCase *tests = new_case("lobes");
    tcase_add_loop_test(tests, a_lobed_body_in_space_is_not_taken_for_noise, 1, 5);
    tcase_add_loop_test(tests, the_error_covers_a_clean_shape, 0, 4);
    tcase_add_test(tests, the_error_of_a_tight_ellipse_is_not_far_too_high);
    tcase_add_test(tests, a_node_near_a_tiny_disc_s_centre_has_its_curvature);
    tcase_add_test(tests, an_unsure_trace_does_not_flatten_a_lobe);
    return tests;
}
