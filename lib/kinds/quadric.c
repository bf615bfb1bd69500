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

KG_INLINE local in_frame(const kg_quadric *q, const double point[3])
{
    const double d[3] = {point[0] - q->origin[0], point[1] - q->origin[1], point[2] - q->origin[2]};
    return (local){kg_dot(q->frame[0], d), q->dim == 3 ? kg_dot(q->frame[1], d) : 0,
                   kg_dot(q->frame[2], d)};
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

void kg_quadric_add_terms(const kg_quadric *q, const double point[3], double weight,
                          double sum[QUADRIC_TERMS + 1])
{
    const local p = in_frame(q, point);
    const double zz = p.z * p.z / 2;
    const double terms[QUADRIC_TERMS + 1] = {[Q_1] = 1,
                                             [Q_X] = p.x,
                                             [Q_Y] = p.y,
                                             [Q_XX] = p.x * p.x / 2 + q->closing[0] * zz,
                                             [Q_XY] = p.x * p.y + q->closing[1] * zz,
                                             [Q_YY] = p.y * p.y / 2 + q->closing[2] * zz,
                                             [Q_XXX] = p.x * p.x * p.x,
                                             [Q_XXY] = p.x * p.x * p.y,
                                             [Q_XYY] = p.x * p.y * p.y,
                                             [Q_YYY] = p.y * p.y * p.y,
                                             [QUADRIC_TERMS] = p.z};
    for (int t = 0; t <= QUADRIC_TERMS; t++)
        sum[t] += weight * terms[t];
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
double kg_quadric_level(const kg_quadric *q, const double point[3])
{
    const local p = in_frame(q, point);
    const local k = bent(q, p);
    const double excess = k.x * k.x + k.y * k.y - closing_curvature(q) * (k.x * p.x + k.y * p.y);
    return value_at(q, p) - p.z * excess / 2;
}
