/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Values and derivatives of a fitted polynomial. */
#include "polynomial.h"

/* Coefficients as a table, by the powers of k, j and i. */
typedef struct {
    double c[DEGREE + 1][DEGREE + 1][DEGREE + 1];
} by_powers;

KG_INLINE double *entry(by_powers *table, int dim, int term)
{
    return &table->c[term_power(dim, term, 2)][term_power(dim, term, 1)][term_power(dim, term, 0)];
}

/* Horner's rule, one axis at a time: i first, for all the planes at once. */
KG_INLINE void subtract(int dim, const kg_polynomial *p, const double *restrict value,
                        double *restrict residual)
{
    static const double OFFSET[BLOCK_ROW] = {-4, -3, -2, -1, 0, 1, 2, 3, 4};
    const int top = dim == 3 ? DEGREE : 0;
    by_powers table;
    KG_UNROLL
    for (int t = 0; t < term_count(dim); t++)
        *entry(&table, dim, t) = p->c[t];

    double plane[DEGREE + 1][BLOCK_PLANE]; /* the factor of each power of k */
    KG_UNROLL
    for (int c = 0; c <= top; c++) {
        KG_ROLLED
        for (int i = 0; i < BLOCK_ROW; i++) {
            double row[DEGREE + 1]; /* the factor of each power of j */
            KG_UNROLL
            for (int b = 0; b <= DEGREE - c; b++) {
                row[b] = table.c[c][b][DEGREE - c - b];
                KG_UNROLL
                for (int a = DEGREE - c - b - 1; a >= 0; a--)
                    row[b] = row[b] * OFFSET[i] + table.c[c][b][a];
            }
            KG_UNROLL
            for (int j = 0; j < BLOCK_ROW; j++) {
                double sum = row[DEGREE - c];
                KG_UNROLL
                for (int b = DEGREE - c - 1; b >= 0; b--)
                    sum = sum * OFFSET[j] + row[b];
                plane[c][j * BLOCK_ROW + i] = sum;
            }
        }
    }
    for (int k = 0; k < block_size(dim) / BLOCK_PLANE; k++) {
        for (int m = 0; m < BLOCK_PLANE; m++) {
            double sum = plane[top][m];
            KG_UNROLL
            for (int c = top - 1; c >= 0; c--)
                sum = sum * OFFSET[k] + plane[c][m];
            residual[k * BLOCK_PLANE + m] = value[k * BLOCK_PLANE + m] - sum;
        }
    }
}

KG_SPECIALISE(subtract, (const kg_polynomial *p, const double *value, double *residual),
              (p, value, residual))

void kg_polynomial_residuals(const kg_polynomial *p, const kg_window *w, const double *value,
                             double *residual)
{
    subtract_for(w->isa, w->dim, p, value, residual);
}

kg_polynomial kg_paraboloid(const kg_window *w, const double gradient[3], double bend)
{
    kg_polynomial p = {0};
    for (int a = 0; a < w->dim; a++) {
        p.c[1 + a] = gradient[a] * w->h[a];
        p.c[terms_below(w->dim, 2) + a * (a + 3) / 2] = bend / 2 * (w->h[a] * w->h[a]);
    }
    return p;
}

kg_jet kg_polynomial_jet(const kg_polynomial *p, const kg_window *w)
{
    /* Quadratic terms come in the order ii, ij, jj, ik, jk, kk. */
    const double *quadratic = p->c + terms_below(w->dim, 2);
    kg_jet jet = {0};
    for (int a = 0; a < w->dim; a++) {
        jet.gradient[a] = p->c[1 + a] / w->h[a];
        for (int b = 0; b <= a; b++) {
            const double derivative = (a == b ? 2 : 1) * *quadratic++;
            jet.hessian[a][b] = jet.hessian[b][a] = derivative / (w->h[a] * w->h[b]);
        }
    }
    return jet;
}

double kg_polynomial_size(const kg_polynomial *p, int dim, int degree)
{
    double sum = 0;
    for (int t = terms_below(dim, degree); t < terms_below(dim, degree + 1); t++)
        sum += p->c[t] * p->c[t];
    return sqrt(sum);
}

kg_polynomial kg_polynomial_shifted(const kg_polynomial *p, int dim, int axis, double shift)
{
    by_powers table = {0};
    for (int t = 0; t < term_count(dim); t++)
        *entry(&table, dim, t) = p->c[t];

    /* Repeated synthetic division, from the highest terms down. */
    for (int pass = 0; pass < DEGREE; pass++) {
        for (int t = term_count(dim) - 1; t > 0; t--) {
            int power[3] = {term_power(dim, t, 0), term_power(dim, t, 1), term_power(dim, t, 2)};
            if (power[axis]-- > pass)
                table.c[power[2]][power[1]][power[0]] += shift * *entry(&table, dim, t);
        }
    }
    kg_polynomial shifted = {0};
    for (int t = 0; t < term_count(dim); t++)
        shifted.c[t] = *entry(&table, dim, t);
    return shifted;
}

void kg_polynomial_on_axis(const kg_polynomial *p, int dim, int axis, double line[DEGREE + 1])
{
    for (int degree = 0; degree <= DEGREE; degree++) {
        for (int t = terms_below(dim, degree); t < terms_below(dim, degree + 1); t++) {
            if (term_power(dim, t, axis) == degree)
                line[degree] = p->c[t];
        }
    }
}
