/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recipe for a volume-of-fluid host: one disc. */
#include "scene.h"

enum { N = 48, STRIPS = 200 };

static double f[N][N]; /* the share of each cell that is liquid */

/* The share of the cell at (x, y) that lies in a disc about the origin, summed over strips. */
static double share(double x, double y, double radius)
{
    const double along = fmax(fabs(x), fabs(y));
    const double across = fmin(fabs(x), fabs(y));
    double sum = 0;
    for (int s = 0; s < STRIPS; s++) {
        const double t = across + (s + 0.5) / STRIPS - 0.5;
        sum += fmax(0, fmin(sqrt(fmax(radius * radius - t * t, 0)) - (along - 0.5), 1));
    }
    return sum / STRIPS;
}

int main(void)
{
    const double radius = 20;
    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++)
            f[j][i] = share(i - 23.3, j - 23.6, radius);

    kg_field *field = NULL;
    require(kg_field_create_2d(&field, &f[0][0], N, N, H, H));
    require(kg_field_set_profile(field, KG_PROFILE_FRACTION, 0, 1));

    score cells = {0};
    for (int j = 0; j < N; j++) {
        for (int i = 0; i < N; i++) {
            if (f[j][i] <= 0 || f[j][i] >= 1)
                continue;
            kg_closest closest;
            require(kg_closest_point(field, (const double[]){i * H, j * H}, &closest));
            const double kappa = closest.geometry.kappa;
            cells = (score){cells.count + 1, fmax(cells.worst, fabs(kappa * radius * H - 1))};
        }
    }
    kg_field_destroy(field);
    score_print(&cells, "cut cells");
    return EXIT_SUCCESS;
}
