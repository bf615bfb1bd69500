/* SPDX-License-Identifier: GPL-3.0-or-later */
/* From the host's array to a window: boundaries are unfolded and phi is scaled.
 * The scale is a power of two, so it changes no digit of any result;
 * but a profile's puts its bulk values at -1 and 1. */
#include "rows.h"

/* False if the node itself is beyond an open side. */
KG_INLINE bool find_sources(int dim, const kg_field *field, const int position[3], int r,
                            sources *restrict from)
{
    from->node = 0;
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const kg_axis *axis = &field->axis[a];
        ptrdiff_t *offset = from->offset[a] + WINDOW_RADIUS;
        from->open[a] = 0;
        from->inner[a] = axis_holds(axis, position[a], r);
        const int own = from->inner[a] ? position[a] : kg_axis_fold(axis, position[a]);
        if (own < 0)
            return false;
        from->node += own * axis->stride;
        KG_UNROLL
        for (int d = -WINDOW_RADIUS; d <= WINDOW_RADIUS; d++)
            offset[d] = d * axis->stride;
        for (int d = -r; d <= r && !from->inner[a]; d++) {
            const int layer = kg_axis_fold(axis, (long long)position[a] + d);
            from->open[a] |= (layer < 0 ? 1U : 0) << (r + d);
            offset[d] = layer < 0 ? 0 : (layer - own) * axis->stride;
        }
    }
    return true;
}

/* The largest finite size, given that of the nodes nearer than this many steps along the axes. */
KG_INLINE double size_within(int dim, const kg_field *field, const sources *from, int steps,
                             double nearer)
{
    KG_UNROLL
    for (int way = 0; way < 2 * dim; way++) {
        const ptrdiff_t offset = from->offset[way / 2][WINDOW_RADIUS + (way % 2 ? steps : -steps)];
        const double value = field_value(field, from->node + offset);
        nearer = greater(fabs(value) - (value - value), nearer);
    }
    return nearer;
}

/* One over the size of the nearest values that are not all zero, rounded to a power of two. */
KG_INLINE double local_scale(int dim, const kg_field *field, const sources *from, int radius)
{
    double size = size_within(dim, field, from, 1, fabs(field_value(field, from->node)));
    for (int steps = 2; size == 0; steps++)
        size = steps <= radius ? size_within(dim, field, from, steps, 0) : 1;
    return window_scale_for(size);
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
            LANES_TO(w->x[a] + vector_in_row(m, WINDOW_ROW)) =
                LANES_AT(OFFSET + vector_in_row(m, WINDOW_ROW)) * h;
    }
    if (field->stretched)
        place_stretched(field, position, w);
}

KG_INLINE void copy(int dim, const kg_field *field, const int position[3], kg_window *w,
                    kg_status *status)
{
    sources from;
    *status = !find_sources(dim, field, position, w->radius, &from) ? KG_ERROR_INDEX
              : isfinite(field_value(field, from.node))             ? KG_OK
                                                                    : KG_ERROR_NOT_FINITE;
    if (*status != KG_OK)
        return;
    const double scale = field->profile == KG_PROFILE_DISTANCE
                             ? local_scale(dim, field, &from, w->radius)
                             : 1 / fabs(field->bulk[0] / 2 - field->bulk[1] / 2);
    w->dim = dim;
    w->slope = field->phi_slope * w->unit * scale;
    place_layers(dim, field, position, w);
    w->merge_gap = greater(field->merge_gap / w->unit, thinnest_film(w->h));
    w->error = 0;
    w->beyond_band = false;
    w->isa = field->isa;
    copy_values(dim, field, &from, scale, w);
}

KG_SPECIALISE_LANES(copy,
                    (const kg_field *field, const int *position, kg_window *w, kg_status *status),
                    (field, position, w, status))

kg_status kg_field_copy(const kg_field *field, const int position[3], int radius, double unit,
                        kg_window *w)
{
    kg_status status;
    w->radius = radius;
    w->unit = unit;
    copy_for(field->isa, field->dim, field, position, w, &status);
    if (status == KG_OK && (field->method == KG_METHOD_AUTO || !field_is_plain(field)))
        kg_window_pad(w);
    return status;
}
