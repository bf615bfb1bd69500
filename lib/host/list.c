/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The list calls. Every index is checked before anything is written. */
#include "query.h"
#include "sweep.h"

/* Nodes that a thread takes at a time: fewer balance better, more cost less. */
enum { SHARE = 64 };

static kg_status answer(const kg_field *field, kg_quantity quantity, const int *nodes, size_t n,
                        double *out)
{
    const size_t dim = (size_t)field->dim;
    int position[3];
    kg_field_locate(field, field->dim, nodes + n * dim, position);
    if (quantity == QUANTITY_NORMAL)
        return kg_query_normal(field, position, out + n * dim);
    kg_result result;
    const kg_status status = kg_query_result(field, position, &result);
    if (status == KG_OK)
        out[n] = result.kappa;
    return status;
}

static kg_status answer_list(const kg_field *field, kg_quantity quantity, size_t count,
                             const int *nodes, double *out)
{
    if (!field || (count > 0 && (!nodes || !out)))
        return KG_ERROR_NULL;
    for (size_t n = 0; n < count; n++) {
        int position[3];
        const kg_status status =
            kg_field_locate(field, field->dim, nodes + n * (size_t)field->dim, position);
        if (status != KG_OK)
            return status;
    }
    bool failed = false;
#ifdef _OPENMP
#pragma omp parallel for num_threads(field->threads) schedule(dynamic, SHARE) reduction(| : failed)
#endif
    for (size_t n = 0; n < count; n++)
        failed |= answer(field, quantity, nodes, n, out) != KG_OK;
    return failed ? KG_ERROR_NOT_FINITE : KG_OK;
}

kg_status kg_curvature_list(const kg_field *field, size_t count, const int *nodes, double *kappa)
{
    return answer_list(field, QUANTITY_CURVATURE, count, nodes, kappa);
}

kg_status kg_normal_list(const kg_field *field, size_t count, const int *nodes, double *normals)
{
    return answer_list(field, QUANTITY_NORMAL, count, nodes, normals);
}
