/* SPDX-License-Identifier: GPL-3.0-or-later */
/* From a block to its moments, and from a polynomial to a block. On a grid both go one
 * axis at a time, as products of small matrices. Inline, for each version of the fit. */
#ifndef KG_MODEL_MOMENTS_H
#define KG_MODEL_MOMENTS_H

#include "block.h"
#include "polynomial.h"

enum { POWERS = 12 }; /* twice the degree and one, in whole vectors */

/* The powers of the positions of a block's layers. */
typedef struct {
    double by_layer[3][WINDOW_ROW][POWERS];
    double by_power[DEGREE + 1][WINDOW_ROW]; /* along x */
} kg_layers;

/* The sums of f x^a y^b z^c, as [c][b][a]. */
typedef struct {
    double of[2 * DEGREE + 1][2 * DEGREE + 1][POWERS];
} kg_moments;

KG_INLINE void layers_of(kg_block b, const kg_window *w, kg_layers *layers)
{
    for (int a = 0; a < b.dim; a++) {
        for (int m = 0; m < block_row(b); m++) {
            const double x = window_position(w, a, m - b.radius);
            const double low[4] = {1, x, x * x, x * x * x};
            const double high[3] = {1, low[2] * low[2], (low[2] * low[2]) * (low[2] * low[2])};
            for (int e = 0; e < POWERS; e++)
                layers->by_layer[a][m][e] = high[e / 4] * low[e % 4];
        }
    }
    for (int e = 0; e <= DEGREE; e++) {
        for (int m = 0; m < block_row(b); m++)
            layers->by_power[e][m] = layers->by_layer[0][m][e];
    }
}

/* out = the sum of `count` rows of this width, each times a factor. */
KG_INLINE void combine(int count, const double *restrict factor, int factor_step,
                       const double *restrict rows, int row_step, int width, double *restrict out)
{
    KG_ROLLED
    for (int m = 0; m < width; m++) {
        double sum = factor[0] * rows[m];
        KG_UNROLL
        for (int k = 1; k < count; k++)
            sum += factor[k * factor_step] * rows[k * row_step + m];
        out[m] = sum;
    }
}

/* The moments with a + b + c <= top. */
KG_INLINE void moments_of(kg_block b, const kg_layers *layers, const double *f, int top,
                          kg_moments *out)
{
    const int n = block_row(b);
    for (int z = 0; z <= (b.dim == 3 ? top : 0); z++) {
        double plane[WINDOW_PLANE];
        double row[2 * DEGREE + 1][WINDOW_ROW];
        if (b.dim == 3)
            combine(n, &layers->by_layer[2][0][z], POWERS, f, n * n, n * n, plane);
        for (int y = 0; y <= top - z; y++)
            combine(n, &layers->by_layer[1][0][y], POWERS, b.dim == 3 ? plane : f, n, n, row[y]);
        for (int y = 0; y <= top - z; y++) {
            for (int x = 0; x <= top - z - y; x += 4)
                combine(n, row[y], 1, &layers->by_layer[0][0][x], POWERS, 4, &out->of[z][y][x]);
        }
    }
}

/* The moment that goes with the product of two terms. */
KG_INLINE double moment_of(int dim, const kg_moments *moments, int t, int u)
{
    return moments->of[term_power(dim, t, 2) + term_power(dim, u, 2)]
                      [term_power(dim, t, 1) + term_power(dim, u, 1)]
                      [term_power(dim, t, 0) + term_power(dim, u, 0)];
}

KG_INLINE void tabulate(kg_block b, const kg_layers *layers, const kg_polynomial *p, double *values)
{
    const int n = block_row(b);
    const int top = b.dim == 3 ? DEGREE : 0;
    double table[DEGREE + 1][DEGREE + 1][DEGREE + 1];
    KG_UNROLL
    for (int t = 0; t < term_count(b.dim); t++)
        table[term_power(b.dim, t, 2)][term_power(b.dim, t, 1)][term_power(b.dim, t, 0)] = p->c[t];

    double planes[(DEGREE + 1) * (2 * BLOCK_RADIUS + 1) * (2 * BLOCK_RADIUS + 1)];
    KG_UNROLL
    for (int z = 0; z <= top; z++) {
        double rows[(DEGREE + 1) * WINDOW_ROW];
        KG_UNROLL
        for (int y = 0; y <= DEGREE - z; y++)
            combine(DEGREE + 1 - z - y, table[z][y], 1, layers->by_power[0], WINDOW_ROW, n,
                    rows + y * n);
        for (int j = 0; j < n; j++)
            combine(DEGREE + 1 - z, layers->by_layer[1][j], 1, rows, n, n,
                    (b.dim == 3 ? planes : values) + (z * n + j) * n);
    }
    for (int k = 0; b.dim == 3 && k < n; k++)
        combine(DEGREE + 1, layers->by_layer[2][k], 1, planes, n * n, n * n, values + k * n * n);
    block_pad(b, values);
}

#endif
