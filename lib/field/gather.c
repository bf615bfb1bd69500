/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The windows that the methods see: copies of the array, with any profile made a level set. */
#include "field.h"

kg_status kg_field_gather(const kg_field *field, const int position[3], int radius, kg_window *w)
{
    double h[3];
    return kg_field_copy(field, position, radius, field_cell(field, position, h), w);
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
    end[0].uneven = end[1].uneven = end[0].uneven || end[1].uneven;
    return KG_OK;
}
