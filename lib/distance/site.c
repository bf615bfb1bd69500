/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A node is a site if the interface crosses one of its edges nearer to it than to the other end,
 * or if that end may lie on another sheet. A film thinner than a cell can also cross an edge twice,
 * and change no sign. The sheets on its two sides then reach zero before they meet. */
#include "site.h"

/* An edge has a kink in or beside it if phi bends at its ends by this share of its rise. */
static const double KINKED = 0.5;

double kg_value_at(const kg_field *field, const int position[3])
{
    int stored[3];
    for (int a = 0; a < 3; a++) {
        stored[a] = kg_axis_fold(&field->axis[a], position[a]);
        if (stored[a] < 0)
            return NAN;
    }
    return field_value(field, field_offset(field, stored));
}

/* For the edge from the node `v` to the next along a line of values. */
static bool edge_needs(const double *v, ptrdiff_t way)
{
    const double before = v[-way];
    const double own = v[0];
    const double next = v[way];
    const double after = v[2 * way];
    if (sides_differ(own, next)) {
        const double rise = next - own;
        const double bend = fabs(rise - (own - before)) + fabs((after - next) - rise);
        return fabs(own) <= fabs(next) || bend > KINKED * fabs(rise);
    }
    /* The rim of a band that is cut off with a large constant is no sheet. */
    if (before == v[-2 * way])
        return false;
    const double side = own < 0 ? -1 : 1;
    const double depths = side * (own + next);
    return depths < side * (before - own) && depths < side * (after - next);
}

bool kg_is_site(const kg_field *field, const int position[3])
{
    for (int a = 0; a < field->dim; a++) {
        double v[5];
        int at[3] = {position[0], position[1], position[2]};
        for (int m = 0; m < 5; m++) {
            at[a] = position[a] + m - 2;
            v[m] = kg_value_at(field, at);
        }
        if (isfinite(v[2]) && (edge_needs(v + 2, 1) || edge_needs(v + 2, -1)))
            return true;
    }
    return false;
}

/* Either kind of edge needs a neighbour that differs from the node by at least the node's value. */
static bool is_steep(const kg_field *field, double own, ptrdiff_t neighbour)
{
    return fabs(field_value(field, neighbour) - own) >= fabs(own);
}

size_t kg_sites_in_row(const kg_field *field, const int first[3], int length, kg_patch *patches)
{
    /* The row, and those beside it; a missing one is the row again. */
    const kg_axis *axis = field->axis;
    const int j = kg_axis_fold(&axis[1], first[1]);
    const int k = kg_axis_fold(&axis[2], first[2]);
    if (j < 0 || k < 0)
        return 0;
    const ptrdiff_t row = j * axis[1].stride + k * axis[2].stride;
    ptrdiff_t beside[4];
    for (int m = 0; m < 2 * field->dim - 2; m++) {
        const int a = 1 + m / 2;
        const int layer = kg_axis_fold(&axis[a], first[a] + (m % 2 ? 1LL : -1));
        beside[m] = layer < 0 ? row : row + (layer - (a == 1 ? j : k)) * axis[a].stride;
    }

    size_t count = 0;
    for (int i = first[0]; i < first[0] + length; i++) {
        if (i > axis[0].stored[SIDE_LOW] && i < axis[0].stored[SIDE_HIGH]) {
            const ptrdiff_t along = i * axis[0].stride;
            const double own = field_value(field, row + along);
            bool near = is_steep(field, own, row + along - axis[0].stride) ||
                        is_steep(field, own, row + along + axis[0].stride);
            for (int m = 0; m < 2 * field->dim - 2; m++)
                near |= is_steep(field, own, beside[m] + along);
            if (!near)
                continue;
        }
        const int position[3] = {i, first[1], first[2]};
        if (!kg_is_site(field, position))
            continue;
        if (patches)
            patches[count] = (kg_patch){.node = {i, first[1], first[2]}};
        count++;
    }
    return count;
}
