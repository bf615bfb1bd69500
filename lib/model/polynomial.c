/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The value and derivatives of a polynomial at one point. */
#include "polynomial.h"

KG_INLINE double derivative(int dim, const kg_polynomial *p, const power_table *at, int by,
                            int and_by)
{
    double sum = 0;
    KG_UNROLL
    for (int t = 0; t < term_count(dim); t++) {
        if (term_power(dim, t, by) > (by == and_by) &&
            (and_by < 0 || term_power(dim, t, and_by) > 0))
            sum += p->c[t] * monomial(dim, t, at, by, and_by);
    }
    return sum;
}

KG_INLINE double evaluate(int dim, const kg_polynomial *p, const double x[3], kg_jet *jet)
{
    const power_table at = powers_of(x);
    *jet = (kg_jet){0};
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        jet->gradient[a] = derivative(dim, p, &at, a, -1);
        KG_UNROLL
        for (int b = 0; b <= a; b++)
            jet->hessian[a][b] = jet->hessian[b][a] = derivative(dim, p, &at, a, b);
    }
    return polynomial_value(dim, p, x);
}

double kg_polynomial_at(const kg_polynomial *p, int dim, const double x[3], kg_jet *jet)
{
    return dim == 3 ? evaluate(3, p, x, jet) : evaluate(2, p, x, jet);
}

void kg_polynomial_on_edge(const kg_polynomial *p, int dim, int axis, double length,
                           double line[DEGREE + 1])
{
    const power_table powers = powers_of((const double[3]){length});
    for (int t = 0; t < term_count(dim); t++) {
        const int power = term_power(dim, t, axis);
        if (power == term_degree(dim, t))
            line[power] = p->c[t] * powers.of[0][power];
    }
}
