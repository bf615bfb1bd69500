/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Prints every bit of the results for two balls near contact, clean and with a NaN, so that builds
 * can be compared. With an argument it adds the spline's, which depend on how GSL was built.
 * It fails if a success is not finite, or if this process flushes small numbers to zero. */
#include <kinkgeom.h>

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

enum { NX = 40, NY = 24, NZ = 20, NODES = NX * NY * NZ };

/* Only operations that IEEE 754 rounds exactly. The plane k = 0 cuts both balls. */
static double ball(int node, double x, double y, double z, double radius)
{
    const int i = node % NX, j = node / NX % NY, k = node / (NX * NY);
    return sqrt((i - x) * (i - x) + (j - y) * (j - y) + (k - z) * (k - z)) - radius;
}

static bool print_results(const double *phi, int dim, kg_method method)
{
    static double band[NODES];
    kg_field *field = NULL;
    bool good = (dim == 2 ? kg_field_create_2d(&field, phi, NX, NY, 1, 1)
                          : kg_field_create_3d(&field, phi, NX, NY, NZ, 1, 1, 1)) == KG_OK &&
                kg_field_set_method(field, method) == KG_OK;
    printf("band: %d\n", kg_curvature_band(field, band));
    for (int node = 0; good && node < (dim == 2 ? NX * NY : NODES); node++) {
        if (fabs(phi[node]) > 1)
            continue;
        const int i = node % NX, j = node / NX % NY, k = node / (NX * NY);
        kg_result r = {0};
        const kg_status status =
            dim == 2 ? kg_curvature_e(field, i, j, &r) : kg_curvature_3d_e(field, i, j, k, &r);
        printf("%d: %d %d %u %a %a %a %a %a\n", node, status, r.scheme, r.flags, r.kappa,
               band[node], r.normal[0], r.normal[1], r.normal[2]);
        good = status == KG_OK ? isfinite(r.kappa) : status == KG_ERROR_NOT_FINITE;
    }
    kg_field_destroy(field);
    return good;
}

int main(int argc, char **argv)
{
    const volatile double least_normal = DBL_MIN;
    if (least_normal / 2 == 0) {
        fprintf(stderr, "%s: small numbers are flushed to zero\n", argv[0]);
        return 1;
    }
    static double phi[NODES];
    for (int node = 0; node < NODES; node++)
        phi[node] = fmin(ball(node, 10.3, 11.1, 1.2, 8.4), ball(node, 28.1, 12.7, 1.9, 8.6));
    for (int pass = 0; pass < 2; pass++) {
        if (!print_results(phi, 2, KG_METHOD_AUTO) || !print_results(phi, 3, KG_METHOD_AUTO) ||
            (argc > 1 && !print_results(phi, 2, KG_METHOD_SPLINE))) {
            fprintf(stderr, "%s: a query failed, or its result is not finite\n", argv[0]);
            return 1;
        }
        phi[19 + NX * 13] = NAN; /* in the gap */
    }
    return 0;
}
