/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The windows that the methods see: copies of the array, with any profile made a level set. */
#include "field.h"

#include "kinds/diffuse.h"
#include "kinds/fraction.h"
#include "plateau.h"

#include <float.h>

/* Only the default method can do without the values next to a node. */
static void straighten(const kg_field *field, kg_window *w)
{
    const double rounding = field->f64 ? DBL_EPSILON : FLT_EPSILON;
    const double offset = fabs(field->zero / (field->bulk[0] / 2 - field->bulk[1] / 2));
    kg_diffuse_straighten(w, lesser(rounding * (1 + offset), 4 * FLT_EPSILON),
                          field->method == KG_METHOD_AUTO);
}

static bool drops_plateaus(const kg_field *field)
{
    return field->method == KG_METHOD_AUTO && field->profile != KG_PROFILE_FRACTION;
}

kg_status kg_field_gather(const kg_field *field, const int position[3], int radius, kg_window *w)
{
    double h[3];
    const kg_status status =
        kg_field_copy(field, position, radius, field_cell(field, position, h), w);
    if (status == KG_OK && field->profile == KG_PROFILE_DIFFUSE)
        straighten(field, w);
    if (status == KG_OK && field->profile == KG_PROFILE_FRACTION)
        kg_fraction_at_node(w);
    if (status == KG_OK && drops_plateaus(field))
        kg_drop_plateaus(w);
    return status;
}

/* Each window is cut to what the other end can reach too. So a patch may ask about an edge that
 * leads into its ghosts, and gets the same bits as the neighbour that shares the edge. */
kg_status kg_field_gather_edge(const kg_field *field, const int position[3], int axis,
                               kg_window end[2])
{
    double h[3];
    const double unit = field_cell(field, position, h);
    int next[3] = {position[0], position[1], position[2]};
    next[axis]++;
    kg_status status = kg_field_copy(field, next, field->reach, unit, &end[1]);
    if (status == KG_OK)
        status = kg_field_copy(field, position, field->reach, unit, &end[0]);
    if (status != KG_OK)
        return status;
    kg_window_drop_layer(&end[0], axis, -field->reach);
    kg_window_drop_layer(&end[1], axis, field->reach);
    for (int e = 0; e < 2 && field->axis[axis].x; e++)
        kg_window_continue_layers(&end[e], axis, 1 - e - field->reach, field->reach - e);
    for (int e = 0; e < 2 && field->profile == KG_PROFILE_DIFFUSE; e++)
        straighten(field, &end[e]);
    for (int e = 0; e < 2 && drops_plateaus(field); e++)
        kg_drop_plateaus(&end[e]);
    return KG_OK;
}
