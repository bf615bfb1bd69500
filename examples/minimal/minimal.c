/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Two discs of radius 0.2, one cell apart: the curvature where they face each other. */
#include <kinkgeom.h>
#include <math.h>
#include <stdio.h>

int main(void)
{
    enum { N = 101 };
    const double h = 0.01;
    static double phi[N * N];
    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++)
            phi[i + N * j] =
                fmin(hypot(i * h - 0.298, j * h - 0.5), hypot(i * h - 0.708, j * h - 0.5)) - 0.2;

    kg_field *field = NULL;
    const kg_status status = kg_field_create_2d(&field, phi, N, N, h, h);
    if (status != KG_OK) {
        fprintf(stderr, "%s\n", kg_strerror(status));
        return 1;
    }
    printf("exact    %7.3f\n", 1 / (50 * h - 0.298));
    printf("kinkgeom %7.3f\n", kg_curvature(field, 50, 50));
    kg_field_set_method(field, KG_METHOD_CENTRAL);
    printf("central  %7.3f\n", kg_curvature(field, 50, 50));
    kg_field_destroy(field);
    return 0;
}
