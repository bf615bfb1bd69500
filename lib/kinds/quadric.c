/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Evaluating a quadric, and moving its frame. */
#include "quadric.h"

#include "compiler.h"
#include "geometry.h"

#include <math.h>

/* Curvatures below this have no say in how the surface closes. */
static const double FLAT = 1e-3;

enum { PROJECTIONS = 4 };

kg_quadric kg_quadric_plane(int dim, const double origin[3], const double normal[3])
{
    const double *n = normal;
    kg_quadric q = {.dim = dim, .closing = {1.0 / (dim - 1), 0, dim == 3 ? 0.5 : 0}};
    double *x = q.frame[0];
    const bool upright = fabs(n[2]) > fabs(n[0]);
    x[0] = upright ? 0 : -n[1];
    x[1] = upright ? -n[2] : n[0];
    x[2] = upright ? n[1] : 0;
    kg_normalise(x);
    for (int a = 0; a < 3; a++) {
        q.origin[a] = origin[a];
        q.frame[1][a] = n[(a + 1) % 3] * x[(a + 2) % 3] - n[(a + 2) % 3] * x[(a + 1) % 3];
        q.frame[2][a] = n[a];
    }
    return q;
}

typedef struct {
    double x, y, z;
} local;

KG_INLINE local turned(const kg_quadric *q, const double v[3])
{
    return (local){kg_dot(q->frame[0], v), q->dim == 3 ? kg_dot(q->frame[1], v) : 0,
                   kg_dot(q->frame[2], v)};
}

KG_INLINE local in_frame(const kg_quadric *q, const double point[3])
{
    const double *o = q->origin;
    return turned(q, (const double[3]){point[0] - o[0], point[1] - o[1], point[2] - o[2]});
}

KG_INLINE double closing_curvature(const kg_quadric *q)
{
    return kg_dot(q->closing, (const double[3]){q->c[Q_XX], q->c[Q_XY], q->c[Q_YY]});
}

KG_INLINE double value_at(const kg_quadric *q, local p)
{
    const double *c = q->c;
    return c[Q_1] + p.z * (1 + closing_curvature(q) * p.z / 2) +
           p.x * (c[Q_X] + p.y * c[Q_XY] + p.x * (c[Q_XX] / 2 + p.x * c[Q_XXX] + p.y * c[Q_XXY])) +
           p.y * (c[Q_Y] + p.y * (c[Q_YY] / 2 + p.y * c[Q_YYY] + p.x * c[Q_XYY]));
}

void kg_quadric_terms(const kg_quadric *q, const double centre[3], const kg_facet *facet,
                      double mean[QUADRIC_TERMS + 1])
{
    const double *c = facet->centroid;
    const local p =
        in_frame(q, (const double[3]){centre[0] + c[0], centre[1] + c[1], centre[2] + c[2]});
    const local s = turned(q, facet->spread[0]);
    const local t = turned(q, facet->spread[1]);
    const double xx = s.x * s.x + t.x * t.x;
    const double xy = s.x * s.y + t.x * t.y;
    const double yy = s.y * s.y + t.y * t.y;
    const double half_z2 = (p.z * p.z + s.z * s.z + t.z * t.z) / 2;
    mean[Q_1] = 1;
    mean[Q_X] = p.x;
    mean[Q_Y] = p.y;
    mean[Q_XX] = (p.x * p.x + xx) / 2 + q->closing[0] * half_z2;
    mean[Q_XY] = p.x * p.y + xy + q->closing[1] * half_z2;
    mean[Q_YY] = (p.y * p.y + yy) / 2 + q->closing[2] * half_z2;
    mean[Q_XXX] = p.x * (p.x * p.x + 3 * xx);
    mean[Q_XXY] = p.y * (p.x * p.x + xx) + 2 * p.x * xy;
    mean[Q_XYY] = p.x * (p.y * p.y + yy) + 2 * p.y * xy;
    mean[Q_YYY] = p.y * (p.y * p.y + 3 * yy);
    mean[QUADRIC_TERMS] = p.z;
}

double kg_quadric_distance(const kg_quadric *q, const double point[3], double normal[3])
{
    const local p = in_frame(q, point);
    const double *c = q->c;
    const local slope = {c[Q_X] + p.x * (c[Q_XX] + 3 * p.x * c[Q_XXX] + 2 * p.y * c[Q_XXY]) +
                             p.y * (c[Q_XY] + p.y * c[Q_XYY]),
                         c[Q_Y] + p.y * (c[Q_YY] + 3 * p.y * c[Q_YYY] + 2 * p.x * c[Q_XYY]) +
                             p.x * (c[Q_XY] + p.x * c[Q_XXY]),
                         1 + closing_curvature(q) * p.z};
    for (int a = 0; a < 3; a++)
        normal[a] = slope.x * q->frame[0][a] + slope.y * q->frame[1][a] + slope.z * q->frame[2][a];
    return value_at(q, p) / kg_normalise(normal);
}

/* The matrix K of curvatures, applied to a vector's part along the surface. */
KG_INLINE local bent(const kg_quadric *q, local v)
{
    return (local){q->c[Q_XX] * v.x + q->c[Q_XY] * v.y, q->c[Q_XY] * v.x + q->c[Q_YY] * v.y, 0};
}

kg_quadric kg_quadric_tangent(const kg_quadric *q, const double point[3])
{
    double foot[3] = {q->origin[0], q->origin[1], q->origin[2]};
    double n[3];
    for (int pass = 0; pass < PROJECTIONS; pass++) {
        const double off = kg_quadric_distance(q, foot, n);
        const double to[3] = {point[0] - foot[0], point[1] - foot[1], point[2] - foot[2]};
        const double height = kg_dot(to, n);
        const double slide = 1 / (1 + fabs(height * closing_curvature(q)));
        for (int a = 0; a < 3; a++)
            foot[a] += slide * (to[a] - height * n[a]) - off * n[a];
    }
    kg_quadric_distance(q, foot, n);
    kg_quadric next = kg_quadric_plane(q->dim, foot, n);
    if (q->dim == 2)
        return next;

    /* K^2 over its trace, in the new frame. */
    local k[2];
    for (int e = 0; e < 2; e++)
        k[e] = bent(
            q, (local){kg_dot(next.frame[e], q->frame[0]), kg_dot(next.frame[e], q->frame[1]), 0});
    const double xx = k[0].x * k[0].x + k[0].y * k[0].y + FLAT * FLAT;
    const double yy = k[1].x * k[1].x + k[1].y * k[1].y + FLAT * FLAT;
    next.closing[0] = xx / (xx + yy);
    next.closing[1] = 2 * (k[0].x * k[1].x + k[0].y * k[1].y) / (xx + yy);
    next.closing[2] = yy / (xx + yy);
    return next;
}

/* Each principal curvature falls off along the normal by its own square, not by k's. */
KG_INLINE double level_at(const kg_quadric *q, local p)
{
    const local k = bent(q, p);
    const double excess = k.x * k.x + k.y * k.y - closing_curvature(q) * (k.x * p.x + k.y * p.y);
    return value_at(q, p) - p.z * excess / 2;
}

double kg_quadric_level(const kg_quadric *q, const double point[3])
{
    return level_at(q, in_frame(q, point));
}

KG_INLINE void fill(int dim, const kg_quadric *restrict q, const double *node, double shift,
                    kg_window *restrict w)
{
    const int depth = dim == 3 ? w->radius : 0;
    for (int k = -depth; k <= depth; k++) {
        for (int j = -w->radius; j <= w->radius; j++) {
            const local middle =
                in_frame(q, (const double[3]){node[0], node[1] + window_position(w, 1, j),
                                              node[2] + window_position(w, 2, k)});
            double *row = w->value + window_index(-WINDOW_RADIUS, j, k);
            KG_VECTOR
            for (int i = 0; i < WINDOW_ROW; i++) {
                const double x = w->x[0][i];
                const local p = {middle.x + x * q->frame[0][0],
                                 dim == 3 ? middle.y + x * q->frame[1][0] : 0,
                                 middle.z + x * q->frame[2][0]};
                row[i] = level_at(q, p) - shift;
            }
        }
    }
    kg_window_pad(w);
}

KG_SPECIALISE_LANES(fill, (const kg_quadric *q, const double *node, double shift, kg_window *w),
                    (q, node, shift, w))

void kg_quadric_fill(const kg_quadric *q, const double node[3], double shift, kg_window *w)
{
    fill_for(w->isa, w->dim, q, node, shift, w);
}
