/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The per-crossing calls. Each end of the edge gets a window, cut to what the
 * other end can reach too. So a patch may ask about an edge that leads into its
 * ghosts, and gets the same bits as the neighbour that shares the edge. */
#include "query.h"

#include "model/method.h"
#include "traps.h"

static kg_status gather_ends(const kg_field *field, const int position[3], int axis,
                             kg_window end[2])
{
    int next[3] = {position[0], position[1], position[2]};
    next[axis]++;
    kg_status status = kg_field_gather(field, next, field->reach, &end[1]);
    if (status == KG_OK)
        status = kg_field_gather(field, position, field->reach, &end[0]);
    if (status != KG_OK)
        return status;
    kg_window_drop_layer(&end[0], axis, -field->reach);
    kg_window_drop_layer(&end[1], axis, field->reach);
    return KG_OK;
}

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

static kg_status find_crossing(const kg_field *field, const int position[3], int axis,
                               kg_result *result)
{
    kg_window end[2];
    kg_status status = gather_ends(field, position, axis, end);
    if (status != KG_OK)
        return status;
    const double here = end[0].value[WINDOW_CENTRE];
    const double there = end[0].value[WINDOW_CENTRE + window_step(axis)];
    if (!sides_differ(here, there))
        return KG_ERROR_NO_CROSSING;

    kg_geometry g;
    if (field->method == KG_METHOD_AUTO)
        g = kg_model_crossing(end, axis);
    else
        status = interpolate(field, end, here / (here - there), &g);
    if (status == KG_OK)
        *result = kg_result_of(field, position, axis == field->radial_axis ? g.fraction : 0, &g);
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
    return traps_release(&traps, find_crossing(field, position, axis, result));
}

kg_status kg_crossing(const kg_field *field, int i, int j, int axis, kg_result *result)
{
    return crossing_at(field, 2, (const int[3]){i, j}, axis, result);
}

kg_status kg_crossing_3d(const kg_field *field, int i, int j, int k, int axis, kg_result *result)
{
    return crossing_at(field, 3, (const int[3]){i, j, k}, axis, result);
}
