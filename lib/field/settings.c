/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A field's settings. Each is checked in full before anything changes. */
#include "field.h"

#include <limits.h>

enum { LEAST_REACH = 2, MOST_THREADS = 1024 };

static kg_status bind(kg_field *field, const double *f64, const float *f32)
{
    if (!field || (!f64 && !f32))
        return KG_ERROR_NULL;
    field->f64 = f64;
    field->f32 = f32;
    return KG_OK;
}

kg_status kg_field_set_data(kg_field *field, const double *phi)
{
    return bind(field, phi, NULL);
}

kg_status kg_field_set_data_float(kg_field *field, const float *phi)
{
    return bind(field, NULL, phi);
}

kg_status kg_field_set_method(kg_field *field, kg_method method)
{
    const kg_status status = check_range(field, (int)method, KG_METHOD_AUTO, KG_METHOD_CENTRAL);
    if (status != KG_OK)
        return status;
    if (method == KG_METHOD_SPLINE && field->dim == 3)
        return KG_ERROR_SPLINE_3D;
    if (method == KG_METHOD_SPLINE && !field_is_plain(field))
        return KG_ERROR_SPLINE_FIELD;
    field->method = method;
    return KG_OK;
}

kg_status kg_field_set_strides(kg_field *field, const ptrdiff_t *strides)
{
    if (!field || !strides)
        return KG_ERROR_NULL;
    const int sizes[3] = {field->axis[0].size, field->axis[1].size, field->axis[2].size};
    const kg_status status = kg_check_strides(field->dim, sizes, strides);
    if (status != KG_OK)
        return status;
    for (int a = 0; a < field->dim; a++)
        field->axis[a].stride = strides[a];
    kg_field_refresh(field);
    return KG_OK;
}

kg_status kg_field_set_origin(kg_field *field, const int *origin)
{
    if (!field || !origin)
        return KG_ERROR_NULL;
    for (int a = 0; a < field->dim; a++) {
        if (origin[a] > INT_MAX - (field->axis[a].size - 1))
            return KG_ERROR_OVERFLOW;
    }
    for (int a = 0; a < field->dim; a++)
        field->axis[a].origin = origin[a];
    kg_field_refresh(field);
    return KG_OK;
}

kg_status kg_field_set_ghosts(kg_field *field, int axis, int low, int high)
{
    const kg_status status = check_axis(field, axis);
    if (status != KG_OK)
        return status;
    if (low < 0 || high < 0 || low >= field->axis[axis].size - high)
        return KG_ERROR_SETTING;
    field->axis[axis].ghosts[SIDE_LOW] = low;
    field->axis[axis].ghosts[SIDE_HIGH] = high;
    kg_field_refresh(field);
    return KG_OK;
}

kg_status kg_field_set_boundary(kg_field *field, int axis, kg_boundary low, kg_boundary high)
{
    const kg_status status = check_axis(field, axis);
    if (status != KG_OK)
        return status;
    if ((unsigned)low > KG_BOUNDARY_MIRROR_FACE || (unsigned)high > KG_BOUNDARY_MIRROR_FACE)
        return KG_ERROR_SETTING;
    if ((low == KG_BOUNDARY_PERIODIC) != (high == KG_BOUNDARY_PERIODIC))
        return KG_ERROR_PERIODIC;
    field->axis[axis].boundary[SIDE_LOW] = low;
    field->axis[axis].boundary[SIDE_HIGH] = high;
    field->axis[axis].wall[SIDE_LOW].present &= is_mirror(low);
    field->axis[axis].wall[SIDE_HIGH].present &= is_mirror(high);
    kg_field_refresh(field);
    return KG_OK;
}

kg_status kg_field_set_reach(kg_field *field, int reach)
{
    const kg_status status = check_range(field, reach, LEAST_REACH, WINDOW_RADIUS);
    if (status == KG_OK)
        field->reach = reach;
    return status;
}

kg_status kg_field_set_inside(kg_field *field, kg_inside inside)
{
    const kg_status status =
        check_range(field, (int)inside, KG_INSIDE_NEGATIVE, KG_INSIDE_POSITIVE);
    if (status != KG_OK)
        return status;
    field->sign = inside == KG_INSIDE_POSITIVE ? -1 : 1;
    kg_field_refresh(field);
    return KG_OK;
}

kg_status kg_field_set_axisymmetric(kg_field *field, int radial_axis, double r0)
{
    if (!field)
        return KG_ERROR_NULL;
    if (field->dim != 2)
        return KG_ERROR_DIMENSION;
    if (radial_axis < -1 || radial_axis > 1)
        return KG_ERROR_AXIS;
    if (!isfinite(r0))
        return KG_ERROR_SETTING;
    field->radial_axis = radial_axis;
    field->r0 = r0;
    kg_field_refresh(field);
    return KG_OK;
}

kg_status kg_field_set_merge_gap(kg_field *field, double gap)
{
    const kg_status status = check_range(field, gap, 0, field ? 2 * field->unit : 0);
    if (status == KG_OK)
        field->merge_gap = gap;
    return status;
}

kg_status kg_field_set_threads(kg_field *field, int threads)
{
    const kg_status status = check_range(field, threads, 1, MOST_THREADS);
    if (status == KG_OK)
        field->threads = threads;
    return status;
}
