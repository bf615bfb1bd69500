/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A window: all that the geometry ever sees of the host's array.
 *
 * It is a dense copy of phi around one node, which has offset (0, 0, 0).
 * Boundaries are unfolded, inside is negative, and whatever is missing (beyond
 * an open side, or not finite in the array) is NaN. Lengths are in cell units,
 * in which the largest spacing is 1. Values are scaled by a power of two so
 * that those next to the node are of order one. The node's own is never NaN. */
#ifndef KG_WINDOW_H
#define KG_WINDOW_H

#include "compiler.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>

enum {
    WINDOW_RADIUS = 6,
    WINDOW_ROW = 2 * WINDOW_RADIUS + 1,
    WINDOW_PLANE = WINDOW_ROW * WINDOW_ROW,
    WINDOW_SIZE = WINDOW_ROW * WINDOW_PLANE,
    WINDOW_CENTRE = WINDOW_SIZE / 2
};

/* A value this many cells away is a marker, not a distance. */
static const double FARTHEST = 100;

/* Values are cut here, so that products of a few stay finite. */
static const double GREATEST_VALUE = 0x1p100;

typedef struct {
    int dim;      /* 2 or 3 */
    int radius;   /* only offsets up to this, on each of the dim axes, are set */
    double unit;  /* the length of a cell unit, in the host's units */
    double h[3];  /* the spacings at the node; h[2] is 1 in 2D */
    double slope; /* |grad phi| in these units, were the host's phi a distance; may be 0 or Inf */
    double merge_gap;        /* a thinner film is a neck */
    double error;            /* of the curvature, that was made on the way into the window */
    bool uneven;             /* the steps differ along some axis */
    bool masked;             /* a NaN or Inf in the array was seen */
    bool whole;              /* all is known to be finite, but perhaps the outermost layers */
    bool beyond_band;        /* the node has the constant that a narrow band is cut off with */
    kg_isa isa;              /* the vector instructions to use */
    double x[3][WINDOW_ROW]; /* where each layer lies, relative to the node */
    double value[WINDOW_SIZE];
} kg_window;

static inline int window_index(int i, int j, int k)
{
    return WINDOW_CENTRE + i + WINDOW_ROW * j + WINDOW_PLANE * k;
}

static inline double window_position(const kg_window *w, int axis, int offset)
{
    return w->x[axis][WINDOW_RADIUS + offset];
}

/* One over a size, rounded to a power of two. It and its inverse are both normal numbers. */
static inline double window_scale_for(double size)
{
    union {
        double value;
        uint64_t bits;
    } power = {size < 0x1p-1000 ? 0x1p-1000 : size < 0x1p1000 ? size : 0x1p1000};
    power.bits = power.bits >> (DBL_MANT_DIG - 1) << (DBL_MANT_DIG - 1);
    return 1 / power.value;
}

static inline double least_of(const double h[3])
{
    const double least = h[0] < h[1] ? h[0] : h[1];
    return least < h[2] ? least : h[2];
}

/* The thinnest film that the nodes can tell from a neck. */
static inline double thinnest_film(const double h[3])
{
    return least_of(h) / 3;
}

/* From a value to the next along an axis. */
static inline int window_step(int axis)
{
    return axis == 0 ? 1 : axis == 1 ? WINDOW_ROW : WINDOW_PLANE;
}

/* The central difference along an axis, at some offsets. */
static inline double window_slope(const kg_window *w, const int at[3], int axis)
{
    const double *v = w->value + window_index(at[0], at[1], at[2]);
    return (v[window_step(axis)] - v[-window_step(axis)]) /
           (window_position(w, axis, at[axis] + 1) - window_position(w, axis, at[axis] - 1));
}

/* The value at any offset in the node's own plane; NaN beyond the window. */
static inline double window_at(const kg_window *w, int i, int j)
{
    return abs(i) <= w->radius && abs(j) <= w->radius ? w->value[window_index(i, j, 0)] : NAN;
}

/* Makes NaN of all the values at one offset along an axis. */
void kg_window_drop_layer(kg_window *w, int axis, int offset);

/* Places the layers beyond two offsets along an axis by repeating the last steps, and finds out
 * whether the window is uneven. */
void kg_window_continue_layers(kg_window *w, int axis, int low, int high);

/* Sets every offset beyond the radius to NaN, so that all may be read; in 2D, also the
 * values for a row and a vector before and after the window. */
void kg_window_pad(kg_window *w);

static inline double second_difference(const double *v, ptrdiff_t step)
{
    return (v[-step] + v[step]) - 2 * v[0];
}

/* True if the interface passes between two values. NaN is on neither side. */
static inline bool sides_differ(double a, double b)
{
    return ((a < 0) & (b >= 0)) | ((a >= 0) & (b < 0));
}

#endif
