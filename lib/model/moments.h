/* SPDX-License-Identifier: GPL-3.0-or-later */
/* From a block to its moments, and from a polynomial to a block. On a grid both go one
 * axis at a time, as products of small matrices. Inline, for each version of the fit. */
#ifndef KG_MODEL_MOMENTS_H
#define KG_MODEL_MOMENTS_H

#include "block.h"
#include "polynomial.h"

enum { TOP_POWER = 2 * DEGREE, POWERS = 12 }; /* those up to the top, in whole vectors */

#define SQUARE(x) ((x) * (x))
#define FOUR_POWERS(first, x) (first), (first) * (x), (first)*SQUARE(x), (first)*SQUARE(x) * (x)
#define POWERS_OF(x)                                                                               \
    {                                                                                              \
        FOUR_POWERS(1, x), FOUR_POWERS(SQUARE(SQUARE(x)), x), SQUARE(SQUARE(SQUARE(x)))            \
    }

typedef struct {
    double of[POWERS];
} kg_powers;

/* The powers of the positions of a block's layers, along each axis. */
typedef struct {
    const kg_powers *along[3];
    kg_powers own[3][WINDOW_ROW]; /* for an axis whose steps are not 1 */
} kg_layers;

/* The sums of f x^a y^b z^c, as [c][b][a]. */
typedef struct {
    _Alignas(32) double of[TOP_POWER + 1][TOP_POWER + 1][POWERS];
} kg_moments;

KG_INLINE void layers_of(kg_block b, const kg_window *w, kg_layers *layers)
{
    _Alignas(32) static const kg_powers WHOLE[WINDOW_ROW] = {
        {POWERS_OF(-6)}, {POWERS_OF(-5)}, {POWERS_OF(-4)}, {POWERS_OF(-3)}, {POWERS_OF(-2)},
        {POWERS_OF(-1)}, {POWERS_OF(0)},  {POWERS_OF(1)},  {POWERS_OF(2)},  {POWERS_OF(3)},
        {POWERS_OF(4)},  {POWERS_OF(5)},  {POWERS_OF(6)}};
    for (int a = 0; a < b.dim; a++) {
        const bool whole = w->h[a] == 1 && !w->uneven;
        layers->along[a] = whole ? WHOLE + WINDOW_RADIUS - b.radius : layers->own[a];
        for (int m = 0; !whole && m < block_layers(b); m++) {
            const double x = window_position(w, a, m - b.radius);
            layers->own[a][m] = (kg_powers){POWERS_OF(x)};
        }
    }
}

/* Entry (i, j) is at[i * down + j * across]. */
typedef struct {
    const double *at;
    int down, across;
} matrix;

/* out = a b, where a is rows by inner and b is inner by width. The rows of b and out are runs of
 * whole vectors, these steps apart. */
KG_INLINE void multiply(int rows, int inner, int width, matrix a, const double *b, int b_step,
                        double *out, int out_step)
{
    KG_ROLLED
    for (int m = 0; m < width; m += LANES) {
        kg_lanes sum[WINDOW_ROW] = {0};
        KG_ROLLED
        for (int j = 0; j < inner; j++) {
            KG_UNROLL
            for (int i = 0; i < rows; i++)
                lanes_add(&sum[i], a.at[i * a.down + j * a.across], b + j * b_step + m);
        }
        KG_UNROLL
        for (int i = 0; i < rows; i++)
            *(kg_lanes *)(out + i * out_step + m) = sum[i];
    }
}

/* The moments with a + b + c <= top. `planes` has room for top + 1 of the block's. */
KG_INLINE void moments_of(kg_block b, const kg_layers *layers, const double *f, int top,
                          double *planes, kg_moments *out)
{
    const int n = block_layers(b);
    const int row = block_row(b);
    const int plane = block_plane(b);
    if (b.dim == 3)
        multiply(top + 1, n, plane, (matrix){layers->along[2]->of, 1, POWERS}, f, plane, planes,
                 plane);
    const int top_z = b.dim == 3 ? top : 0;
    KG_UNROLL
    for (int z = 0; z <= top_z; z++) {
        _Alignas(32) double rows[(TOP_POWER + 1) * BLOCK_ROW_MAX];
        multiply(top + 1 - z, n, row, (matrix){layers->along[1]->of, 1, POWERS},
                 b.dim == 3 ? planes + z * plane : f, row, rows, row);
        KG_UNROLL
        for (int x = 0; x <= top - z; x += LANES)
            multiply(top + 1 - z - x, n, LANES, (matrix){rows, row, 1}, layers->along[0]->of + x,
                     POWERS, out->of[z][0] + x, POWERS);
    }
}

/* Where a term's moment is. That of a product of terms is at the sum of their places. */
KG_INLINE int moment_place(int dim, int t)
{
    return (term_power(dim, t, 2) * (TOP_POWER + 1) + term_power(dim, t, 1)) * POWERS +
           term_power(dim, t, 0);
}

KG_INLINE void tabulate(kg_block b, const kg_layers *layers, const kg_polynomial *p, double *values)
{
    const int n = block_layers(b);
    const int row = block_row(b);
    const int plane = block_plane(b);
    double x[BLOCK_ROW_MAX];
    for (int m = 0; m < row; m++)
        x[m] = layers->along[0][m < n ? m : 0].of[1];

    _Alignas(32) double planes[(DEGREE + 1) * BLOCK_PLANE_MAX];
    const int top_z = b.dim == 3 ? DEGREE : 0;
    KG_UNROLL
    for (int z = 0; z <= top_z; z++) {
        const int count = DEGREE + 1 - z;
        _Alignas(32) double rows[(DEGREE + 1) * BLOCK_ROW_MAX];
        KG_ROLLED
        for (int m = 0; m < row; m++) {
            KG_UNROLL
            for (int y = 0; y < count; y++)
                rows[y * row + m] = polynomial_line(b.dim, p, x[m], y, z);
        }
        multiply(n, count, row, (matrix){layers->along[1]->of, POWERS, 1}, rows, row,
                 b.dim == 3 ? planes + z * plane : values, row);
    }
    if (b.dim == 3)
        multiply(n, DEGREE + 1, plane, (matrix){layers->along[2]->of, POWERS, 1}, planes, plane,
                 values, plane);
}

#endif
