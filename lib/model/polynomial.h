/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Quartic polynomials in the position relative to a window's node, in cell units. */
#ifndef KG_MODEL_POLYNOMIAL_H
#define KG_MODEL_POLYNOMIAL_H

#include "compiler.h"
#include "geometry.h"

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

/* A term's power of the position along an axis. Terms are sorted by degree. */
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

/* The term with these powers. */
KG_INLINE int term_of(int dim, int x, int y, int z)
{
    const int degree = x + y + z;
    return terms_below(dim, degree) + z * (2 * degree + 3 - z) / 2 + y;
}

/* A term times the position along an axis. */
KG_INLINE int term_times(int dim, int term, int axis)
{
    return term_of(dim, term_power(dim, term, 0) + (axis == 0),
                   term_power(dim, term, 1) + (axis == 1), term_power(dim, term, 2) + (axis == 2));
}

KG_INLINE int term_degree(int dim, int term)
{
    return term_power(dim, term, 0) + term_power(dim, term, 1) + term_power(dim, term, 2);
}

/* A coefficient's weight in the norm of its degree that no rotation changes. */
KG_INLINE double term_weight(int dim, int term)
{
    static const double FACTORIAL[DEGREE + 1] = {1, 1, 2, 6, 24};
    return FACTORIAL[term_power(dim, term, 0)] * FACTORIAL[term_power(dim, term, 1)] *
           FACTORIAL[term_power(dim, term, 2)] / FACTORIAL[term_degree(dim, term)];
}

/* The powers of a vector's components. */
typedef struct {
    double of[3][DEGREE + 1];
} power_table;

KG_INLINE power_table powers_of(const double v[3])
{
    power_table table;
    KG_UNROLL
    for (int a = 0; a < 3; a++) {
        table.of[a][0] = 1;
        KG_UNROLL
        for (int e = 1; e <= DEGREE; e++)
            table.of[a][e] = table.of[a][e - 1] * v[a];
    }
    return table;
}

/* A term at a point, differentiated along each of two axes that is not -1. */
KG_INLINE double monomial(int dim, int term, const power_table *at, int by, int and_by)
{
    const int factor = (by < 0 ? 1 : term_power(dim, term, by)) *
                       (and_by < 0 ? 1 : term_power(dim, term, and_by) - (by == and_by));
    double product = factor;
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        product *=
            factor != 0 ? at->of[a][term_power(dim, term, a) - (a == by) - (a == and_by)] : 1;
    return product;
}

/* The factor of these powers of y and z, at x. */
KG_INLINE double polynomial_line(int dim, const kg_polynomial *p, double x, int y, int z)
{
    double line = p->c[term_of(dim, DEGREE - z - y, y, z)];
    KG_UNROLL
    for (int power = DEGREE - z - y - 1; power >= 0; power--)
        line = line * x + p->c[term_of(dim, power, y, z)];
    return line;
}

/* By Horner's rule along each axis in turn. */
KG_INLINE double polynomial_value(int dim, const kg_polynomial *p, const double at[3])
{
    const int top_z = dim == 3 ? DEGREE : 0;
    double space = 0;
    KG_UNROLL
    for (int z = top_z; z >= 0; z--) {
        double plane = 0;
        KG_UNROLL
        for (int y = DEGREE - z; y >= 0; y--) {
            const double line = polynomial_line(dim, p, at[0], y, z);
            plane = y == DEGREE - z ? line : plane * at[1] + line;
        }
        space = z == top_z ? plane : space * at[2] + plane;
    }
    return space;
}

/* The value at a point, and the derivatives there. */
double kg_polynomial_at(const kg_polynomial *p, int dim, const double x[3], kg_jet *jet);

/* Its coefficients, constant first, in the fraction of an edge from the node along an axis. */
void kg_polynomial_on_edge(const kg_polynomial *p, int dim, int axis, double length,
                           double line[DEGREE + 1]);

#endif
