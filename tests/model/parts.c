/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "parts.h"

#include "random.h"
#include "runner.h"

const kg_window *window_of(int dim, formula *phi, double parameter)
{
    static kg_window w;
    w = (kg_window){dim,        WINDOW_RADIUS,        .unit = 1,        .h = {1, 1, 1},
                    .slope = 1, .merge_gap = 1.0 / 3, .isa = best_isa()};
    for (int m = 0; m < 3 * WINDOW_ROW; m++)
        w.x[m / WINDOW_ROW][m % WINDOW_ROW] = m % WINDOW_ROW - WINDOW_RADIUS;
    const int depth = dim == 3 ? WINDOW_RADIUS : 0;
    for (int k = -depth; k <= depth; k++)
        for (int j = -WINDOW_RADIUS; j <= WINDOW_RADIUS; j++)
            for (int i = -WINDOW_RADIUS; i <= WINDOW_RADIUS; i++)
                w.value[window_index(i, j, k)] = phi((const double[3]){i, j, k}, parameter);
    kg_window_pad(&w);
    return &w;
}

/* The centre lies this far along (0.8, 0.6, 0). */
static double ball_at(const double x[3], double centre, double radius)
{
    return hypot(hypot(x[0] - 0.8 * centre, x[1] - 0.6 * centre), x[2]) - radius;
}

double ball_near_node(const double x[3], double radius)
{
    return ball_at(x, -radius - 0.3, radius);
}

double two_balls(const double x[3], double gap)
{
    return fmin(ball_at(x, -19.9, 20), ball_at(x, 20.1 + gap, 20));
}

double wedge(const double x[3], double angle)
{
    return (x[1] - 0.3) * cos(angle / 2) + fabs(x[0]) * sin(angle / 2);
}

double noise_at(const double x[3], double size)
{
    uint64_t seed = 0x9E3779B97F4A7C15U * (uint64_t)(2000 + x[0] + 13 * x[1] + 169 * x[2]);
    return random_between(&seed, -size, size);
}

void add_test_cases(Suite *suite)
{
    suite_add_tcase(suite, fit_tests());
    suite_add_tcase(suite, cubic_tests());
    suite_add_tcase(suite, trace_tests());
    suite_add_tcase(suite, sheet_tests());
    suite_add_tcase(suite, lobe_tests());
    suite_add_tcase(suite, film_tests());
    suite_add_tcase(suite, contour_tests());
    suite_add_tcase(suite, vector_tests());
    suite_add_tcase(suite, elementary_tests());
    suite_add_tcase(suite, facet_tests());
}
