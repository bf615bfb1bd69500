/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The paper's steps, one at a time on a host's field. */
#include "field/field.h"
#include "paper/curvature.h"
#include "paper/direction.h"
#include "paper/trace.h"
#include "traps.h"

#include <kinkgeom/paper.h>

/* Enough for the quality of a node's neighbours. */
enum { QUALITY_RADIUS = 2 };

static kg_status window_of(const kg_field *field, int i, int j, int radius, kg_window *w)
{
    int position[3];
    const kg_status status = kg_field_locate(field, 2, (const int[2]){i, j}, position);
    if (status != KG_OK)
        return status;
    return field_is_plain(field) ? kg_field_copy(field, position, radius, field->unit, w)
                                 : KG_ERROR_SPLINE_FIELD;
}

static void put_point(const kg_field *field, vec2 point, double out[2])
{
    out[0] = point.x * field->unit;
    out[1] = point.y * field->unit;
}

static kg_status find_quality(const kg_field *field, int i, int j, double *quality)
{
    kg_window w;
    const kg_status status = quality ? window_of(field, i, j, QUALITY_RADIUS, &w) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    const double q = kg_quality(&w, 0, 0);
    if (isnan(q))
        return KG_ERROR_NOT_FINITE;
    *quality = q;
    return KG_OK;
}

kg_status kg_paper_quality(const kg_field *field, int i, int j, double *quality)
{
    const kg_traps traps = traps_hold();
    return traps_release(&traps, find_quality(field, i, j, quality));
}

static kg_status find_kink(const kg_field *field, int i, int j, int *near_kink)
{
    kg_window w;
    const kg_status status = near_kink ? window_of(field, i, j, QUALITY_RADIUS, &w) : KG_ERROR_NULL;
    if (status == KG_OK)
        *near_kink = kg_near_kink(&w, field->paper.eta);
    return status;
}

kg_status kg_paper_near_kink(const kg_field *field, int i, int j, int *near_kink)
{
    const kg_traps traps = traps_hold();
    return traps_release(&traps, find_kink(field, i, j, near_kink));
}

static kg_status find_direction(const kg_field *field, int i, int j, int direction[2],
                                int *undetermined)
{
    kg_window w;
    const kg_status status = direction ? window_of(field, i, j, QUALITY_RADIUS, &w) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    const kg_direction found = kg_direction_at(&w, field->paper.eta);
    direction[0] = found.side.i;
    direction[1] = found.side.j;
    if (undetermined)
        *undetermined = found.undetermined;
    return KG_OK;
}

kg_status kg_paper_direction(const kg_field *field, int i, int j, int direction[2],
                             int *undetermined)
{
    const kg_traps traps = traps_hold();
    return traps_release(&traps, find_direction(field, i, j, direction, undetermined));
}

/* The direction differences of `view`, a copy of the field that may show another array. */
static kg_status differentiate(const kg_field *field, kg_field view, int i, int j,
                               double gradient[2])
{
    int side[2];
    kg_status status = find_direction(field, i, j, side, NULL);
    if (status != KG_OK)
        return status;

    /* With these, the window's slope is just the factor that scaled its values. */
    view.outward = view.phi_slope = view.unit = 1;
    view.zero = 0;
    kg_window w;
    status = window_of(&view, i, j, QUALITY_RADIUS, &w);
    if (status != KG_OK)
        return status;
    const vec2 scaled = kg_difference(&w, (kg_offset){0, 0}, (kg_offset){side[0], side[1]});
    if (isnan(scaled.x) || isnan(scaled.y))
        return KG_ERROR_NOT_FINITE;
    gradient[0] = scaled.x / w.slope / field->unit;
    gradient[1] = scaled.y / w.slope / field->unit;
    return KG_OK;
}

kg_status kg_paper_gradient(const kg_field *field, int i, int j, double gradient[2])
{
    if (!field || !gradient)
        return KG_ERROR_NULL;
    const kg_traps traps = traps_hold();
    return traps_release(&traps, differentiate(field, *field, i, j, gradient));
}

kg_status kg_paper_gradient_of(const kg_field *field, int i, int j, const double *f,
                               const ptrdiff_t *strides, double gradient[2])
{
    if (!field || !gradient)
        return KG_ERROR_NULL;
    if (field->dim != 2)
        return KG_ERROR_DIMENSION;
    kg_field view = *field;
    kg_status status = kg_field_set_data(&view, f);
    if (status == KG_OK && strides)
        status = kg_field_set_strides(&view, strides);
    if (status != KG_OK)
        return status;
    const kg_traps traps = traps_hold();
    return traps_release(&traps, differentiate(field, view, i, j, gradient));
}

static kg_status locate(const kg_field *field, int i, int j, kg_window *w, kg_location *closest)
{
    const kg_status status = field ? window_of(field, i, j, field->reach, w) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    return kg_locate(w, closest) ? KG_OK : KG_ERROR_NO_INTERFACE;
}

static kg_status find_closest(const kg_field *field, int i, int j, double point[2])
{
    kg_window w;
    kg_location closest;
    const kg_status status = point ? locate(field, i, j, &w, &closest) : KG_ERROR_NULL;
    if (status == KG_OK)
        put_point(field, closest.point, point);
    return status;
}

kg_status kg_paper_locate(const kg_field *field, int i, int j, double point[2])
{
    const kg_traps traps = traps_hold();
    return traps_release(&traps, find_closest(field, i, j, point));
}

static kg_status find_points(const kg_field *field, int i, int j, double *points, int *count,
                             int *closed)
{
    kg_window w;
    kg_location closest;
    const kg_status status =
        points && count && closed ? locate(field, i, j, &w, &closest) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    kg_points found;
    kg_trace(&w, closest.edge, field->paper.mu, field->paper.points, &found);
    for (int k = 0; k < found.count; k++)
        put_point(field, found.at[k], &points[2 * k]);
    *count = found.count;
    *closed = found.winding != 0 && found.count > 1;
    return KG_OK;
}

kg_status kg_paper_trace(const kg_field *field, int i, int j, double *points, int *count,
                         int *closed)
{
    const kg_traps traps = traps_hold();
    return traps_release(&traps, find_points(field, i, j, points, count, closed));
}

static kg_status find_local_level_set(const kg_field *field, int i, int j, double local[9])
{
    kg_window w;
    const kg_status status =
        field && local ? window_of(field, i, j, field->reach, &w) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    kg_window found;
    if (!kg_local_level_set(&w, &field->paper, &found))
        return KG_ERROR_NO_INTERFACE;
    for (int k = 0; k < 9; k++)
        local[k] = window_at(&found, k % 3 - 1, k / 3 - 1) * field->unit;
    return KG_OK;
}

kg_status kg_paper_local_level_set(const kg_field *field, int i, int j, double local[9])
{
    const kg_traps traps = traps_hold();
    return traps_release(&traps, find_local_level_set(field, i, j, local));
}
