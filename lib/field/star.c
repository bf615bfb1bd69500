/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The stencil's values at a node near a boundary. */
#include "star.h"

void kg_star_unfold(const kg_field *field, const int position[3], double *star, ptrdiff_t step)
{
    int layer[3][2 * STAR_RADIUS + 1];
    for (int a = 0; a < 3; a++) {
        for (int d = -STAR_RADIUS; d <= STAR_RADIUS; d++)
            layer[a][STAR_RADIUS + d] = kg_axis_fold(&field->axis[a], (long long)position[a] + d);
    }
    for (int m = 0; m < star_size(field->dim); m++) {
        int at[3];
        for (int a = 0; a < 3; a++)
            at[a] = layer[a][STAR_RADIUS + star_offset(m, a)];
        const bool exists = at[0] >= 0 && at[1] >= 0 && at[2] >= 0;
        star[m * step] = exists ? field_value(field, field_offset(field, at)) : NAN;
    }
}
