/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The band and box calls: each checks its arguments and describes a job. */
#include "sweep.h"

static kg_status set_output_strides(kg_job *s, const ptrdiff_t *strides)
{
    const int dim = s->field->dim;
    const bool vector = s->quantity == QUANTITY_NORMAL;
    int sizes[4];
    ptrdiff_t packed[4];
    sizes[dim] = dim;
    packed[dim] = 1;
    for (int a = 0; a < dim; a++) {
        sizes[a] = s->last[a] - s->first[a] + 1;
        packed[a] = a > 0 ? packed[a - 1] * sizes[a - 1] : vector ? dim : 1;
    }
    const ptrdiff_t *chosen = strides ? strides : packed;
    for (int a = 0; a < dim; a++)
        s->stride[a] = chosen[a];
    s->component_stride = vector ? chosen[dim] : 0;
    return kg_check_strides(vector ? dim + 1 : dim, sizes, chosen);
}

static kg_status sweep_box(kg_job s, const int *first, const int *last, const ptrdiff_t *strides)
{
    if (!s.field || !first || !last)
        return KG_ERROR_NULL;
    const int dim = s.field->dim;
    for (int a = 0; a < dim; a++) {
        if (last[a] < first[a])
            return KG_OK;
    }
    if (!s.f64 && !s.f32 && !s.results)
        return KG_ERROR_NULL;
    kg_status status = kg_field_locate(s.field, dim, first, s.first);
    if (status == KG_OK)
        status = kg_field_locate(s.field, dim, last, s.last);
    if (status == KG_OK)
        status = set_output_strides(&s, strides);
    return status == KG_OK ? kg_sweep(&s) : status;
}

static kg_status sweep_band(kg_job s)
{
    if (!s.field || (!s.f64 && !s.results))
        return KG_ERROR_NULL;
    for (int a = 0; a < 3; a++) {
        const kg_axis *axis = &s.field->axis[a];
        s.first[a] = axis->ghosts[SIDE_LOW];
        s.last[a] = axis->size - 1 - axis->ghosts[SIDE_HIGH];
        s.stride[a] = axis->stride;
    }
    if (s.results)
        s.results += field_offset(s.field, s.first);
    else
        s.f64 += field_offset(s.field, s.first);
    return kg_sweep(&s);
}

kg_status kg_curvature_band(const kg_field *field, double *kappa)
{
    return sweep_band((kg_job){.field = field, .quantity = QUANTITY_CURVATURE, .f64 = kappa});
}

kg_status kg_curvature_band_e(const kg_field *field, kg_result *results)
{
    return sweep_band((kg_job){.field = field, .quantity = QUANTITY_RESULT, .results = results});
}

kg_status kg_curvature_box_e(const kg_field *field, const int *first, const int *last,
                             kg_result *results, const ptrdiff_t *strides)
{
    return sweep_box((kg_job){.field = field, .quantity = QUANTITY_RESULT, .results = results},
                     first, last, strides);
}

kg_status kg_curvature_box(const kg_field *field, const int *first, const int *last, double *kappa,
                           const ptrdiff_t *strides)
{
    return sweep_box((kg_job){.field = field, .quantity = QUANTITY_CURVATURE, .f64 = kappa}, first,
                     last, strides);
}

kg_status kg_curvature_box_float(const kg_field *field, const int *first, const int *last,
                                 float *kappa, const ptrdiff_t *strides)
{
    return sweep_box((kg_job){.field = field, .quantity = QUANTITY_CURVATURE, .f32 = kappa}, first,
                     last, strides);
}

kg_status kg_normal_box(const kg_field *field, const int *first, const int *last, double *normals,
                        const ptrdiff_t *strides)
{
    return sweep_box((kg_job){.field = field, .quantity = QUANTITY_NORMAL, .f64 = normals}, first,
                     last, strides);
}

kg_status kg_normal_box_float(const kg_field *field, const int *first, const int *last,
                              float *normals, const ptrdiff_t *strides)
{
    return sweep_box((kg_job){.field = field, .quantity = QUANTITY_NORMAL, .f32 = normals}, first,
                     last, strides);
}
