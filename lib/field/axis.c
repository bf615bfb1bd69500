/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Unfolding periodic and mirrored sides, and measuring along a stretched axis. */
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

double kg_axis_end_cell(const kg_axis *axis, int side)
{
    const int inwards = side == SIDE_LOW ? 1 : -1;
    const int edge = axis->stored[side];
    const double *x = axis->x + edge;
    if (edge != (side == SIDE_LOW ? 0 : axis->size - 1))
        return inwards * (x[0] - x[-inwards]);
    /* Exact for the centres of cells that grow by a constant ratio. */
    const double first = x[inwards] - x[0];
    return inwards * first * (2 * first / (x[inwards + inwards] - x[0]));
}

double kg_axis_step_beyond(const kg_axis *axis, long long position)
{
    const long long low = axis->stored[SIDE_LOW];
    const long long high = axis->stored[SIDE_HIGH];
    while (position < low || position >= high) {
        const int side = position < low ? SIDE_LOW : SIDE_HIGH;
        const long long edge = side == SIDE_LOW ? low : high;
        const long long outwards = side == SIDE_LOW ? -1 : 1;
        const kg_boundary beyond = axis->beyond[side];
        const bool across = position == (side == SIDE_LOW ? low - 1 : high);
        if (beyond == KG_BOUNDARY_OPEN || low == high ||
            (across && beyond != KG_BOUNDARY_MIRROR_NODE))
            return axis->end_step[side];
        if (beyond == KG_BOUNDARY_PERIODIC)
            position -= outwards * (high - low + 1);
        else
            position = 2 * edge - position - 1 + (beyond == KG_BOUNDARY_MIRROR_FACE ? outwards : 0);
    }
    return axis->x[position + 1] - axis->x[position];
}

double kg_axis_sum_steps(const kg_axis *axis, int from, int to)
{
    double length = 0;
    for (int p = from; p < to; p++)
        length += kg_axis_step(axis, p);
    for (int p = from; p > to; p--)
        length -= kg_axis_step(axis, p - 1);
    return length;
}
