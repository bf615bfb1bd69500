/* SPDX-License-Identifier: GPL-3.0-or-later */
/* From the host's array to a window: boundaries are unfolded and phi is scaled.
 * The scale is a power of two, so it changes no digit of any result;
 * but a profile's puts its bulk values at -1 and 1. */
#include "field.h"

#include <float.h>
#include <stdint.h>

/* Scaled values are cut here, so that products of a few stay finite. */
static const double GREATEST_VALUE = 0x1p100;

/* A scale and its inverse are both normal numbers up to this. */
static const double GREATEST_SCALE = 0x1p1000;

/* The value at another position along one axis from a stored node; NaN beyond an open side. */
static double value_along(const kg_field *field, const int centre[3], int axis, long long position)
{
    int at[3] = {centre[0], centre[1], centre[2]};
    at[axis] = kg_axis_fold(&field->axis[axis], position);
    return at[axis] < 0 ? NAN : field_value(field, field_offset(field, at));
}

static double larger_if_finite(double value, double largest)
{
    return fabs(value) <= DBL_MAX ? greater(fabs(value), largest) : largest;
}

/* The largest finite size among the nearest nodes, along the axes, that are not all zero. */
static double size_nearby(const kg_field *field, const int position[3], const int centre[3],
                          int radius)
{
    double largest = fabs(field_value(field, field_offset(field, centre)));
    for (int d = 1; d <= radius && (d == 1 || largest == 0); d++) {
        for (int way = 0; way < 2 * field->dim; way++) {
            const long long there = (long long)position[way / 2] + (way % 2 ? d : -d);
            largest = larger_if_finite(value_along(field, centre, way / 2, there), largest);
        }
    }
    return largest;
}

/* One over that size, rounded to a power of two. */
KG_INLINE double local_scale(int dim, const kg_field *field, const int position[3],
                             const int centre[3], int radius)
{
    const ptrdiff_t node = field_offset(field, centre);
    double largest = 0;
    if (field_holds(dim, field, position, 1)) {
        largest = fabs(field_value(field, node));
        KG_UNROLL
        for (int way = 0; way < 2 * dim; way++) {
            const ptrdiff_t step = (way % 2 ? 1 : -1) * field->axis[way / 2].stride;
            largest = greater(fabs(field_value(field, node + step)), largest);
        }
    }
    if (largest == 0 || largest > DBL_MAX)
        largest = size_nearby(field, position, centre, radius);
    if (largest == 0)
        return 1;
    const union {
        double value;
        uint64_t bits;
    } size = {clamp(largest, 1 / GREATEST_SCALE, GREATEST_SCALE)},
      power = {.bits = size.bits >> (DBL_MANT_DIG - 1) << (DBL_MANT_DIG - 1)};
    return 1 / power.value;
}

/* Scales values, but keeps them moderate and on their sides. Makes NaN of those that are not
 * finite, and returns whether there were any. */
KG_INLINE bool scale_run(double *value, int count, double scale)
{
    int64_t masked = 0;
    for (int i = 0; i < count; i++) {
        const double scaled = scale * value[i] - (value[i] - value[i]);
        const bool inside = copysign(1, scale) * value[i] < 0;
        const bool vanished = inside & (scaled == 0);
        value[i] = lesser(vanished ? -DBL_MIN : GREATEST_VALUE, greater(-GREATEST_VALUE, scaled));
        masked |= isnan(scaled);
    }
    return masked;
}

KG_INLINE void scale_window(int dim, double scale, kg_window *w)
{
    const int r = w->radius;
    const int depth = dim == 3 ? r : 0;
    if (r == WINDOW_RADIUS) { /* the rows are one run */
        w->masked = scale_run(&w->value[window_index(-r, -r, -depth)],
                              dim == 3 ? WINDOW_SIZE : WINDOW_PLANE, scale);
        return;
    }
    for (int k = -depth; k <= depth; k++) {
        for (int j = -r; j <= r; j++)
            w->masked |= scale_run(&w->value[window_index(-r, j, k)], 2 * r + 1, scale);
    }
}

/* Where a window's layers are in the array. Beyond an open side, the node's own stands in. */
typedef struct {
    ptrdiff_t offset[3][WINDOW_ROW];
    unsigned open[3]; /* a bit for each layer */
    bool inner[3];    /* the axis meets no boundary */
} sources;

KG_INLINE void find_sources(int dim, const kg_field *field, const int position[3], int r,
                            sources *from)
{
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const kg_axis *axis = &field->axis[a];
        ptrdiff_t *offset = from->offset[a] + WINDOW_RADIUS;
        from->open[a] = 0;
        from->inner[a] = axis_holds(axis, position[a], r);
        KG_UNROLL
        for (int d = -WINDOW_RADIUS; d <= WINDOW_RADIUS; d++)
            offset[d] = ((ptrdiff_t)position[a] + d) * axis->stride;
        for (int d = -r; d <= r && !from->inner[a]; d++) {
            const int layer = kg_axis_fold(axis, (long long)position[a] + d);
            from->open[a] |= (layer < 0 ? 1U : 0) << (r + d);
            offset[d] = (layer < 0 ? kg_axis_fold(axis, position[a]) : layer) * axis->stride;
        }
    }
}

KG_INLINE ptrdiff_t row_source(int dim, const sources *from, int j, int k)
{
    return from->offset[1][WINDOW_RADIUS + j] + (dim == 3 ? from->offset[2][WINDOW_RADIUS + k] : 0);
}

KG_INLINE void copy_rows(int dim, int r, const kg_field *field, const sources *restrict from,
                         kg_window *w)
{
    const double *restrict f64 = field->f64;
    const float *restrict f32 = field->f32;
    const double zero = field->zero;
    const ptrdiff_t *along = from->offset[0] + WINDOW_RADIUS;
    const int depth = dim == 3 ? r : 0;
    for (int k = -depth; k <= depth; k++) {
        KG_ROLLED
        for (int j = -r; j <= r; j++) {
            const ptrdiff_t start = row_source(dim, from, j, k);
            double *restrict row = &w->value[window_index(0, j, k)];
            for (int i = -r; i <= r; i++)
                row[i] = (f64 ? f64[start + along[i]] : f32[start + along[i]]) - zero;
        }
    }
}

/* The last vector of a row overlaps the one before. */
KG_INLINE int vector_in_row(int m)
{
    return m + LANES <= WINDOW_ROW ? m : WINDOW_ROW - LANES;
}

/* A whole window, from rows of adjacent numbers. False if some value may need scale_run(). `plain`
 * spares work if the level is 0 and the scale cannot make a value vanish. */
KG_INLINE bool copy_runs(int dim, bool f64, bool plain, const kg_field *field,
                         const sources *restrict from, double scale, kg_window *restrict w)
{
    const int depth = dim == 3 ? WINDOW_RADIUS : 0;
    const double zero = field->zero;
    const double *doubles = f64 ? field->f64 + from->offset[0][0] : NULL;
    const float *floats = f64 ? NULL : field->f32 + from->offset[0][0];
    kg_lanes squares = {0};
    kg_mask vanished = {0};
    for (int k = -depth; k <= depth; k++) {
        KG_ROLLED
        for (int j = -WINDOW_RADIUS; j <= WINDOW_RADIUS; j++) {
            const ptrdiff_t start = row_source(dim, from, j, k);
            double *row = w->value + window_index(-WINDOW_RADIUS, j, k);
            kg_lanes square = -(kg_lanes){0};
            KG_UNROLL
            for (int m = 0; m < WINDOW_ROW; m += LANES) {
                const int i = vector_in_row(m);
                const kg_lanes value = f64 ? (kg_lanes)LANES_AT(doubles + start + i)
                                           : LANES_OF_FLOATS(floats + start + i);
                const kg_lanes scaled = (plain ? value : value - zero) * scale;
                LANES_TO(row + i) = scaled;
                square += scaled * scaled;
                if (!plain)
                    vanished |= (kg_mask)(scaled == 0);
            }
            squares += square;
        }
    }
    return lane_sum(&squares) <= GREATEST_VALUE * GREATEST_VALUE && !lanes_any(&vanished);
}

KG_INLINE bool copy_quickly(int dim, const kg_field *field, const sources *from, double scale,
                            kg_window *w)
{
    if (w->radius < WINDOW_RADIUS || !from->inner[0] || field->axis[0].stride != 1)
        return false;
    if (!field->f64)
        return copy_runs(dim, false, false, field, from, scale, w);
    return field->zero == 0 && fabs(scale) >= 1
               ? copy_runs(dim, true, true, field, from, scale, w)
               : copy_runs(dim, true, false, field, from, scale, w);
}

KG_INLINE void copy_values(int dim, const kg_field *field, const int position[3], double scale,
                           kg_window *w)
{
    sources from;
    const int r = w->radius;
    find_sources(dim, field, position, r, &from);
    w->masked = false;
    if (!copy_quickly(dim, field, &from, scale, w)) {
        if (r == WINDOW_RADIUS)
            copy_rows(dim, WINDOW_RADIUS, field, &from, w);
        else
            copy_rows(dim, r, field, &from, w);
        scale_window(dim, scale, w);
    }
    w->whole = r == WINDOW_RADIUS && !w->masked && field->profile == KG_PROFILE_DISTANCE;
    for (int a = 0; a < dim; a++) {
        w->whole &= from.inner[a];
        for (unsigned open = from.open[a]; open; open &= open - 1)
            kg_window_drop_layer(w, a, lowest_bit(open) - r);
    }
}

static void place_stretched(const kg_field *field, const int position[3], kg_window *w)
{
    for (int a = 0; a < field->dim; a++) {
        const kg_axis *axis = &field->axis[a];
        double *x = w->x[a] + WINDOW_RADIUS;
        if (!axis->x)
            continue;
        for (int d = 1; d <= w->radius; d++) {
            x[d] = x[d - 1] + kg_axis_step(axis, position[a] + (d - 1LL)) / w->unit;
            x[-d] = x[1 - d] - kg_axis_step(axis, (long long)position[a] - d) / w->unit;
        }
        kg_window_continue_layers(w, a, -w->radius, w->radius);
    }
}

KG_INLINE void place_layers(int dim, const kg_field *field, const int position[3], kg_window *w)
{
    static const double OFFSET[WINDOW_ROW] = {-6, -5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5, 6};
    w->uneven = false;
    KG_UNROLL
    for (int a = 0; a < 3; a++) {
        const bool local = field->stretched && a < dim;
        const double h =
            local ? kg_axis_spacing(&field->axis[a], position[a]) / w->unit : field->h[a];
        w->h[a] = h;
        KG_UNROLL
        for (int m = 0; m < WINDOW_ROW; m += LANES)
            LANES_TO(w->x[a] + vector_in_row(m)) = LANES_AT(OFFSET + vector_in_row(m)) * h;
    }
    if (field->stretched)
        place_stretched(field, position, w);
}

KG_INLINE void copy(int dim, const kg_field *field, const int position[3], const int centre[3],
                    kg_window *w)
{
    const double scale = field->profile == KG_PROFILE_DISTANCE
                             ? local_scale(dim, field, position, centre, w->radius)
                             : 1 / fabs(field->bulk[0] / 2 - field->bulk[1] / 2);
    w->dim = dim;
    w->slope = field->phi_slope * w->unit * scale;
    place_layers(dim, field, position, w);
    w->merge_gap = greater(field->merge_gap / w->unit, thinnest_film(w->h));
    w->error = 0;
    w->isa = field->isa;
    copy_values(dim, field, position, field->outward * scale, w);
}

KG_SPECIALISE(copy, (const kg_field *field, const int *position, const int *centre, kg_window *w),
              (field, position, centre, w))

kg_status kg_field_copy(const kg_field *field, const int position[3], int radius, double unit,
                        kg_window *w)
{
    int centre[3];
    if (!field_fold(field, position, centre))
        return KG_ERROR_INDEX;
    if (!isfinite(field_value(field, field_offset(field, centre))))
        return KG_ERROR_NOT_FINITE;
    w->radius = radius;
    w->unit = unit;
    copy_for(field->isa, field->dim, field, position, centre, w);
    if (field->method == KG_METHOD_AUTO || !field_is_plain(field))
        kg_window_pad(w);
    return KG_OK;
}
