/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Finds the interface nodes of a box, and answers for each. */
#include "sweep.h"

#include "query.h"

static double unfolded_value(const kg_field *field, const int position[3], int axis, int step)
{
    int stored[3];
    for (int a = 0; a < 3; a++) {
        stored[a] = kg_axis_fold(&field->axis[a], (long long)position[a] + (a == axis ? step : 0));
        if (stored[a] < 0)
            return NAN;
    }
    return field_value(field, field_offset(field, stored));
}

static bool is_interface_node(const kg_field *field, const int position[3])
{
    const double own = unfolded_value(field, position, 0, 0);
    for (int a = 0; a < field->dim; a++) {
        if (sides_differ(own, unfolded_value(field, position, a, -1)) ||
            sides_differ(own, unfolded_value(field, position, a, +1)))
            return true;
    }
    return false;
}

static bool answer(const kg_sweep *s, const int position[3])
{
    kg_result result;
    const bool vector = s->quantity == QUANTITY_NORMAL;
    if ((vector ? kg_query_normal(s->field, position, result.normal)
                : kg_query_result(s->field, position, &result)) != KG_OK)
        return false;
    ptrdiff_t at = 0;
    for (int a = 0; a < 3; a++)
        at += (position[a] - s->first[a]) * s->stride[a];
    for (int c = 0; c < (vector ? s->field->dim : 1); c++, at += s->component_stride) {
        const double value = vector ? result.normal[c] : result.kappa;
        if (s->f64)
            s->f64[at] = value;
        else
            s->f32[at] = (float)value;
    }
    return true;
}

kg_status kg_sweep_run(const kg_sweep *s)
{
    bool failed = false;
    int p[3];
    for (p[2] = s->first[2]; p[2] <= s->last[2]; p[2]++) {
        for (p[1] = s->first[1]; p[1] <= s->last[1]; p[1]++) {
            for (p[0] = s->first[0]; p[0] <= s->last[0]; p[0]++)
                failed |= is_interface_node(s->field, p) && !answer(s, p);
        }
    }
    return failed ? KG_ERROR_NOT_FINITE : KG_OK;
}
