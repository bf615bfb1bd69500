/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What a scheme finds in a window, in the window's cell units. */
#ifndef KG_GEOMETRY_H
#define KG_GEOMETRY_H

#include "compiler.h"

#include <kinkgeom.h>
#include <math.h>
#include <stdbool.h>

typedef struct {
    double kappa;     /* the sum of the principal curvatures */
    double spread;    /* half their difference, not negative; 3D only */
    double normal[3]; /* of unit length, or zero */
    double fraction;  /* a crossing's place along its edge */
    double error;     /* one standard deviation of kappa */
    kg_scheme scheme;
    unsigned flags;
} kg_geometry;

/* Where nothing can be told, the interface could be as sharp as a cell. */
static const kg_geometry NO_GEOMETRY = {.error = 1, .flags = KG_FLAG_DEGENERATE};

/* First and second derivatives of phi at a point. Those along z are 0 in 2D. */
typedef struct {
    double gradient[3];
    double hessian[3][3];
} kg_jet;

/* n = grad phi / |grad phi| and kappa = div n. A vanishing gradient gives
 * zeros, flagged as degenerate. */
kg_geometry kg_geometry_of_jet(const kg_jet *jet, kg_scheme scheme);

/* (1 - t) a + t b, with the normal brought back to unit length. The error grows with their
 * disagreement. The scheme is that of the larger share; the flags are those of both. */
kg_geometry kg_geometry_mix(const kg_geometry *a, const kg_geometry *b, double t);

static inline double kg_dot(const double a[3], const double b[3])
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

KG_INLINE double dot_in(int dim, const double a[3], const double b[3])
{
    return dim == 3 ? kg_dot(a, b) : a[0] * b[0] + a[1] * b[1];
}

/* The length of what a vector has across a unit normal. */
KG_INLINE double size_across(int dim, const double v[3], const double normal[3])
{
    const double along = dot_in(dim, v, normal);
    return sqrt(fabs(dot_in(dim, v, v) - along * along));
}

/* The mean of the slopes on the two sides of a node, or the one that is not missing. */
static inline double mean_slope(double before, double after)
{
    const double mean = (before + after) / 2;
    const double one = isnan(before) ? after : before;
    return isnan(mean) ? one : mean;
}

/* In a window, a gradient this small is zero or the rounding error of zero. */
static inline bool kg_is_flat(const double gradient[3])
{
    return !(kg_dot(gradient, gradient) > 1e-28);
}

/* Scales v to unit length and returns the length it had. Zero stays zero. */
static inline double kg_normalise(double v[3])
{
    const double length = sqrt(kg_dot(v, v));
    KG_UNROLL
    for (int a = 0; a < 3; a++)
        v[a] = length > 0 ? v[a] / length : 0;
    return length;
}

/* kappa = (trace H - n . H . n) / |grad phi|, and the normal n. The gradient must not be flat. */
KG_INLINE double jet_curvature(int dim, const kg_jet *jet, double normal[3])
{
    const double slope = sqrt(dot_in(dim, jet->gradient, jet->gradient));
    KG_UNROLL
    for (int a = 0; a < 3; a++)
        normal[a] = a < dim ? jet->gradient[a] / slope : 0;
    double sum = 0;
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        sum += jet->hessian[a][a] - normal[a] * dot_in(dim, jet->hessian[a], normal);
    return sum / slope;
}

/* kg_geometry_of_jet() in the plane. */
KG_INLINE kg_geometry geometry_in_plane(const kg_jet *jet, kg_scheme scheme)
{
    if (kg_is_flat(jet->gradient))
        return (kg_geometry){.scheme = scheme, .flags = KG_FLAG_DEGENERATE};
    kg_geometry g = {.scheme = scheme};
    g.kappa = jet_curvature(2, jet, g.normal);
    g.spread = fabs(g.kappa) / 2;
    return g;
}

#endif
