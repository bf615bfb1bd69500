/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The facet that cuts a share off a cell, beside sums over columns of that cell. */
#include "parts.h"

#include "geometry.h"
#include "kinds/facet.h"

enum { COLUMNS = 400 };

typedef struct {
    double share, area, first[3], second[3][3]; /* moments about the facet's centroid */
} sums;

static sums sum_columns(const double size[3], const double n[3], const double centroid[3])
{
    int up = 0;
    for (int a = 1; a < 3; a++)
        up = fabs(n[a]) * size[a] > fabs(n[up]) * size[up] ? a : up;
    const int u = (up + 1) % 3, v = (up + 2) % 3;
    const double area = size[u] * size[v] / fabs(n[up]) / (COLUMNS * COLUMNS);
    sums s = {0};
    for (int m = 0; m < COLUMNS * COLUMNS; m++) {
        const int row = m / COLUMNS;
        double d[3];
        d[u] = size[u] * ((m % COLUMNS + 0.5) / COLUMNS - 0.5) - centroid[u];
        d[v] = size[v] * ((row + 0.5) / COLUMNS - 0.5) - centroid[v];
        d[up] = -(n[u] * d[u] + n[v] * d[v]) / n[up];
        const double behind = 0.5 + copysign(1, n[up]) * (centroid[up] + d[up]) / size[up];
        s.share += fmin(fmax(behind, 0), 1) / (COLUMNS * COLUMNS);
        if (behind < 0 || behind > 1)
            continue;
        s.area += area;
        for (int a = 0; a < 3; a++) {
            s.first[a] += area * d[a];
            for (int b = 0; b < 3; b++)
                s.second[a][b] += area * d[a] * d[b];
        }
    }
    return s;
}

/* The first two normals lie along an axis, and in a plane. */
START_TEST(a_facet_has_its_share_and_its_moments)
{
    uint64_t random = 1 + _i;
    double size[3], n[3];
    for (int a = 0; a < 3; a++) {
        size[a] = random_between(&random, 0.5, 1);
        n[a] = a > _i ? 0 : random_between(&random, -1, 1);
    }
    kg_normalise(n);
    const double share = random_between(&random, 0.01, 0.99);
    const kg_facet f = kg_facet_of(size, n, share);
    const sums s = sum_columns(size, n, f.centroid);
    expect_near(s.share, share, 1e-5);
    expect_near(f.area, s.area, 3e-3);
    for (int a = 0; a < 3; a++) {
        expect_near(s.first[a] / s.area, 0, 2e-3);
        for (int b = 0; b < 3; b++)
            expect_near(f.spread[0][a] * f.spread[0][b] + f.spread[1][a] * f.spread[1][b],
                        s.second[a][b] / s.area, 5e-4);
    }
}
END_TEST

TCase *facet_tests(void)
{
    TCase *tests = new_case("facet");
    tcase_add_loop_test(tests, a_facet_has_its_share_and_its_moments, 0, 24);
    return tests;
}
