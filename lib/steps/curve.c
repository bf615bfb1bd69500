/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The paper's steps that need no field: splines, roots and interpolation.
 * The caller's points are brought to the size that the geometry expects. */
#include "paper/distance.h"
#include "paper/sturm.h"
#include "traps.h"

#include <kinkgeom/paper.h>
#include <stdbool.h>

_Static_assert(KG_PAPER_MAX_POINTS == SPLINE_MAX_POINTS, "the public bound is the spline's");

/* Lengths this far apart in size have squares that still are ordinary numbers. */
static const double GREATEST_RATIO = 1e100;

/* A spline in a frame of its own, where the first point is 0 and the farthest about 1. */
typedef struct {
    vec2 origin;
    double unit;
    kg_spline spline;
} framed_spline;

static bool all_finite(const double *values, int count)
{
    for (int k = 0; k < count; k++)
        if (!isfinite(values[k]))
            return false;
    return true;
}

static vec2 into_frame(const framed_spline *f, const double x[2])
{
    return (vec2){(x[0] - f->origin.x) / f->unit, (x[1] - f->origin.y) / f->unit};
}

static kg_status fit(int count, const double *points, int closed, framed_spline *f)
{
    if (!points)
        return KG_ERROR_NULL;
    if (count < (closed ? 3 : 2) || count > KG_PAPER_MAX_POINTS)
        return KG_ERROR_SETTING;
    if (!all_finite(points, 2 * count))
        return KG_ERROR_NOT_FINITE;

    f->origin = (vec2){points[0], points[1]};
    f->unit = 0;
    for (int k = 2; k < 2 * count; k++)
        f->unit = fmax(f->unit, fabs(points[k] - points[k % 2]));
    if (isinf(f->unit))
        return KG_ERROR_OVERFLOW;

    /* Beyond one point, only whether the winding is 0 matters. */
    kg_points framed = {.count = count, .winding = closed != 0};
    for (int k = 0; k < count; k++)
        framed.at[k] = into_frame(f, &points[2 * k]);
    for (int k = closed ? 0 : 1; k < count; k++) {
        const vec2 chord = vec2_sub(framed.at[k], framed.at[(k + count - 1) % count]);
        if (!(vec2_norm(chord) * GREATEST_RATIO > 1))
            return KG_ERROR_SPACING;
    }
    kg_spline_fit(&framed, &f->spline);
    return KG_OK;
}

/* The segment that holds a share s of the chords' length, and the parameter within it. */
static const kg_segment *segment_at(const kg_spline *spline, double s, double *t)
{
    double total = 0;
    for (int k = 0; k < spline->segments; k++)
        total += spline->segment[k].length;
    double along = s * total;
    int k = 0;
    for (; k < spline->segments - 1 && along > spline->segment[k].length; k++)
        along -= spline->segment[k].length;
    *t = fmin(along / spline->segment[k].length, 1);
    return &spline->segment[k];
}

static kg_status find_point(int count, const double *points, int closed, double s, double point[2],
                            double tangent[2])
{
    framed_spline f;
    const kg_status status = point ? fit(count, points, closed, &f) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    if (!(s >= 0 && s <= 1))
        return KG_ERROR_SETTING;

    double t;
    const kg_segment *segment = segment_at(&f.spline, s, &t);
    const vec2 at = vec2_add(f.origin, vec2_scale(f.unit, kg_segment_point(segment, t)));
    point[0] = at.x;
    point[1] = at.y;
    if (tangent) {
        const vec2 derivative = kg_segment_tangent(segment, t);
        tangent[0] = derivative.x;
        tangent[1] = derivative.y;
    }
    return KG_OK;
}

kg_status kg_paper_spline_point(int count, const double *points, int closed, double s,
                                double point[2], double tangent[2])
{
    const kg_traps traps = traps_hold();
    return traps_release(&traps, find_point(count, points, closed, s, point, tangent));
}

static kg_status find_distance(int count, const double *points, int closed, const double x[2],
                               double *distance)
{
    framed_spline f;
    const kg_status status = x && distance ? fit(count, points, closed, &f) : KG_ERROR_NULL;
    if (status != KG_OK)
        return status;
    if (!all_finite(x, 2))
        return KG_ERROR_NOT_FINITE;
    const vec2 framed = into_frame(&f, x);
    if (vec2_norm(framed) > GREATEST_RATIO)
        return KG_ERROR_OVERFLOW;
    *distance = f.unit * kg_spline_distance(&f.spline, framed);
    return KG_OK;
}

kg_status kg_paper_spline_distance(int count, const double *points, int closed, const double x[2],
                                   double *distance)
{
    const kg_traps traps = traps_hold();
    return traps_release(&traps, find_distance(count, points, closed, x, distance));
}

kg_status kg_paper_roots(const double c[6], double roots[5], int *count)
{
    if (!c || !roots || !count)
        return KG_ERROR_NULL;
    if (!all_finite(c, STURM_DEGREE + 1))
        return KG_ERROR_NOT_FINITE;
    const kg_traps traps = traps_hold();
    *count = kg_sturm_roots(c, roots);
    return traps_release(&traps, KG_OK);
}

kg_status kg_paper_interpolate(double phi0, double phi1, double value0, double value1,
                               double *value)
{
    if (!value)
        return KG_ERROR_NULL;
    if (!all_finite((const double[]){phi0, phi1, value0, value1}, 4))
        return KG_ERROR_NOT_FINITE;
    if (fmin(phi0, phi1) > 0 || fmax(phi0, phi1) < 0 || phi0 == phi1)
        return KG_ERROR_NO_CROSSING;
    /* Dividing first keeps the sum from overflowing. */
    const double size = fmax(fabs(phi0), fabs(phi1));
    const double theta = fabs(phi0) / size / (fabs(phi0) / size + fabs(phi1) / size);
    *value = (1 - theta) * value0 + theta * value1;
    return KG_OK;
}
