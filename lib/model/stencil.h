/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fourth-order stencil, for nodes where phi is smooth, and the test of that.
 *
 * It reads a star: the node, and two neighbours each way along every axis and
 * every face diagonal. The fourth differences along those lines correct the
 * second ones, and also show a kink: they are of order (h/R)^3 on a smooth
 * sheet, and of the order of the overlap when a line reaches another sheet.
 *
 * Nearly all nodes end here, so it is inline and free of branches. With `dim`
 * a constant the loops unroll, and a loop over many stars vectorises. */
#ifndef KG_MODEL_STENCIL_H
#define KG_MODEL_STENCIL_H

#include "compiler.h"
#include "geometry.h"
#include "ramp.h"
#include "window.h"

#include <float.h>
#include <math.h>

/* The roughness allowed to a smooth sheet with Hessian H is a floor, plus a
 * multiple of |H|^3, up to a cap. More lets in the tips of kinks; less sends
 * smooth nodes to the fit, which costs fifty times as much. */
static const double LEAST_ALLOWANCE = 1e-4;
static const double ALLOWANCE_PER_BEND3 = 6;
static const double MOST_ALLOWANCE = 0.01;

/* The normal is less sensitive: this roughness turns it by a few hundredths of a degree. */
static const double NORMAL_ALLOWANCE = 0.004;

/* A solver's smooth errors pass for shape, but phi's slope then varies, and an exact distance's
 * does not. They harm the curvature by these multiples of that variation, or at most of the
 * roughness. */
static const double ERROR_PER_STEEPENING = 25;
static const double ERROR_PER_ROUGHNESS = 0.85;

enum { STAR_RADIUS = 2, STAR_SIZE_MAX = 37 };

/* The axes come first in each plane, so that the first 4 lines serve 2D. */
static const int STAR_LINE[9][3] = {{1, 0, 0}, {0, 1, 0},  {1, 1, 0}, {1, -1, 0}, {0, 0, 1},
                                    {1, 0, 1}, {1, 0, -1}, {0, 1, 1}, {0, 1, -1}};
static const int STAR_AXIS[3] = {0, 1, 4};     /* the line along each axis */
static const int STAR_DIAGONAL[3] = {2, 5, 7}; /* the first of two lines in planes 01, 02, 12 */
static const int STAR_STEP[4] = {-1, 1, -2, 2};

KG_INLINE int star_size(int dim)
{
    return 1 + 4 * dim * dim;
}

/* The offset of a star's value m from its node, along an axis. */
KG_INLINE int star_offset(int m, int axis)
{
    return m == 0 ? 0 : STAR_STEP[(m - 1) % 4] * STAR_LINE[(m - 1) / 4][axis];
}

typedef struct {
    double first, second, third, fourth;
} line_differences;

KG_INLINE line_differences differences(const double *star, ptrdiff_t step, int line)
{
    const double *v = star + (1 + 4 * line) * step;
    const double near = (v[0] + v[step]) - 2 * star[0];
    const double far = (v[2 * step] + v[3 * step]) - 2 * star[0];
    const double fourth = far - 4 * near;
    const double first = (v[step] - v[0]) / 2;
    const double third = (v[3 * step] - v[2 * step]) / 2 - 2 * first;
    return (line_differences){first - third * (1.0 / 6), near - fourth * (1.0 / 12), third, fourth};
}

/* Kinks or cut-off values at both ends of a line can cancel in its fourth difference, but then
 * not in its third. That is of a lower order on a sheet, so it counts squared. */
KG_INLINE double line_roughness2(line_differences line, double per_fourth, double per_third)
{
    const double fourth = line.fourth * per_fourth;
    const double third2 = (line.third * per_third) * (line.third * per_third);
    return fourth * fourth + third2 * third2;
}

typedef struct {
    kg_jet jet;       /* of phi / |grad phi|: its gradient is the normal */
    double kappa;     /* in cell units */
    double error;     /* of kappa */
    double slope2;    /* |grad phi|^2 */
    double bend2;     /* the sum of the squares of the Hessian's entries */
    double roughness; /* the root sum of squares of the fourth differences of phi / |grad phi| */
    double allowance; /* the roughness that a smooth sheet of this curvature may have */
} kg_stencil;

/* Value m of the star is star[m * step]. per_h holds the inverse spacings. If
 * a value is not finite, or the gradient is zero, the roughness is NaN or Inf. */
KG_INLINE kg_stencil stencil_apply(int dim, const double *star, ptrdiff_t step,
                                   const double per_h[3])
{
    kg_stencil s = {0};
    line_differences axis[3];
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        axis[a] = differences(star, step, STAR_AXIS[a]);
        s.jet.gradient[a] = axis[a].first * per_h[a];
        s.slope2 += s.jet.gradient[a] * s.jet.gradient[a];
    }
    const double per_slope = 1 / sqrt(s.slope2);

    double(*hessian)[3] = s.jet.hessian;
    double rough2 = 0;
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const double unit = per_slope * (per_h[a] * per_h[a]);
        s.jet.gradient[a] *= per_slope;
        hessian[a][a] = axis[a].second * unit;
        rough2 += line_roughness2(axis[a], unit, 2 * per_slope * per_h[a]);
        KG_UNROLL
        for (int b = 0; b < dim; b++) {
            if (b >= a) /* KG_VECTOR needs fixed bounds */
                continue;
            const line_differences up = differences(star, step, STAR_DIAGONAL[a + b - 1]);
            const line_differences down = differences(star, step, STAR_DIAGONAL[a + b - 1] + 1);
            const double mixed = per_slope * (per_h[a] * per_h[b] / 4);
            hessian[a][b] = hessian[b][a] = (up.second - down.second) * mixed;
            rough2 += line_roughness2(up, mixed, mixed) + line_roughness2(down, mixed, mixed);
        }
    }

    /* kappa = trace H - n . H . n */
    const double *n = s.jet.gradient;
    double steepening[3]; /* H . n, which a distance lacks */
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        steepening[a] = dot_in(dim, hessian[a], n);
        s.kappa += hessian[a][a] * (1 - n[a] * n[a]);
        s.bend2 += hessian[a][a] * hessian[a][a];
        KG_UNROLL
        for (int b = 0; b < dim; b++) {
            if (b >= a) /* KG_VECTOR needs fixed bounds */
                continue;
            s.kappa -= 2 * hessian[a][b] * (n[a] * n[b]);
            s.bend2 += 2 * hessian[a][b] * hessian[a][b];
        }
    }
    s.roughness = sqrt(rough2);
    const double shapely = ALLOWANCE_PER_BEND3 * s.bend2 * sqrt(s.bend2);
    s.allowance = lesser(LEAST_ALLOWANCE + shapely, MOST_ALLOWANCE);

    /* Steepening counts as far as it exceeds what the differences themselves make on a ball. Their
     * own error is two orders above the roughness. */
    const double steep2 = dot_in(dim, steepening, steepening);
    const double own = shapely * s.bend2;
    const double disturbed = sqrt(steep2) * steep2 / (steep2 + 2 * own * own + DBL_MIN);
    s.error = lesser(ERROR_PER_STEEPENING * disturbed, ERROR_PER_ROUGHNESS * s.roughness) +
              ERROR_PER_ROUGHNESS / 4 * s.roughness * s.bend2;
    return s;
}

/* True if it has no say at all in the curvature, nor in the normal if that is wanted. */
KG_INLINE bool stencil_fails(const kg_stencil *s, bool normal)
{
    return s->roughness > 2 * greater(s->allowance, normal ? NORMAL_ALLOWANCE : 0);
}

/* At the node with this offset in a window's values. Its star must lie within the radius, unless
 * the window is padded. */
kg_stencil kg_stencil_in(const kg_window *w, int offset);

static inline kg_geometry stencil_geometry(const kg_stencil *s)
{
    kg_geometry g = kg_geometry_of_jet(&s->jet, KG_SCHEME_STENCIL);
    g.kappa = s->kappa;
    g.error = s->error;
    for (int a = 0; a < 3; a++)
        g.normal[a] = s->jet.gradient[a];
    return g;
}

#endif
