/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The judge on trial: each family's distances, normals, curvatures and gap,
 * against finite differences and brute force. */
#include "runner.h"
#include "sections.h"

static const family *nth_family(int n)
{
    const family_list lists[] = {CONTACTS_2D, HARSH_2D, CONTACTS_3D};
    for (int list = 0; list < COUNT(lists); n -= lists[list++].count)
        if (n < lists[list].count)
            return &lists[list].members[n];
    return NULL;
}

/* Fourth-order differences of a sheet's values give its gradient, and of its
 * normals the shape operator, whose trace and norm fix the principal curvatures. */
static void check_derivatives(const scene *world, int index, vector p, bool is_distance)
{
    const double step = 1e-4;
    const double weights[] = {1, -8, 0, 8, -1};
    const vector axes[] = {IDENTITY.x, IDENTITY.y, IDENTITY.z};
    vector gradient = {0};
    vector turning[3] = {0};
    for (int axis = 0; axis < 3; axis++)
        for (int m = 0; m < 5; m++) {
            const probe at = scene_sheet(world, index, plus(p, times((m - 2) * step, axes[axis])));
            const double weight = weights[m] / (12 * step);
            gradient = plus(gradient, times(weight * at.distance, axes[axis]));
            turning[axis] = plus(turning[axis], times(weight, at.normal));
        }
    const probe exact = scene_sheet(world, index, p);
    ck_assert_double_le(degrees_between(gradient, exact.normal), 1e-6);
    ck_assert_double_eq_tol(turning[0].x + turning[1].y + turning[2].z, probe_curvature(exact),
                            1e-7);
    if (is_distance) {
        ck_assert_double_eq_tol(length(gradient), 1, 1e-8);
        ck_assert_double_eq_tol(
            hypot(length(turning[0]), hypot(length(turning[1]), length(turning[2]))),
            hypot(exact.principal[0], exact.principal[1]), 1e-7);
    }
}

START_TEST(exact_geometry_is_that_of_the_values)
{
    const family *kind = nth_family(_i);
    uint64_t random = _i;
    for (int number = 0; number < 20; number++) {
        scene world = kind->arrange(kind, (draw){&random, 0.05, number % 4 == 0});
        const vector p = times(0.15, random_direction(&random, kind->dimension));
        check_derivatives(&world, scene_probe(&world, p).owner, p, true);
        world.distortion = random_direction(&random, 2);
        if (kind->dimension == 2)
            check_derivatives(&world, scene_probe(&world, p).owner, p, false);
    }
}
END_TEST

/* The two least distances sum to the gap at a contact, and nowhere to less. */
START_TEST(bodies_are_a_gap_apart)
{
    const family *kind = nth_family(_i);
    trial run = trial_make(&(setup){.cells = 20, .gap = 0.5}, kind, 1, 0);
    double least = INFINITY;
    for (int node = 0; node < run.mesh.count; node++) {
        const verdict truth = scene_probe(&run.world, lattice_position(&run.mesh, node));
        const double sum = truth.own.distance + truth.rival.distance;
        least = fmin(least, (run.world.inverted ? -sum : sum) / run.h);
    }
    ck_assert_double_ge(least, 0.5 - 1e-9);
    ck_assert_double_le(least, 0.52);
    trial_free(&run);
}
END_TEST

START_TEST(distance_is_to_the_nearest_point)
{
    const shape bodies[] = {shape_make(SHAPE_ELLIPSE, 1.3, 0.8, 0),
                            shape_make(SHAPE_LOBED, 1, 0.15, 5)};
    uint64_t random = 1;
    for (int number = 0; number < 100; number++) {
        const vector p = times(random_between(&random, 0, 2), random_direction(&random, 2));
        double least = INFINITY;
        for (int m = 0; m < 4000; m++)
            least = fmin(least, length(minus(p, shape_point(&bodies[_i], m * PI / 2000, 0))));
        const double distance = fabs(shape_probe(&bodies[_i], p).distance);
        ck_assert_double_le(distance, least + 1e-12);
        ck_assert_double_ge(distance, least - 1e-3);
    }
}
END_TEST

/* The least radii that the families' descriptions state. */
START_TEST(least_radius_is_as_stated)
{
    const struct {
        int family;
        double radius;
    } stated[] = {{1, 0.49}, {2, 0.53}, {6, 0.64}, {8, 0.25}, {10, 0.49}};
    const family *kind = nth_family(stated[_i].family);
    uint64_t random = 1;
    const scene world = kind->arrange(kind, (draw){&random, 0.05, false});
    const shape *body = &world.sheets[0].body;
    double greatest = 0;
    for (int m = 0; m < 1000; m++) {
        const probe at = shape_probe(body, shape_point(body, m * PI / 1000, 0));
        greatest = fmax(greatest, fmax(fabs(at.principal[0]), fabs(at.principal[1])));
    }
    ck_assert_double_eq_tol(1 / greatest, stated[_i].radius, 0.005);
}
END_TEST

/* A failed query, or a case that measured nothing, must never pass for accurate. */
START_TEST(nothing_and_nan_meet_no_bound)
{
    tally errors = {0};
    ck_assert(!(tally_max(&errors) <= 1) && !(tally_rms(&errors) <= 1));
    tally_add(&errors, (finding){.error = 3});
    tally_add(&errors, (finding){.error = -4});
    ck_assert_double_eq(tally_max(&errors), 4);
    ck_assert_double_eq_tol(tally_rms(&errors), sqrt(12.5), 1e-15);
    tally_add(&errors, (finding){.error = NAN});
    tally_add(&errors, (finding){.error = 1});
    ck_assert_double_infinite(tally_max(&errors));
}
END_TEST

void add_test_cases(Suite *suite)
{
    int families = 0;
    while (nth_family(families))
        families++;
    TCase *shapes = tcase_create("shapes");
    tcase_set_timeout(shapes, 120);
    tcase_add_loop_test(shapes, exact_geometry_is_that_of_the_values, 0, families);
    tcase_add_loop_test(shapes, bodies_are_a_gap_apart, 0, families);
    tcase_add_loop_test(shapes, distance_is_to_the_nearest_point, 0, 2);
    tcase_add_loop_test(shapes, least_radius_is_as_stated, 0, 5);
    tcase_add_test(shapes, nothing_and_nan_meet_no_bound);
    suite_add_tcase(suite, shapes);
}
