/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The per-crossing calls. */
#include "query.h"

#include "field/star.h"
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

/* The stencil's shortcut. Its four stars must lie within the reach of both ends. As for a normal,
 * it serves a body of revolution too. */
KG_INLINE bool shortcut(int dim, const kg_field *field, const int position[3], int axis,
                        kg_geometry *out)
{
    if (!star_applies(field, QUANTITY_NORMAL) || field->reach < STAR_RADIUS + 2)
        return false;
    double v[4];
    kg_stencil at[4];
    for (int m = 0; m < 4; m++) {
        int node[3] = {position[0], position[1], position[2]};
        double star[STAR_SIZE_MAX];
        node[axis] += m - 1;
        star_read(dim, field, node, star, 1);
        v[m] = star[0];
        at[m] = stencil_apply(dim, star, 1, field->per_h);
        if (!star_settles(&at[m], QUANTITY_CURVATURE))
            return false;
    }
    *out = kg_stencil_crossing(v, at);
    return true;
}

KG_APART static kg_status by_windows(const kg_field *field, const int position[3], int axis,
                                     kg_geometry *out)
{
    kg_window end[2];
    const kg_status status = kg_field_gather_edge(field, position, axis, end);
    if (status != KG_OK)
        return status;
    const double here = end[0].value[WINDOW_CENTRE];
    const double there = end[0].value[WINDOW_CENTRE + window_step(axis)];

    if (field->profile == KG_PROFILE_FRACTION)
        return between_cells(field, &end[0], axis, out);
    if (field->method != KG_METHOD_AUTO)
        return interpolate(field, end, here / (here - there), out);
    *out = kg_model_crossing(end, axis);
    return KG_OK;
}

/* Hosts may ask about every edge, so those that are not crossed must cost little. */
static kg_status check_edge(const kg_field *field, const int position[3], const int next[3])
{
    int stored[2][3];
    if (!field_fold(field, position, stored[0]) || !field_fold(field, next, stored[1]))
        return KG_ERROR_INDEX;
    const double here = field_value(field, field_offset(field, stored[0]));
    const double there = field_value(field, field_offset(field, stored[1]));
    if (!isfinite(here) || !isfinite(there))
        return KG_ERROR_NOT_FINITE;
    return sides_differ(here, there) ? KG_OK : KG_ERROR_NO_CROSSING;
}

/* A wall's force is interpolated between the two ends, as a host would do with node values.
 * Each reads only what the other can reach too. */
static kg_status answer(const kg_field *field, const int position[3], int axis, kg_result *result)
{
    int next[3] = {position[0], position[1], position[2]};
    next[axis]++;
    kg_geometry g;
    kg_status status = check_edge(field, position, next);
    if (status == KG_OK && !(field->dim == 3 ? shortcut(3, field, position, axis, &g)
                                             : shortcut(2, field, position, axis, &g)))
        status = by_windows(field, position, axis, &g);
    if (status != KG_OK)
        return status;
    *result = kg_result_of(field, position, axis == field->radial_axis ? g.fraction : 0, &g);
    if (field->walled) {
        kg_result_add_walls(field, position, field->reach - 1, 1 - result->fraction, result);
        kg_result_add_walls(field, next, field->reach - 1, result->fraction, result);
    }
    return KG_OK;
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
