/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 6, first half: the roots of a quintic in [0, 1].
 *
 * A Sturm sequence brackets them, and Newton's method with bisection refines
 * them. In floating point the sequence counts the roots of a nearby polynomial,
 * so two roots that nearly coincide may come out as one, or as none. A change
 * of sign always gives a root, whatever the count says. */
#include "paper/sturm.h"

#include <float.h>
#include <gsl/gsl_poly.h>
#include <math.h>
#include <stdbool.h>

/* A leading coefficient below this share of the largest is dropped from the sequence. It
 * trades the error of dropping it against the cancellation from dividing by it. */
static const double NEGLIGIBLE = 1e-8;

/* A remainder below this share of the terms that made it is zero: higher finds more
 * multiple roots, lower keeps closer simple ones apart. */
static const double CANCELLED = 1e-11;

/* Brackets are split off centre, where round numbers put no multiple roots. */
static const double SPLIT = 0.4812118250596034;

/* Narrower brackets are not split: their roots are one to the sequence. */
static const double NARROWEST = 1e-9;

/* Enough for bisection alone to exhaust a double. */
enum { MAX_ITERATIONS = 64 };

typedef struct {
    int degree; /* -1 for zero */
    double c[STURM_DEGREE + 1];
} polynomial;

typedef struct {
    int length;
    polynomial term[STURM_DEGREE + 1];
} sequence;

/* One end of a bracket. */
typedef struct {
    double t, value;
    int changes; /* of sign along the sequence */
} probe;

static double evaluate(const polynomial *p, double t)
{
    return p->degree < 0 ? 0 : gsl_poly_eval(p->c, p->degree + 1, t);
}

static double largest(const polynomial *p)
{
    double size = 0;
    for (int k = 0; k <= p->degree; k++)
        size = fabs(p->c[k]) > size ? fabs(p->c[k]) : size;
    return size;
}

/* Drops leading coefficients up to `floor`, and scales the largest to one. */
static polynomial trimmed(polynomial p, double floor)
{
    while (p.degree >= 0 && fabs(p.c[p.degree]) <= floor)
        p.degree--;
    const double size = largest(&p);
    for (int k = 0; k <= p.degree; k++)
        p.c[k] /= size;
    return p;
}

static polynomial derivative(const polynomial *p)
{
    polynomial d = {.degree = p->degree - 1};
    for (int k = 1; k <= p->degree; k++)
        d.c[k - 1] = k * p->c[k];
    return d;
}

/* Minus the remainder of a / b, up to a positive factor. */
static polynomial next_term(polynomial a, const polynomial *b)
{
    double terms = 1;
    for (; a.degree >= b->degree; a.degree--) {
        const double quotient = a.c[a.degree] / b->c[b->degree];
        for (int k = 0; k < b->degree; k++)
            a.c[a.degree - b->degree + k] -= quotient * b->c[k];
        terms += fabs(quotient);
    }
    for (int k = 0; k <= a.degree; k++)
        a.c[k] = -a.c[k];
    const double size = largest(&a);
    return trimmed(a, size <= CANCELLED * terms ? size : NEGLIGIBLE * size);
}

static void build_sequence(const polynomial *p, sequence *s)
{
    s->term[0] = trimmed(*p, NEGLIGIBLE * largest(p));
    s->length = 1;
    polynomial next = trimmed(derivative(&s->term[0]), 0);
    while (next.degree >= 0) {
        s->term[s->length++] = next;
        next = next_term(s->term[s->length - 2], &next);
    }
}

static probe probe_at(const polynomial *p, const sequence *s, double t)
{
    probe result = {t, evaluate(p, t), 0};
    double previous = 0;
    for (int k = 0; k < s->length; k++) {
        const double value = evaluate(&s->term[k], t);
        result.changes += previous * value < 0;
        previous = value != 0 ? value : previous;
    }
    return result;
}

/* The root between two points where p has opposite signs. */
static double refine(const polynomial *p, double low, double high)
{
    const polynomial slope = derivative(p);
    const bool rising = evaluate(p, low) < 0;
    double t = (low + high) / 2;
    for (int n = 0; n < MAX_ITERATIONS; n++) {
        const double value = evaluate(p, t);
        const double step = value / evaluate(&slope, t);
        if (value == 0 || fabs(step) <= DBL_EPSILON || high - low <= DBL_EPSILON)
            break;
        if ((value < 0) == rising)
            low = t;
        else
            high = t;
        t = t - step > low && t - step < high ? t - step : (low + high) / 2;
    }
    return t;
}

/* A root at which p keeps its sign. The sequence closes in on it as far as it
 * can tell; the derivative, which does change sign, finishes. */
static bool refine_touching(const polynomial *p, const sequence *s, probe low, probe high,
                            double *root)
{
    const polynomial slope = derivative(p);
    while (high.t - low.t > NARROWEST) {
        if (evaluate(&slope, low.t) * evaluate(&slope, high.t) < 0) {
            *root = refine(&slope, low.t, high.t);
            if (fabs(evaluate(p, *root)) <= CANCELLED)
                return true;
        }
        const probe middle = probe_at(p, s, low.t + SPLIT * (high.t - low.t));
        *(middle.changes < low.changes ? &high : &low) = middle;
    }
    return false;
}

/* Appends the roots strictly between 0 and 1, while there is room. */
static int inner_roots(const polynomial *p, double *roots, int room)
{
    sequence s;
    build_sequence(p, &s);
    const probe end = probe_at(p, &s, 1);
    probe low = probe_at(p, &s, 0);
    int count = 0;
    for (int pass = 0; pass < MAX_ITERATIONS && low.t < 1 && count < room; pass++) {
        /* Shrink the bracket from above until it holds at most one root. */
        probe high = end;
        while (low.changes - high.changes > 1 && high.t - low.t > NARROWEST)
            high = probe_at(p, &s, low.t + SPLIT * (high.t - low.t));
        if ((low.value < 0) != (high.value < 0))
            roots[count++] = refine(p, low.t, high.t);
        else if (low.changes > high.changes)
            count += refine_touching(p, &s, low, high, &roots[count]);
        low = high;
    }
    return count;
}

/* Divides out a root at an end of the interval, as often as it goes; true if it did. */
static bool deflate(polynomial *p, double end)
{
    const int degree = p->degree;
    while (p->degree > 0 && fabs(evaluate(p, end)) <= 16 * DBL_EPSILON * largest(p)) {
        polynomial quotient = {.degree = p->degree - 1};
        double carry = 0;
        for (int k = p->degree; k > 0; k--) {
            carry = p->c[k] + end * carry;
            quotient.c[k - 1] = carry;
        }
        *p = quotient;
    }
    return p->degree < degree;
}

int kg_sturm_roots(const double c[STURM_DEGREE + 1], double roots[STURM_DEGREE])
{
    polynomial p = {.degree = STURM_DEGREE};
    for (int k = 0; k <= STURM_DEGREE; k++)
        p.c[k] = c[k];
    p = trimmed(p, 0);

    /* Sturm's theorem needs ends that are not roots. */
    int count = 0;
    if (deflate(&p, 0))
        roots[count++] = 0;
    const bool root_at_one = deflate(&p, 1);
    if (p.degree > 0)
        count += inner_roots(&p, &roots[count], p.degree);
    if (root_at_one)
        roots[count++] = 1;
    return count;
}
