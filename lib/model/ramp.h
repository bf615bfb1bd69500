/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_RAMP_H
#define KG_MODEL_RAMP_H

#include <math.h>

/* As fmin() and fmax() for numbers, without their library call. NaN gives b. */
static inline double lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double greater(double a, double b)
{
    return a > b ? a : b;
}

/* GCC bounds a number in one instruction, and without a branch, only if it cannot see the bound. */
extern const double kg_zero, kg_one;

/* These two give 0 for NaN. */
static inline double positive(double x)
{
    return greater(x, kg_zero);
}

static inline double unit_share(double x)
{
    return lesser(positive(x), kg_one);
}

static inline double smooth_step(double t)
{
    return t * t * (3 - 2 * t);
}

/* Goes smoothly from 0 at x = from to 1 at x = to, and is 1 for NaN. Every
 * choice between schemes is made with it, so that values do not jump. */
static inline double ramp(double x, double from, double to)
{
    return smooth_step(positive(lesser((x - from) * (1 / (to - from)), kg_one)));
}

/* Most ramps start at a threshold and end at twice that. */
static inline double onset(double x, double threshold)
{
    return ramp(x * (1 / threshold), 1, 2);
}

/* A shorter one, for where both choices cost much: within a ramp, both are made. */
static inline double beyond(double x, double limit)
{
    return x <= limit ? 0 : x >= 1.25 * limit ? 1 : ramp(x / limit, 1, 1.25);
}

/* NaN gives the low end. */
static inline double clamp(double x, double low, double high)
{
    return lesser(greater(x, low), high);
}

/* 1 - onset(). */
static inline double fading(double x, double threshold)
{
    return smooth_step(unit_share(2 - x * (1 / threshold)));
}

/* The one nearer to zero if both have one sign, and else zero; also for NaN. */
static inline double minmod(double a, double b)
{
    const double nearer = positive(lesser(a, b)) + lesser(greater(a, b), kg_zero);
    return isunordered(a, b) ? 0 : nearer;
}

#endif
