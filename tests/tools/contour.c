/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The examples' marching squares. */
#include "common/contour.h"

#include "random.h"
#include "runner.h"

#include <math.h>

enum { NX = 41, NY = 31 };
static const double pi = 3.14159265358979323846;

static contour_set trace(const uniform_grid *grid, const double *phi)
{
    contour_set set;
    ck_assert(contour_trace(&set, grid, phi));
    return set;
}

static double enclosed_area(const contour_line *line)
{
    double area = 0;
    for (size_t n = 0; n < line->count; n++) {
        const contour_point *next = &line->points[(n + 1) % line->count];
        area += (line->points[n].x * next->y - next->x * line->points[n].y) / 2;
    }
    return area;
}

START_TEST(a_body_turns_once_and_a_hole_once_back)
{
    const double sign = _i ? -1 : 1;
    const uniform_grid grid = {{NX, NY, 1}, {NY, 1, 0}, {0.1, 0.13, 1}, {-2.03, -1.9, 0}};
    double phi[NX * NY];
    double kappa[NX * NY];
    for (int i = 0; i < NX; i++)
        for (int j = 0; j < NY; j++) {
            const double r = hypot(-2.03 + 0.1 * i, -1.9 + 0.13 * j);
            phi[NY * i + j] = sign * (r - 1.5);
            kappa[NY * i + j] = sign / r;
        }
    contour_set set = trace(&grid, phi);
    ck_assert_uint_eq(set.count, 1);
    ck_assert(set.lines[0].closed);
    /* Linear interpolation errs by at most h^2 / 8r = 0.0014. */
    for (size_t n = 0; n < set.lines[0].count; n++)
        ck_assert_double_eq_tol(hypot(set.lines[0].points[n].x, set.lines[0].points[n].y), 1.5,
                                0.0015);
    ck_assert_double_eq_tol(enclosed_area(set.lines), sign * pi * 1.5 * 1.5, 0.02);
    ck_assert_double_eq_tol(contour_integral(set.lines, kappa), sign * 2 * pi, 0.02);
    contour_free(&set);
}
END_TEST

START_TEST(a_row_of_zeros_is_outside_and_the_line_is_open)
{
    const double phi[] = {-1, -1, -1, 0, -0.0, 0, 1, 1, 1};
    const double ones[] = {1, 1, 1, 1, 1, 1, 1, 1, 1};
    const uniform_grid grid = grid_2d(3, 3, 2, 1);
    contour_set set = trace(&grid, phi);
    ck_assert_uint_eq(set.count, 1);
    ck_assert(!set.lines[0].closed);
    const contour_point *first = set.lines[0].points;
    ck_assert(first->x == 4 && first->y == 1 && first->axis == 1 && first->fraction == 1);
    ck_assert(first->node[0] == 2 && first->node[1] == 5);
    ck_assert_double_eq(contour_integral(set.lines, ones), 4);
    contour_free(&set);
}
END_TEST

START_TEST(the_saddle_value_decides_at_any_scale)
{
    const double scale = (const double[]){1, 1e-200, 1e200}[_i];
    const uniform_grid grid = grid_2d(4, 4, 1, 1);
    for (int mirrored = 0; mirrored < 2; mirrored++)
        for (int joined = 0; joined < 2; joined++) {
            double phi[16];
            for (int n = 0; n < 16; n++)
                phi[n] = scale;
            /* Their mean would join the two either way. */
            phi[mirrored ? 6 : 5] = -4 * scale;
            phi[mirrored ? 9 : 10] = (joined ? -0.3 : -0.2) * scale;
            contour_set set = trace(&grid, phi);
            ck_assert_uint_eq(set.count, joined ? 1 : 2);
            contour_free(&set);
        }
}
END_TEST

START_TEST(nan_cuts_a_contour)
{
    const double phi[] = {-1, -1, -1, -1, -1, 1, 1, NAN, 1, 1};
    const uniform_grid grid = grid_2d(5, 2, 1, 1);
    contour_set set = trace(&grid, phi);
    ck_assert_uint_eq(set.count, 2);
    for (int n = 0; n < 2; n++)
        ck_assert(set.lines[n].count == 2 && !set.lines[n].closed);
    contour_free(&set);
}
END_TEST

static bool on_the_edge(const contour_point *p)
{
    return p->x == 0 || p->x == NX - 1 || p->y == 0 || p->y == NY - 1;
}

START_TEST(noise_has_each_crossing_once_and_in_order)
{
    uint64_t seed = _i;
    double phi[NX * NY];
    for (int n = 0; n < NX * NY; n++)
        phi[n] = random_between(&seed, -1, 1);
    const uniform_grid grid = grid_2d(NX, NY, 1, 1);
    contour_set set = trace(&grid, phi);

    int uses[NX * NY][2] = {{0}};
    int faults = 0;
    for (const contour_line *line = set.lines; line < set.lines + set.count; line++) {
        faults += !line->closed &&
                  !(on_the_edge(line->points) && on_the_edge(line->points + line->count - 1));
        for (size_t n = 0; n < line->count; n++) {
            const contour_point *a = &line->points[n];
            const contour_point *b = &line->points[(n + 1) % line->count];
            uses[a->i + NX * a->j][a->axis]++;
            faults += fabs(contour_value(a, phi)) > 1e-15;
            faults +=
                n < contour_segment_count(line) && fmax(fabs(a->x - b->x), fabs(a->y - b->y)) > 1;
        }
    }
    for (int n = 0; n < NX * NY; n++) {
        faults += uses[n][0] != (n % NX < NX - 1 && phi[n] * phi[n + 1] < 0);
        faults += uses[n][1] != (n / NX < NY - 1 && phi[n] * phi[n + NX] < 0);
    }
    ck_assert_int_eq(faults, 0);
    contour_free(&set);
}
END_TEST

void add_test_cases(Suite *suite)
{
    TCase *cases = tcase_create("contour");
    tcase_set_timeout(cases, 60);
    tcase_add_loop_test(cases, a_body_turns_once_and_a_hole_once_back, 0, 2);
    tcase_add_test(cases, a_row_of_zeros_is_outside_and_the_line_is_open);
    tcase_add_loop_test(cases, the_saddle_value_decides_at_any_scale, 0, 3);
    tcase_add_test(cases, nan_cuts_a_contour);
    tcase_add_loop_test(cases, noise_has_each_crossing_once_and_in_order, 0, 5);
    suite_add_tcase(suite, cases);
}
