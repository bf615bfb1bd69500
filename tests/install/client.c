/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A client of the installed library, in what C99 and C++ have in common. Its calls draw every
 * dependency into a static link. It prints the library's version if all is well. */
#include <kinkgeom.h>
#include <kinkgeom/paper.h>

#include <math.h>
#include <stdio.h>

int main(void)
{
    enum { N = 32 };
    static double phi[N][N];
    static double kappa[N][N];
    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++)
            phi[j][i] = hypot(i - 16, j - 16) - 9.5;

    kg_field *field = NULL;
    if (kg_field_create_2d(&field, &phi[0][0], N, N, 1, 1) != KG_OK)
        return 1;
    const int good = kg_paper_set_eta(field, 0.2) == KG_OK &&
                     kg_field_set_threads(field, 2) == KG_OK &&
                     kg_curvature_band(field, &kappa[0][0]) == KG_OK &&
                     fabs(kappa[16][26] - 0.1) < 1e-3; /* ten cells from the centre */
    kg_field_destroy(field);
    puts(good ? kg_version() : "wrong curvature");
    return good ? 0 : 1;
}
