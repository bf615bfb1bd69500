/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Curves and surfaces whose signed distance, normal and curvature are known to
 * rounding. A curve lies in the plane z = 0 and is a cylinder in space. */
#ifndef KG_ACCURACY_SHAPE_H
#define KG_ACCURACY_SHAPE_H

#include "space.h"

typedef enum {
    SHAPE_PLANE,     /* inside is x < 0 */
    SHAPE_DISC,      /* of radius a */
    SHAPE_ELLIPSE,   /* of semi-axes a and b */
    SHAPE_LOBED,     /* r = a + b cos(c t) */
    SHAPE_HORSESHOE, /* the half y > 0 of r = a + b cos t, angle = c sin t */
    SHAPE_SPHERE,    /* of radius a */
    SHAPE_ELLIPSOID, /* of semi-axes a >= b >= c */
    SHAPE_TORUS      /* a tube of radius b round a circle of radius a about the z axis */
} shape_kind;

/* Enough for the nearest sample to lie next to the nearest point. */
enum { CURVE_SAMPLES = 96 };

typedef struct {
    shape_kind kind;
    double a, b, c;
    vector samples[CURVE_SAMPLES]; /* of a parametric curve, evenly spaced in t */
} shape;

/* The distance function at one point, and the level set through that point. */
typedef struct {
    double distance;
    vector normal;
    double principal[2]; /* in no order; a curve's is the first */
} probe;

shape shape_make(shape_kind kind, double a, double b, double c);

/* The point of the shape with the angles t and, on a surface, latitude. */
vector shape_point(const shape *body, double t, double latitude);

probe shape_probe(const shape *body, vector p);

static inline double probe_curvature(probe at)
{
    return at.principal[0] + at.principal[1];
}

/* The probe at a distance from a point with this normal and these curvatures. */
static inline probe probe_off(double distance, vector normal, double first, double second)
{
    return (probe){
        distance, normal, {first / (1 + first * distance), second / (1 + second * distance)}};
}

#endif
