/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A piece of surface that holds any plane, circle, cylinder or sphere exactly, however tight.
 *
 * In a frame (x, y, z) at a point of it, with z along the normal, it is the zero of
 * z + c . (1, x, x^2/2, x^3, y, xy, y^2/2, x^2 y, x y^2, y^3) + k z^2 / 2.
 * The closing curvature k is a mean of the principal ones, weighted by their squares. */
#ifndef KG_KINDS_QUADRIC_H
#define KG_KINDS_QUADRIC_H

#include "facet.h"
#include "window.h"

/* The first four terms serve 2D. */
enum { Q_1, Q_X, Q_XX, Q_XXX, Q_Y, Q_XY, Q_YY, Q_XXY, Q_XYY, Q_YYY, QUADRIC_TERMS };

typedef struct {
    int dim;
    double origin[3];
    double frame[3][3]; /* its rows are the directions of x, y and z */
    double c[QUADRIC_TERMS];
    double closing[3]; /* k = closing . (c[Q_XX], c[Q_XY], c[Q_YY]) */
} kg_quadric;

static inline int quadric_terms(int dim)
{
    return dim == 3 ? QUADRIC_TERMS : Q_Y;
}

/* The plane through a point, with a unit normal. */
kg_quadric kg_quadric_plane(int dim, const double origin[3], const double normal[3]);

/* The means of the terms over the facet of a cell with this centre, with k's share in them, and
 * then that of z itself. The facet's skewness is left out. */
void kg_quadric_terms(const kg_quadric *q, const double centre[3], const kg_facet *facet,
                      double mean[QUADRIC_TERMS + 1]);

/* The signed distance to a point, to first order, and the unit normal there. */
double kg_quadric_distance(const kg_quadric *q, const double point[3], double normal[3]);

/* The plane that touches the surface where it is closest to a point, ready to be fitted again. */
kg_quadric kg_quadric_tangent(const kg_quadric *q, const double point[3]);

/* A cubic whose level sets near the origin are parallel to the surface. */
double kg_quadric_level(const kg_quadric *q, const double point[3]);

/* Fills a window whose node lies at a point, with that level less a shift. */
void kg_quadric_fill(const kg_quadric *q, const double node[3], double shift, kg_window *w);

#endif
