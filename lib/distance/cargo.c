/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Values and curvature on a patch, from the model. */
#include "cargo.h"

#include "calls/query.h"
#include "model/method.h"
#include "place.h"

kg_polynomial kg_values_on_patch(const kg_field *field, const kg_window *w, const kg_patch *patch,
                                 const kg_input *values)
{
    const int depth = field->dim == 3 ? BLOCK_RADIUS : 0;
    const kg_box offsets = {{-BLOCK_RADIUS, -BLOCK_RADIUS, -depth},
                            {BLOCK_RADIUS, BLOCK_RADIUS, depth}};
    double block[BLOCK_SIZE_MAX];
    int offset[3] = {-BLOCK_RADIUS, -BLOCK_RADIUS, -depth};
    int m = 0;
    do {
        int at[3];
        bool readable = true;
        for (int a = 0; a < 3; a++) {
            at[a] = kg_axis_fold(&field->axis[a], patch->node[a] + offset[a]);
            readable &= at[a] >= 0 && abs(offset[a]) <= field->reach;
        }
        block[m++] = readable ? input_at(values, field_offset(field, at)) : NAN;
    } while (box_next(&offsets, offset));
    return kg_place_values(w, block);
}

kg_result kg_result_on_patch(const kg_field *field, const kg_window *w, const int node[3],
                             const double x[3])
{
    const kg_geometry g = kg_model_on_interface(w, x);
    const int a = field->radial_axis;
    return kg_result_of(field, node,
                        a < 0 ? 0 : x[a] / fabs(window_position(w, a, x[a] < 0 ? -1 : 1)), &g);
}
