/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The per-node calls: gather a window, apply the field's method, convert the result. */
#include "query.h"

#include "central.h"

kg_status kg_query_window(const kg_field *field, const kg_window *w, kg_geometry *out)
{
    if (field->method == KG_METHOD_CENTRAL || field->dim == 3)
        return kg_central_geometry(w, out);
    return kg_paper_geometry(w, &field->paper, out);
}

static kg_status gather(const kg_field *field, const int position[3], kg_window *w)
{
    return kg_field_gather(field, position, field->method == KG_METHOD_CENTRAL ? 2 : field->reach,
                           w);
}

kg_status kg_query_result(const kg_field *field, const int position[3], kg_result *result)
{
    kg_window w;
    kg_geometry g;
    kg_status status = gather(field, position, &w);
    if (status == KG_OK)
        status = kg_query_window(field, &w, &g);
    if (status == KG_OK)
        *result = kg_result_of(field, position, 0, &g);
    return status;
}

kg_status kg_query_normal(const kg_field *field, const int position[3], double *normal)
{
    kg_window w;
    kg_geometry g;
    kg_status status = gather(field, position, &w);
    if (status == KG_OK)
        status = field->method == KG_METHOD_SPLINE ? kg_paper_normal(&w, &field->paper, g.normal)
                                                   : kg_query_window(field, &w, &g);
    for (int a = 0; status == KG_OK && a < field->dim; a++)
        normal[a] = g.normal[a];
    return status;
}

static kg_status result_at(const kg_field *field, int dim, const int index[3], kg_result *result)
{
    int position[3];
    const kg_status status = result ? kg_field_locate(field, dim, index, position) : KG_ERROR_NULL;
    return status == KG_OK ? kg_query_result(field, position, result) : status;
}

static kg_status normal_at(const kg_field *field, int dim, const int index[3], double *normal)
{
    int position[3];
    const kg_status status = normal ? kg_field_locate(field, dim, index, position) : KG_ERROR_NULL;
    return status == KG_OK ? kg_query_normal(field, position, normal) : status;
}

static double curvature_at(const kg_field *field, int dim, const int index[3])
{
    kg_result result;
    return result_at(field, dim, index, &result) == KG_OK ? result.kappa : NAN;
}

double kg_curvature(const kg_field *field, int i, int j)
{
    return curvature_at(field, 2, (const int[3]){i, j});
}

double kg_curvature_3d(const kg_field *field, int i, int j, int k)
{
    return curvature_at(field, 3, (const int[3]){i, j, k});
}

kg_status kg_curvature_e(const kg_field *field, int i, int j, kg_result *result)
{
    return result_at(field, 2, (const int[3]){i, j}, result);
}

kg_status kg_curvature_3d_e(const kg_field *field, int i, int j, int k, kg_result *result)
{
    return result_at(field, 3, (const int[3]){i, j, k}, result);
}

kg_status kg_normal(const kg_field *field, int i, int j, double normal[2])
{
    return normal_at(field, 2, (const int[3]){i, j}, normal);
}

kg_status kg_normal_3d(const kg_field *field, int i, int j, int k, double normal[3])
{
    return normal_at(field, 3, (const int[3]){i, j, k}, normal);
}
