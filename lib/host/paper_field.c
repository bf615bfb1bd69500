/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The paper's settings, and its steps one at a time on a host's field. */
#include "field.h"
#include "paper/curvature.h"
#include "paper/direction.h"
#include "paper/trace.h"

#include <float.h>
#include <kinkgeom/paper.h>

/* Closer points make chords of rounding error; farther ones outrun the reach. */
static const double LEAST_MU = 0.01;
static const double GREATEST_MU = 2;

/* Enough for the quality of a node's neighbours. */
enum { QUALITY_RADIUS = 2 };

static kg_status check_setting(const kg_field *field, double value, double least, double most)
{
    if (!field)
        return KG_ERROR_NULL;
    return value >= least && value <= most ? KG_OK : KG_ERROR_SETTING;
}

kg_status kg_paper_set_eta(kg_field *field, double eta)
{
    const kg_status status = check_setting(field, eta, DBL_TRUE_MIN, DBL_MAX);
    if (status == KG_OK)
        field->paper.eta = eta;
    return status;
}

kg_status kg_paper_set_mu(kg_field *field, double mu)
{
    const kg_status status = check_setting(field, mu, LEAST_MU, GREATEST_MU);
    if (status == KG_OK)
        field->paper.mu = mu;
    return status;
}

kg_status kg_paper_set_points(kg_field *field, int n)
{
    const kg_status status = check_setting(field, n, 3, KG_PAPER_MAX_POINTS);
    if (status == KG_OK)
        field->paper.points = n;
    return status;
}

kg_status kg_paper_set_slope(kg_field *field, double slope)
{
    const kg_status status = check_setting(field, slope, DBL_TRUE_MIN, DBL_MAX);
    if (status == KG_OK)
        field->phi_slope = slope;
    return status;
}

static kg_status window_of(const kg_field *field, int i, int j, int radius, kg_window *w)
{
    int position[3];
    const kg_status status = kg_field_locate(field, 2, (const int[2]){i, j}, position);
    return status == KG_OK ? kg_field_gather(field, position, radius, w) : status;
}

static void put_point(const kg_field *field, vec2 point, double out[2])
{
    out[0] = point.x * field->unit;
    out[1] = point.y * field->unit;
}

kg_status kg_paper_quality(const kg_field *field, int i, int j, double *quality)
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

kg_status kg_paper_near_kink(const kg_field *field, int i, int j, int *near_kink)
{
    kg_window w;
    const kg_status status = near_kink ? window_of(field, i, j, QUALITY_RADIUS, &w) : KG_ERROR_NULL;
    if (status == KG_OK)
        *near_kink = kg_near_kink(&w, field->paper.eta);
    return status;
}

kg_status kg_paper_direction(const kg_field *field, int i, int j, int direction[2],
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

/* The direction differences of `view`, a copy of the field that may show another array. */
static kg_status differentiate(const kg_field *field, kg_field view, int i, int j,
                               double gradient[2])
{
    int side[2];
    kg_status status = kg_paper_direction(field, i, j, side, NULL);
    if (status != KG_OK)
        return status;

    /* With these, the window's slope is just the factor that scaled its values. */
    view.sign = view.phi_slope = view.unit = 1;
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
    return field && gradient ? differentiate(field, *field, i, j, gradient) : KG_ERROR_NULL;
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
    return status == KG_OK ? differentiate(field, view, i, j, gradient) : status;
}

static kg_status locate(const kg_field *field, int i, int j, kg_window *w, kg_location *closest)
{
    const kg_status status = field ? window_of(field, i, j, field->reach, w) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    return kg_locate(w, closest) ? KG_OK : KG_ERROR_NO_INTERFACE;
}

kg_status kg_paper_locate(const kg_field *field, int i, int j, double point[2])
{
    kg_window w;
    kg_location closest;
    const kg_status status = point ? locate(field, i, j, &w, &closest) : KG_ERROR_NULL;
    if (status == KG_OK)
        put_point(field, closest.point, point);
    return status;
}

kg_status kg_paper_trace(const kg_field *field, int i, int j, double *points, int *count,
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

kg_status kg_paper_local_level_set(const kg_field *field, int i, int j, double local[9])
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
