/* SPDX-License-Identifier: GPL-3.0-or-later */
/* From what was found at a node to the entry of the host's array. */
#include "write.h"

#include "carried.h"
#include "film.h"
#include "kinds/wall.h"
#include "site.h"

#include <float.h>

/* Where patches are not trusted, phi itself is carried within this many cells of the interface. */
static const double CLOSE = 1;

/* A sheet may miss a node that is on the interface by this many cells. */
static const double MISPLACED = 0.05;

static void put(const kg_output *out, const int node[3], double value)
{
    const ptrdiff_t at = output_offset(out, node);
    if (out->f64)
        out->f64[at] = value;
    else
        out->f32[at] = (float)value;
}

/* Zero is outside, so an inside node keeps a little of its distance in either precision. */
static void put_distance(const kg_upkeep *job, const int node[3], bool inside, double size)
{
    const double least = job->output.f64 ? DBL_MIN : FLT_MIN;
    const double most = job->output.f64 ? job->width : lesser(job->width, FLT_MAX);
    put(&job->output, node,
        job->field->sign * (inside ? -greater(lesser(size, most), least) : lesser(size, most)));
}

/* The nearest value that is not NaN, before a node along axis 0 or else after it; or 0. */
static double known_along_row(const kg_field *field, const int node[3])
{
    const int *stored = field->axis[0].stored;
    for (int way = -1; way <= 1; way += 2) {
        for (int i = node[0]; i >= stored[SIDE_LOW] && i <= stored[SIDE_HIGH]; i += way) {
            const double value = kg_value_at(field, (const int[3]){i, node[1], node[2]});
            if (!isnan(value))
                return value;
        }
    }
    return 0;
}

/* Gives a row the width, on phi's side. False if some of its values are NaN. */
KG_INLINE bool write_far_run(const kg_upkeep *job, const double *restrict phi, double *restrict out,
                             int count)
{
    const kg_field *field = job->field;
    const double outside = field->sign * job->width;
    const double inside = -field->sign * greater(job->width, DBL_MIN);
    int64_t missing = 0;
    for (int m = 0; m < count; m++) {
        out[m] = field->outward * (phi[m] - field->zero) < 0 ? inside : outside;
        missing |= isnan(phi[m]);
    }
    return !missing;
}

KG_INLINE void write_far(int dim, const kg_upkeep *job, const kg_box *tile)
{
    const kg_field *field = job->field;
    const bool runs = field->f64 && job->output.f64 && field->axis[0].stride == 1 &&
                      job->output.stride[0] == 1 && field_holds(dim, field, tile->first, 0) &&
                      field_holds(dim, field, tile->last, 0);
    kg_box rows = *tile;
    rows.last[0] = rows.first[0];
    int start[3] = {rows.first[0], rows.first[1], rows.first[2]};
    do {
        if (runs && write_far_run(job, field->f64 + field_offset(field, start),
                                  job->output.f64 + output_offset(&job->output, start),
                                  box_extent(tile, 0)))
            continue;
        double last = 0;
        for (int node[3] = {start[0], start[1], start[2]}; node[0] <= tile->last[0]; node[0]++) {
            const double value = kg_value_at(field, node);
            last = !isnan(value) ? value : node[0] > start[0] ? last : known_along_row(field, node);
            put_distance(job, node, last < 0, INFINITY);
        }
    } while (box_next(&rows, start));
}

KG_SPECIALISE(write_far, (const kg_upkeep *job, const kg_box *tile), (job, tile))

void kg_write_far(const kg_upkeep *job, const kg_box *tile)
{
    write_far_for(job->field->isa, job->field->dim, job, tile);
}

/* A film that breaks in several places leaves nodes that are alone on their side, in a body that is
 * thinner than the merge gap. Their patches would keep them, and could make bubbles of them. A node
 * of a thin filament may be alone too, but the filament passes close by some neighbour. */
static bool is_sliver(const kg_field *field, const int node[3], const kg_nearest *found)
{
    const kg_patch *patch = found->patch;
    if (!patch || (patch->trust > 0 && patch_is_flat(patch)) ||
        2 * fabs(found->view.distance) >= patch_merge_gap(field, patch))
        return false;
    const int depth = field->dim == 3 ? 1 : 0;
    const kg_box around = {{node[0] - 1, node[1] - 1, node[2] - depth},
                           {node[0] + 1, node[1] + 1, node[2] + depth}};
    int at[3] = {around.first[0], around.first[1], around.first[2]};
    const double away = kg_value_at(field, node) < 0 ? 1 : -1;
    int alike = 0;
    do
        alike += !(away * kg_value_at(field, at) >= thinnest_film(field->h) * patch->unit);
    while (box_next(&around, at));
    return alike == 1;
}

/* For a point where phi is missing. From beyond a tip or a corner, a patch may be seen from behind.
 * But a value on the way to it, a few cells short, is on the point's own side. */
static double with_known_side(const kg_field *field, const kg_point *point, const kg_nearest *found)
{
    const kg_patch *patch = found->patch;
    const double distance = found->view.distance;
    if (found->trust == 1)
        return distance;
    double x[3];
    patch_locate(field, patch, point, x);
    for (int cells = 3; cells > 0; cells--) {
        const double t = positive(1 - cells * patch->unit / fabs(distance));
        kg_point there = patch_node(patch);
        for (int a = 0; a < 3; a++)
            there.offset[a] = x[a] * patch->unit + t * found->view.offset[a];
        const double phi = kg_value_at(field, kg_from_nearest_node(field, there).node);
        if (!isnan(phi))
            return copysign(distance, phi < 0 ? -1 : 1);
    }
    return distance;
}

/* The distance at a point, which is the node itself unless the interface `moves`. */
static double distance_at(const kg_field *field, const kg_point *point, bool moves,
                          const kg_nearest *found)
{
    double distance = found->view.distance;
    kg_point moved;
    if (moves)
        moved = kg_from_nearest_node(field, *point);
    const kg_point *near = moves ? &moved : point;
    const double phi = kg_value_at(field, near->node);
    if (found->broken)
        return distance;
    if (isnan(phi))
        return found->patch ? with_known_side(field, point, found) : NAN;

    if (moves && is_sliver(field, near->node, found))
        return (phi < 0 ? CLOSE : -CLOSE) * field->unit;
    if (found->trust < 1 && fabs(distance) < 2 * CLOSE * field->unit) {
        const double carried = kg_interpolated_distance(field, near);
        const double share = (1 - found->trust) * (1 - onset(fabs(distance) / field->unit, CLOSE));
        if (isfinite(carried) && share > 0)
            return (1 - share) * copysign(distance, carried) + share * carried;
    }

    return (distance < 0) == (phi < 0) && distance != 0
               ? distance
               : kg_with_side_of(field, phi, near, moves ? MISPLACED : 0, distance);
}

void kg_write_node(const kg_upkeep *job, const kg_point *point, const kg_departure *from,
                   const kg_nearest *found)
{
    const kg_field *field = job->field;
    if (job->carry != CARRY_NOTHING) {
        if (!(fabs(found->view.distance) <= job->width) || isnan(found->value))
            return;
        const bool wets = job->carry == CARRY_CURVATURE && field->walled;
        put(&job->output, point->node,
            wets ? found->value + kg_wall_force_at(field, point->node, field->reach).kappa
                 : found->value);
        return;
    }
    if (!found->patch && !found->broken && !from)
        return;
    double distance =
        distance_at(field, point, from && kg_dot(from->offset, from->offset) > 0, found);
    if (found->swelling != 0) /* adding zero could lose a zero's sign, and so its side */
        distance += found->swelling;
    if (!isnan(distance))
        put_distance(job, point->node, signbit(distance),
                     fabs(distance) * (from ? kg_departure_stretch(from, found->view.normal) : 1));
}
