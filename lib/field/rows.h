/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Copying a window's values from the array, a row at a time. Inline, for each version of the copy.
 */
#ifndef KG_FIELD_ROWS_H
#define KG_FIELD_ROWS_H

#include "field.h"

#include <float.h>
#include <stdint.h>

/* Where a window's layers are in the array, from its node. Beyond an open side, the node's own
 * stands in. */
typedef struct {
    ptrdiff_t node;
    ptrdiff_t offset[3][WINDOW_ROW];
    unsigned open[3]; /* a bit for each layer */
    bool inner[3];    /* the axis meets no boundary */
} sources;

KG_INLINE ptrdiff_t row_source(int dim, const sources *from, int j, int k)
{
    return from->node + from->offset[1][WINDOW_RADIUS + j] +
           (dim == 3 ? from->offset[2][WINDOW_RADIUS + k] : 0);
}

/* Scales the values, but keeps them moderate and on their sides. Makes NaN of those that are not
 * finite. What follows only does the same sooner. */
KG_APART static void copy_with_care(const kg_field *field, const sources *from, double scale,
                                    kg_window *w)
{
    const int r = w->radius;
    const int depth = w->dim == 3 ? r : 0;
    bool masked = false;
    for (int k = -depth; k <= depth; k++) {
        for (int j = -r; j <= r; j++) {
            const ptrdiff_t start = row_source(w->dim, from, j, k);
            for (int i = -r; i <= r; i++) {
                const double value = field_value(field, start + from->offset[0][WINDOW_RADIUS + i]);
                const double scaled = scale * value - (value - value);
                w->value[window_index(i, j, k)] =
                    scaled == 0 && value < 0 ? -DBL_MIN : moderated(scaled);
                masked |= isnan(scaled);
            }
        }
    }
    w->masked = masked;
}

/* The last vector of a row overlaps the one before. */
KG_INLINE int vector_in_row(int m, int length)
{
    return m + LANES <= length ? m : length - LANES;
}

/* How a row of the window lies in the array. PLAIN is ADJACENT where the level is 0 and the scale
 * cannot make a value vanish. */
typedef enum { ROW_PLAIN, ROW_ADJACENT, ROW_SCATTERED } row_kind;

/* Scales the values within a radius, and sums their squares. False if one may have vanished. */
KG_INLINE bool copy_rows(int dim, int r, row_kind kind, bool f64, const kg_field *field,
                         const sources *restrict from, double scale, kg_window *restrict w,
                         kg_lanes *restrict squares)
{
    const int depth = dim == 3 ? r : 0;
    const double zero = field->zero;
    const double *doubles = field->f64;
    const float *floats = field->f32;
    kg_mask vanished = {0};
    for (int k = -depth; k <= depth; k++) {
        KG_ROLLED
        for (int j = -r; j <= r; j++) {
            const ptrdiff_t start = row_source(dim, from, j, k);
            kg_lanes square = -(kg_lanes){0};
            KG_UNROLL
            for (int m = 0; m < WINDOW_ROW; m += LANES) {
                if (m > 2 * r)
                    continue;
                const int i = vector_in_row(m, 2 * r + 1) - r;
                const ptrdiff_t *at = from->offset[0] + WINDOW_RADIUS + i;
                const kg_lanes value =
                    kind == ROW_SCATTERED
                        ? (f64 ? LANES_FROM(doubles + start, at) : LANES_FROM(floats + start, at))
                    : f64 ? (kg_lanes)LANES_AT(doubles + start + i)
                          : LANES_OF_FLOATS(floats + start + i);
                const kg_lanes scaled = (kind == ROW_PLAIN ? value : value - zero) * scale;
                LANES_TO(w->value + window_index(i, j, k)) = scaled;
                square += scaled * scaled;
                if (kind != ROW_PLAIN)
                    vanished |= (kg_mask)(scaled == 0);
            }
            *squares += square;
        }
    }
    return !lanes_any(&vanished);
}

/* False if a value is infinite, which it may not have been before it was scaled. */
KG_INLINE bool moderate_run(double *value, int count)
{
    int64_t infinite = 0;
    for (int m = 0; m < count; m++) {
        infinite |= fabs(value[m]) > DBL_MAX;
        value[m] = moderated(value[m]);
    }
    return !infinite;
}

KG_INLINE bool moderate_window(int dim, int r, kg_window *w)
{
    const int depth = dim == 3 ? r : 0;
    if (r == WINDOW_RADIUS) /* the rows are one run */
        return moderate_run(w->value + window_index(-r, -r, -depth),
                            dim == 3 ? WINDOW_SIZE : WINDOW_PLANE);
    bool finite = true;
    for (int k = -depth; k <= depth; k++) {
        for (int j = -r; j <= r; j++)
            finite &= moderate_run(w->value + window_index(-r, j, k), 2 * r + 1);
    }
    return finite;
}

/* False if the values need more care. */
KG_INLINE bool copy_quickly(int dim, int r, const kg_field *field, const sources *from,
                            double scale, kg_window *w)
{
    const double factor = field->outward * scale;
    kg_lanes sum = {0};
    bool kept;
    if (!from->inner[0] || field->axis[0].stride != 1)
        kept = field->f64 ? copy_rows(dim, r, ROW_SCATTERED, true, field, from, factor, w, &sum)
                          : copy_rows(dim, r, ROW_SCATTERED, false, field, from, factor, w, &sum);
    else if (!field->f64)
        kept = copy_rows(dim, r, ROW_ADJACENT, false, field, from, factor, w, &sum);
    else if (field->zero != 0 || scale < 1)
        kept = copy_rows(dim, r, ROW_ADJACENT, true, field, from, factor, w, &sum);
    else
        kept = copy_rows(dim, r, ROW_PLAIN, true, field, from, factor, w, &sum);
    const double squares = lane_sum(&sum);
    w->masked = isnan(squares);
    return kept && (squares <= GREATEST_VALUE * GREATEST_VALUE || moderate_window(dim, r, w));
}

KG_INLINE void copy_values(int dim, const kg_field *field, const sources *from, double scale,
                           kg_window *w)
{
    const int r = w->radius;
    if (r == WINDOW_RADIUS ? !copy_quickly(dim, WINDOW_RADIUS, field, from, scale, w)
                           : 2 * r + 1 < LANES || !copy_quickly(dim, r, field, from, scale, w))
        copy_with_care(field, from, scale, w);
    w->whole = r == WINDOW_RADIUS && !w->masked && field->profile == KG_PROFILE_DISTANCE;
    for (int a = 0; a < dim; a++) {
        w->whole &= from->inner[a];
        for (unsigned open = from->open[a]; open; open &= open - 1)
            kg_window_drop_layer(w, a, lowest_bit(open) - r);
    }
}

#endif
