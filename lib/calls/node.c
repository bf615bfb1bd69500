/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The per-node calls. Each tries the stencil's shortcut before a full query. */
#include "field/cube.h"
#include "query.h"
#include "traps.h"

KG_INLINE bool shortcut(int dim, const kg_field *field, const int position[3], kg_quantity quantity,
                        kg_stencil *s)
{
    s->roughness = s->allowance = s->slope2 = 0;
    if (!star_applies(field, quantity) || traps_may_be_on())
        return false;
    double star[STAR_SIZE_MAX];
    star_read(dim, field, position, star, 1);
    *s = stencil_apply(dim, star, 1, field->per_h);
    return star_settles(s, quantity);
}

KG_INLINE bool central_shortcut(int dim, const kg_field *field, const int position[3],
                                kg_quantity quantity, double *kappa, double normal[3])
{
    if (!cube_applies(field, quantity) || traps_may_be_on())
        return false;
    double cube[CUBE_SIZE];
    cube_read(dim, field, position, cube, 1);
    return cube_settles(dim, cube, 1, field->h, kappa, normal);
}

static kg_status full_result(const kg_field *field, const int position[3], bool rough,
                             kg_result *result)
{
    const kg_traps traps = traps_hold();
    return traps_release(&traps, kg_query_result(field, position, rough, result));
}

KG_INLINE double curvature_at(int dim, const kg_field *field, const int index[3])
{
    int position[3];
    kg_stencil s;
    kg_result result;
    if (kg_field_locate(field, dim, index, position) != KG_OK)
        return NAN;
    if (shortcut(dim, field, position, QUANTITY_CURVATURE, &s))
        return s.kappa / field->unit;
    if (central_shortcut(dim, field, position, QUANTITY_CURVATURE, &result.kappa, result.normal))
        return result.kappa / field->unit;
    return full_result(field, position, star_fails(&s, QUANTITY_CURVATURE), &result) == KG_OK
               ? result.kappa
               : NAN;
}

kg_status kg_node_result(const kg_field *field, const int position[3], kg_result *result)
{
    kg_stencil s;
    if (field->dim == 3 ? !shortcut(3, field, position, QUANTITY_RESULT, &s)
                        : !shortcut(2, field, position, QUANTITY_RESULT, &s))
        return full_result(field, position, star_fails(&s, QUANTITY_RESULT), result);
    const kg_geometry g = stencil_geometry(&s);
    *result = kg_result_of(field, position, 0, &g);
    return KG_OK;
}

KG_INLINE kg_status result_at(int dim, const kg_field *field, const int index[3], kg_result *result)
{
    int position[3];
    const kg_status status = result ? kg_field_locate(field, dim, index, position) : KG_ERROR_NULL;
    return status == KG_OK ? kg_node_result(field, position, result) : status;
}

KG_INLINE kg_status normal_at(int dim, const kg_field *field, const int index[3], double *normal)
{
    int position[3];
    kg_stencil s;
    const kg_status status = normal ? kg_field_locate(field, dim, index, position) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    if (shortcut(dim, field, position, QUANTITY_NORMAL, &s) ||
        central_shortcut(dim, field, position, QUANTITY_NORMAL, &s.kappa, s.jet.gradient)) {
        for (int a = 0; a < dim; a++)
            normal[a] = s.jet.gradient[a];
        return KG_OK;
    }
    const kg_traps traps = traps_hold();
    return traps_release(&traps,
                         kg_query_normal(field, position, star_fails(&s, QUANTITY_NORMAL), normal));
}

double kg_curvature(const kg_field *field, int i, int j)
{
    return curvature_at(2, field, (const int[3]){i, j});
}

double kg_curvature_3d(const kg_field *field, int i, int j, int k)
{
    return curvature_at(3, field, (const int[3]){i, j, k});
}

kg_status kg_curvature_e(const kg_field *field, int i, int j, kg_result *result)
{
    return result_at(2, field, (const int[3]){i, j}, result);
}

kg_status kg_curvature_3d_e(const kg_field *field, int i, int j, int k, kg_result *result)
{
    return result_at(3, field, (const int[3]){i, j, k}, result);
}

kg_status kg_normal(const kg_field *field, int i, int j, double normal[2])
{
    return normal_at(2, field, (const int[3]){i, j}, normal);
}

kg_status kg_normal_3d(const kg_field *field, int i, int j, int k, double normal[3])
{
    return normal_at(3, field, (const int[3]){i, j, k}, normal);
}
