/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The distance to each kind of shape. */
#include "shape.h"

#include "curve.h"

#include <stdbool.h>

static bool is_parametric(shape_kind kind)
{
    return kind == SHAPE_ELLIPSE || kind == SHAPE_LOBED || kind == SHAPE_HORSESHOE;
}

shape shape_make(shape_kind kind, double a, double b, double c)
{
    shape body = {.kind = kind, .a = a, .b = b, .c = c};
    if (is_parametric(kind))
        curve_sample(&body);
    return body;
}

vector shape_point(const shape *body, double t, double latitude)
{
    const vector e = plus(polar(cos(latitude), t), times(sin(latitude), IDENTITY.z));
    switch (body->kind) {
    case SHAPE_PLANE:
        return IDENTITY.origin;
    case SHAPE_DISC:
        return polar(body->a, t);
    case SHAPE_SPHERE:
        return times(body->a, e);
    case SHAPE_ELLIPSOID:
        return (vector){body->a * e.x, body->b * e.y, body->c * e.z};
    case SHAPE_TORUS:
        return plus(polar(body->a, t), times(body->b, e));
    default:
        return curve_point(body, t);
    }
}

/* Of a ball about the origin, at whose centre any normal will do. */
static probe round_probe(vector p, double radius, int dimension)
{
    const double r = length(p);
    return (probe){r - radius, r > 0 ? unit(p) : IDENTITY.x, {1 / r, dimension == 3 ? 1 / r : 0}};
}

static probe torus_probe(const shape *torus, vector p)
{
    const double r = hypot(p.x, p.y);
    const vector out = r > 0 ? (vector){p.x / r, p.y / r, 0} : IDENTITY.x;
    probe at = round_probe(minus(p, times(torus->a, out)), torus->b, 2);
    at.principal[1] = dot(at.normal, out) / r;
    return at;
}

static vector divided(vector a, vector b)
{
    return (vector){a.x / b.x, a.y / b.y, a.z / b.z};
}

/* The foot is p_i a_i^2 / (a_i^2 + s), for the one s > -c^2 that puts it on the
 * surface. That condition is convex in u = s + c^2, so Newton's method rises to
 * it from below. */
static probe ellipsoid_probe(const shape *body, vector p)
{
    /* Lifting p off the plane z = 0, which holds the medial surface, keeps u positive. */
    p.z = copysign(fmax(fabs(p.z), 1e-30), p.z);
    const vector squares = {body->a * body->a, body->b * body->b, body->c * body->c};
    const vector excess = {squares.x - squares.z, squares.y - squares.z, 0};
    const vector scaled = {body->a * p.x, body->b * p.y, body->c * p.z};
    double u = fmax(fabs(scaled.z), fmax(fabs(scaled.x) - excess.x, fabs(scaled.y) - excess.y));
    for (int iteration = 0; iteration < 200; iteration++) {
        const vector shifted = plus(excess, (vector){u, u, u});
        const vector q = divided(scaled, shifted);
        const double step = (dot(q, q) - 1) / (2 * dot(q, divided(q, shifted)));
        u += step;
        if (step < 1e-14 * u)
            break;
    }
    /* The shape operator is the tangential part of diag(1 / a_i^2) / |gradient|. */
    const vector gradient = divided(p, plus(excess, (vector){u, u, u}));
    const double size = length(gradient);
    const pose frame = pose_along(p, unit(gradient), 0);
    const double yy = dot(frame.y, divided(frame.y, squares)) / size;
    const double yz = dot(frame.y, divided(frame.z, squares)) / size;
    const double zz = dot(frame.z, divided(frame.z, squares)) / size;
    const double spread = hypot((yy - zz) / 2, yz);
    return probe_off((u - squares.z) * size, frame.x, (yy + zz) / 2 + spread,
                     (yy + zz) / 2 - spread);
}

probe shape_probe(const shape *body, vector p)
{
    switch (body->kind) {
    case SHAPE_PLANE:
        return (probe){p.x, IDENTITY.x, {0, 0}};
    case SHAPE_DISC:
        return round_probe((vector){p.x, p.y, 0}, body->a, 2);
    case SHAPE_SPHERE:
        return round_probe(p, body->a, 3);
    case SHAPE_ELLIPSOID:
        return ellipsoid_probe(body, p);
    case SHAPE_TORUS:
        return torus_probe(body, p);
    default:
        return curve_probe(body, p);
    }
}
