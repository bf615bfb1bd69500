/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Quartic polynomials in a node's offsets (i, j, k) from the middle of a block. */
#ifndef KG_MODEL_POLYNOMIAL_H
#define KG_MODEL_POLYNOMIAL_H

#include "block.h"
#include "geometry.h"
#include "window.h"

enum { DEGREE = 4, TERMS_MAX = 35 };

typedef struct {
    double c[TERMS_MAX]; /* in the order of term_power() */
} kg_polynomial;

/* How many terms have a lower degree than this. */
KG_INLINE int terms_below(int dim, int degree)
{
    const int plane = degree * (degree + 1) / 2;
    return dim == 3 ? plane * (degree + 2) / 3 : plane;
}

KG_INLINE int term_count(int dim)
{
    return terms_below(dim, DEGREE + 1);
}

/* A term's power of the offset along an axis. Terms are sorted by degree. */
KG_INLINE int term_power(int dim, int term, int axis)
{
    /* clang-format off */
    static const unsigned char powers[2][3][TERMS_MAX] = {
        {{0, 1,0, 2,1,0, 3,2,1,0, 4,3,2,1,0},
         {0, 0,1, 0,1,2, 0,1,2,3, 0,1,2,3,4}},
        {{0, 1,0,0, 2,1,0,1,0,0, 3,2,1,0,2,1,0,1,0,0, 4,3,2,1,0,3,2,1,0,2,1,0,1,0,0},
         {0, 0,1,0, 0,1,2,0,1,0, 0,1,2,3,0,1,2,0,1,0, 0,1,2,3,4,0,1,2,3,0,1,2,0,1,0},
         {0, 0,0,1, 0,0,0,1,1,2, 0,0,0,0,1,1,1,2,2,3, 0,0,0,0,0,1,1,1,1,2,2,2,3,3,4}}};
    /* clang-format on */
    return powers[dim == 3][axis][term];
}

/* The polynomial that is 0 at the middle, with this gradient there, and the
 * same second derivative in every direction; in cell units. */
kg_polynomial kg_paraboloid(const kg_window *w, const double gradient[3], double bend);

/* residual = value - p, at every node of a block. */
void kg_polynomial_residuals(const kg_polynomial *p, const kg_window *w, const double *value,
                             double *residual);

/* Derivatives, in cell units, at the block's middle. */
kg_jet kg_polynomial_jet(const kg_polynomial *p, const kg_window *w);

/* The root sum of squares of the coefficients of one degree. */
double kg_polynomial_size(const kg_polynomial *p, int dim, int degree);

/* The same polynomial in offsets from a point `shift` nodes along an axis. */
kg_polynomial kg_polynomial_shifted(const kg_polynomial *p, int dim, int axis, double shift);

/* Its coefficients, constant first, on the line through the middle along an axis. */
void kg_polynomial_on_axis(const kg_polynomial *p, int dim, int axis, double line[DEGREE + 1]);

#endif
