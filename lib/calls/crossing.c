/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The per-crossing calls. */
#include "query.h"

#include "kinds/fraction.h"
#include "model/method.h"
#include "traps.h"

/* The paper's linear interpolation of node values to the interface. */
static kg_status interpolate(const kg_field *field, const kg_window end[2], double fraction,
                             kg_geometry *out)
{
    kg_geometry at[2];
    for (int e = 0; e < 2; e++) {
        const kg_status status = kg_query_window(field, &end[e], &at[e]);
        if (status != KG_OK)
            return status;
    }
    *out = kg_geometry_mix(&at[0], &at[1], fraction);
    out->fraction = fraction;
    return KG_OK;
}

/* Fractions give a surface rather than values at nodes, so the method can be applied on it. */
static kg_status between_cells(const kg_field *field, kg_window *w, int axis, kg_geometry *out)
{
    const double fraction = kg_fraction_at_edge(w, axis);
    const kg_status status = kg_query_window(field, w, out);
    out->fraction = fraction;
    return status;
}

KG_APART static kg_status find_crossing(const kg_field *field, const int position[3], int axis,
                                        kg_result *result)
{
    kg_window end[2];
    kg_status status = kg_field_gather_edge(field, position, axis, end);
    if (status != KG_OK)
        return status;
    const double here = end[0].value[WINDOW_CENTRE];
    const double there = end[0].value[WINDOW_CENTRE + window_step(axis)];

    kg_geometry g;
    if (field->profile == KG_PROFILE_FRACTION)
        status = between_cells(field, &end[0], axis, &g);
    else if (field->method == KG_METHOD_AUTO)
        g = kg_model_crossing(end, axis);
    else
        status = interpolate(field, end, here / (here - there), &g);
    if (status == KG_OK)
        *result = kg_result_of(field, position, axis == field->radial_axis ? g.fraction : 0, &g);
    return status;
}

/* A wall's force is interpolated between the two ends, as a host would do with node values.
 * Each reads only what the other can reach too. */
static kg_status answer(const kg_field *field, const int position[3], int axis, kg_result *result)
{
    const kg_status status = find_crossing(field, position, axis, result);
    if (status == KG_OK && field->walled) {
        int next[3] = {position[0], position[1], position[2]};
        next[axis]++;
        kg_result_add_walls(field, position, field->reach - 1, 1 - result->fraction, result);
        kg_result_add_walls(field, next, field->reach - 1, result->fraction, result);
    }
    return status;
}

static kg_status crossing_at(const kg_field *field, int dim, const int index[3], int axis,
                             kg_result *result)
{
    int position[3];
    kg_status status = result ? kg_field_locate(field, dim, index, position) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    if (axis < 0 || axis >= dim)
        return KG_ERROR_AXIS;
    const kg_traps traps = traps_hold();
    return traps_release(&traps, answer(field, position, axis, result));
}

kg_status kg_crossing(const kg_field *field, int i, int j, int axis, kg_result *result)
{
    return crossing_at(field, 2, (const int[3]){i, j}, axis, result);
}

kg_status kg_crossing_3d(const kg_field *field, int i, int j, int k, int axis, kg_result *result)
{
    return crossing_at(field, 3, (const int[3]){i, j, k}, axis, result);
}
