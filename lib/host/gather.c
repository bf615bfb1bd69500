/* SPDX-License-Identifier: GPL-3.0-or-later */
/* From the host's array to a window: boundaries are unfolded and phi is scaled.
 * The scale is a power of two, so it changes no digit of any result. */
#include "field.h"

#include <float.h>

/* Scaled values are cut here, so that products of a few stay finite. */
static const double GREATEST_VALUE = 0x1p100;

/* A scale and its inverse are both normal numbers up to this exponent. */
enum { GREATEST_EXPONENT = 1000 };

int kg_axis_fold(const kg_axis *axis, long long position)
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

/* Where the window's layers along one axis are in the array. */
typedef struct {
    int radius;
    bool exists[WINDOW_ROW];
    ptrdiff_t offset[WINDOW_ROW];
} layers;

static layers find_layers(const kg_axis *axis, int position, int radius)
{
    layers l = {.radius = radius};
    for (int m = 0; m <= 2 * radius; m++) {
        const int stored = kg_axis_fold(axis, (long long)position + m - radius);
        l.exists[m] = stored >= 0;
        l.offset[m] = stored * axis->stride;
    }
    return l;
}

/* The exponent of the largest finite value among the nearest nodes, along the
 * axes, that are not all zero. */
static int local_exponent(const kg_field *field, const layers l[3], ptrdiff_t centre)
{
    double largest = fabs(field_value(field, centre));
    for (int d = 1; d <= l[0].radius && (d == 1 || largest == 0); d++) {
        for (int a = 0; a < field->dim; a++) {
            const int r = l[a].radius;
            for (int m = r - d; m <= r + d; m += 2 * d) {
                const ptrdiff_t at = centre - l[a].offset[r] + l[a].offset[m];
                const double size = l[a].exists[m] ? fabs(field_value(field, at)) : 0;
                if (size > largest && size <= DBL_MAX)
                    largest = size;
            }
        }
    }
    const int exponent = largest > 0 ? ilogb(largest) : 0;
    return abs(exponent) < GREATEST_EXPONENT ? exponent
           : exponent < 0                    ? -GREATEST_EXPONENT
                                             : GREATEST_EXPONENT;
}

/* Returns true if the row held NaN or Inf. */
static bool copy_row(const kg_field *field, const layers *x, bool exists, ptrdiff_t start,
                     double scale, double *row)
{
    bool masked = false;
    for (int m = 0; m <= 2 * x->radius; m++) {
        if (!exists || !x->exists[m]) {
            row[m] = NAN;
            continue;
        }
        const double value = field_value(field, start + x->offset[m]);
        row[m] = scale * value;
        if (fabs(row[m]) <= GREATEST_VALUE && row[m] != 0)
            continue;
        if (!isfinite(value)) {
            row[m] = NAN;
            masked = true;
        } else if (value != 0) { /* scaling must neither overflow nor lose the side */
            row[m] = copysign(row[m] == 0 ? DBL_MIN : GREATEST_VALUE, value);
        }
    }
    return masked;
}

kg_status kg_field_gather(const kg_field *field, const int position[3], int radius, kg_window *w)
{
    layers l[3];
    ptrdiff_t centre = 0;
    for (int a = 0; a < 3; a++) {
        l[a] = find_layers(&field->axis[a], position[a], a < field->dim ? radius : 0);
        if (!l[a].exists[l[a].radius])
            return KG_ERROR_INDEX;
        centre += l[a].offset[l[a].radius];
        w->h[a] = field->h[a];
    }
    if (!isfinite(field_value(field, centre)))
        return KG_ERROR_NOT_FINITE;

    const double scale = ldexp(1, -local_exponent(field, l, centre));
    w->dim = field->dim;
    w->radius = radius;
    w->slope = field->phi_slope * field->unit * scale;
    w->masked = false;
    for (int k = 0; k <= 2 * l[2].radius; k++) {
        for (int j = 0; j <= 2 * radius; j++) {
            double *row = w->value + window_index(-radius, j - radius, k - l[2].radius);
            w->masked |= copy_row(field, &l[0], l[1].exists[j] && l[2].exists[k],
                                  l[1].offset[j] + l[2].offset[k], scale, row);
        }
    }
    return KG_OK;
}
