/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The logarithm and the exponential, for a run of values. Unlike libm's they vectorise, and give
 * the same bits everywhere. They are good to 1e-14, and keep NaN, but have no other special cases.
 * Each is two short loops, as the processor overlaps more turns of those than of a long one. */
#ifndef KG_KINDS_ELEMENTARY_H
#define KG_KINDS_ELEMENTARY_H

#include "window.h"

#include <float.h>

enum { RUN_MAX = WINDOW_PLANE };

static const double LOG_OF_2 = 0.693147180559945309;

enum { MANTISSA_BITS = DBL_MANT_DIG - 1, EXPONENT_BIAS = DBL_MAX_EXP - 1 };

typedef union {
    double value;
    uint64_t bits;
} kg_word;

/* A double of this size has a whole number in its lowest bits. */
static const double WHOLE = 0x1p52;

/* The sum of c[k] x^k over an even number of terms. Two chains keep the processor busy. */
KG_INLINE double series(const double *c, int terms, double x)
{
    double sum[2] = {c[terms - 2], c[terms - 1]};
    KG_UNROLL
    for (int k = terms - 3; k >= 0; k--)
        sum[k % 2] = sum[k % 2] * (x * x) + c[k];
    return sum[0] + x * sum[1];
}

/* Replaces each a by log(a / b), where all three are positive and normal, and spoils b. The
 * difference of their bits gives a power of two near that ratio, and what is left is twice an
 * inverse hyperbolic tangent. */
KG_INLINE void log_ratios(int count, double *restrict a, double *restrict b)
{
    static const double ATANH[10] = {2,        2.0 / 3,  2.0 / 5,  2.0 / 7,  2.0 / 9,
                                     2.0 / 11, 2.0 / 13, 2.0 / 15, 2.0 / 17, 2.0 / 19};
    for (int m = 0; m < count; m++) {
        const uint64_t twos =
            ((kg_word){a[m]}.bits - (kg_word){b[m]}.bits + (kg_word){1.5}.bits) >> MANTISSA_BITS;
        const double near = b[m] * (kg_word){.bits = twos << MANTISSA_BITS}.value;
        a[m] = (a[m] - near) / (a[m] + near);
        b[m] = (kg_word){.bits = twos | (kg_word){WHOLE}.bits}.value - (WHOLE + EXPONENT_BIAS);
    }
    for (int m = 0; m < count; m++)
        a[m] = b[m] * LOG_OF_2 + a[m] * series(ATANH, 10, a[m] * a[m]);
}

KG_INLINE void logs(int count, double *restrict a)
{
    double one[RUN_MAX];
    for (int m = 0; m < count; m++)
        one[m] = 1;
    log_ratios(count, a, one);
}

/* Replaces each x by (exp(q x) - 1) / q. q x has a size up to 100, and q is not 0. */
KG_INLINE void box_cox(int count, double *restrict x, double q)
{
    static const double TAYLOR[12] = {
        1,          1.0 / 2,     1.0 / 6,      1.0 / 24,      1.0 / 120,      1.0 / 720,
        1.0 / 5040, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600};
    double power[RUN_MAX];
    for (int m = 0; m < count; m++) {
        const kg_word twos = {x[m] * (q / LOG_OF_2) + (WHOLE + EXPONENT_BIAS)};
        power[m] = (kg_word){.bits = twos.bits << MANTISSA_BITS}.value;
        x[m] = q * x[m] - (twos.value - (WHOLE + EXPONENT_BIAS)) * LOG_OF_2;
    }
    for (int m = 0; m < count; m++)
        x[m] = ((power[m] - 1) + power[m] * x[m] * series(TAYLOR, 12, x[m])) * (1 / q);
}

#endif
