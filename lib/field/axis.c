/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Unfolding periodic and mirrored sides. */
#include "axis.h"

int kg_axis_fold_back(const kg_axis *axis, long long position)
{
    const long long low = axis->stored[SIDE_LOW];
    const long long high = axis->stored[SIDE_HIGH];
    while (position < low || position > high) {
        const int side = position < low ? SIDE_LOW : SIDE_HIGH;
        const long long edge = side == SIDE_LOW ? low : high;
        const long long outwards = side == SIDE_LOW ? -1 : 1;
        if (axis->beyond[side] == KG_BOUNDARY_OPEN)
            return -1;
        if (low == high)
            return (int)low;
        if (axis->beyond[side] == KG_BOUNDARY_PERIODIC)
            position -= outwards * (high - low + 1);
        else
            position = 2 * edge - position +
                       (axis->beyond[side] == KG_BOUNDARY_MIRROR_FACE ? outwards : 0);
    }
    return (int)position;
}
