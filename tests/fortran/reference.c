/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What a C host gets from a packed array, for the Fortran tests to compare with. Settings are
 * made here, and results come back as plain numbers, so none of the module is relied on. */
#include <kinkgeom/paper.h>

#include <stdbool.h>
#include <string.h>

enum { RAMP = 13 * 7 }; /* the most nodes that an axis, or a wall across x, has */

static const double *ramp(double step, double values[RAMP])
{
    for (int n = 0; n < RAMP; n++)
        values[n] = 1 + step * (n + n * n / 128.0);
    return values;
}

/* The same names, with the same values, are applied in support.f90. */
static void apply(kg_field *field, const char *setting)
{
    double values[RAMP];
    if (strcmp(setting, "central") == 0)
        kg_field_set_method(field, KG_METHOD_CENTRAL);
    if (strcmp(setting, "reach") == 0)
        kg_field_set_reach(field, 2);
    if (strcmp(setting, "inside") == 0)
        kg_field_set_inside(field, KG_INSIDE_POSITIVE);
    if (strcmp(setting, "periodic") == 0)
        kg_field_set_boundary(field, 0, KG_BOUNDARY_PERIODIC, KG_BOUNDARY_PERIODIC);
    if (strcmp(setting, "mirrors") == 0) {
        kg_field_set_ghosts(field, 1, 3, 2);
        kg_field_set_boundary(field, 1, KG_BOUNDARY_MIRROR_NODE, KG_BOUNDARY_MIRROR_FACE);
    }
    if (strcmp(setting, "axisymmetric") == 0)
        kg_field_set_axisymmetric(field, 1, 0.5);
    if (strcmp(setting, "merge gap") == 0)
        kg_field_set_merge_gap(field, 0.3);
    if (strcmp(setting, "level") == 0)
        kg_field_set_level(field, 0.02);
    if (strcmp(setting, "profile") == 0)
        kg_field_set_profile(field, KG_PROFILE_DIFFUSE, 2, -2);
    if (strcmp(setting, "coordinates") == 0)
        kg_field_set_coordinates(field, 1, ramp(0.15, values));
    if (strstr(setting, "wall"))
        kg_field_set_boundary(field, 0, KG_BOUNDARY_OPEN, KG_BOUNDARY_MIRROR_FACE);
    if (strcmp(setting, "wall angle") == 0)
        kg_field_set_contact_angle(field, 0, 1, 1);
    if (strcmp(setting, "wall angles") == 0)
        kg_field_set_contact_angles(field, 0, 1, ramp(0.01, values));
    if (strstr(setting, "spline"))
        kg_field_set_method(field, KG_METHOD_SPLINE);
    if (strcmp(setting, "spline eta") == 0)
        kg_paper_set_eta(field, 1e-6);
    if (strcmp(setting, "spline mu") == 0)
        kg_paper_set_mu(field, 1.25);
    if (strcmp(setting, "spline points") == 0)
        kg_paper_set_points(field, 3);
    if (strcmp(setting, "spline slope") == 0)
        kg_paper_set_slope(field, 8);
}

kg_field *reference_create(const void *phi, bool single, int dim, const int *n, const double *h,
                           const char *setting)
{
    kg_field *field = NULL;
    if (dim == 2 && single)
        kg_field_create_2d_float(&field, phi, n[0], n[1], h[0], h[1]);
    else if (dim == 2)
        kg_field_create_2d(&field, phi, n[0], n[1], h[0], h[1]);
    else if (single)
        kg_field_create_3d_float(&field, phi, n[0], n[1], n[2], h[0], h[1], h[2]);
    else
        kg_field_create_3d(&field, phi, n[0], n[1], n[2], h[0], h[1], h[2]);
    apply(field, setting);
    return field;
}

/* The node at a position if axis is -1, or else the crossing from it along that axis. */
void reference_query(const kg_field *field, int dim, const int *p, int axis, double numbers[10])
{
    kg_result r = {0};
    kg_status status = KG_OK;
    if (axis < 0)
        status = dim == 2 ? kg_curvature_e(field, p[0], p[1], &r)
                          : kg_curvature_3d_e(field, p[0], p[1], p[2], &r);
    else
        status = dim == 2 ? kg_crossing(field, p[0], p[1], axis, &r)
                          : kg_crossing_3d(field, p[0], p[1], p[2], axis, &r);
    const double all[10] = {r.kappa,        r.normal[0], r.normal[1], r.normal[2], r.principal[0],
                            r.principal[1], r.fraction,  r.scheme,    r.flags,     status};
    memcpy(numbers, all, sizeof all);
}

void reference_normal(const kg_field *field, int dim, const int *p, double *normal)
{
    if (dim == 2)
        kg_normal(field, p[0], p[1], normal);
    else
        kg_normal_3d(field, p[0], p[1], p[2], normal);
}

size_t reference_closest_size(void)
{
    return sizeof(kg_closest);
}

size_t reference_result_size(void)
{
    return sizeof(kg_result);
}
