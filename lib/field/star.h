/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The shortcut for smooth nodes: the default method's stencil, read straight
 * from the host's array. A window differs from that by a power of two, so both
 * ways give the same bits. */
#ifndef KG_FIELD_STAR_H
#define KG_FIELD_STAR_H

#include "field.h"
#include "model/stencil.h"

typedef enum { QUANTITY_CURVATURE, QUANTITY_NORMAL, QUANTITY_RESULT } kg_quantity;

/* True if the quantity needs no more of the field than the values around a node. */
static inline bool reads_straight(const kg_field *field, kg_quantity quantity)
{
    return field->profile == KG_PROFILE_DISTANCE && !field->stretched &&
           (quantity == QUANTITY_NORMAL || field->radial_axis < 0);
}

/* True if the stencil alone can answer, where phi is smooth. */
static inline bool star_applies(const kg_field *field, kg_quantity quantity)
{
    return field->method == KG_METHOD_AUTO && reads_straight(field, quantity);
}

/* True if nothing underflows or overflows at this square of the slope. */
static inline bool is_moderate(double slope2)
{
    return (slope2 > 1e-200) & (slope2 < 1e200);
}

/* As star_read(), across boundaries. Beyond an open side it reads NaN. */
void kg_star_unfold(const kg_field *field, const int position[3], double *star, ptrdiff_t step);

/* Writes the value at each offset m from a node to values[m * step]. */
KG_INLINE void read_around(const kg_field *field, const int position[3], const ptrdiff_t *offset,
                           int count, double *restrict values, ptrdiff_t step)
{
    const ptrdiff_t node = field_offset(field, position);
    if (field->f64 && field->zero == 0 && field->outward > 0) {
        KG_UNROLL
        for (int m = 0; m < count; m++)
            values[m * step] = field->f64[node + offset[m]];
    } else {
        for (int m = 0; m < count; m++)
            values[m * step] = field_value(field, node + offset[m]);
    }
}

/* Writes the star's value m to star[m * step]. */
KG_INLINE void star_read(int dim, const kg_field *field, const int position[3],
                         double *restrict star, ptrdiff_t step)
{
    if (field_holds(dim, field, position, STAR_RADIUS))
        read_around(field, position, field->star, star_size(dim), star, step);
    else
        kg_star_unfold(field, position, star, step);
}

/* True if the stencil's answer is final: phi is smooth, its scale moderate, and the curvature is
 * below any limit. */
KG_INLINE bool star_settles(const kg_stencil *s, kg_quantity quantity)
{
    const double allowance =
        quantity == QUANTITY_NORMAL ? greater(s->allowance, NORMAL_ALLOWANCE) : s->allowance;
    return (s->roughness <= allowance) & is_moderate(s->slope2) & (s->bend2 < 1);
}

/* True if a window's stencil would have no say either. */
KG_INLINE bool star_fails(const kg_stencil *s, kg_quantity quantity)
{
    const bool moderate = is_moderate(s->slope2);
    return stencil_fails(s, quantity != QUANTITY_CURVATURE) & moderate;
}

#endif
