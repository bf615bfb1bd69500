/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The zero contours of a 2D array, by marching squares.
 *
 * Negative values are inside and zero is outside, as in the library. A cell
 * with four crossings is decided by the sign of its bilinear saddle value. A
 * contour ends at the grid's edge and at cells with a NaN or Inf corner. */
#ifndef COMMON_CONTOUR_H
#define COMMON_CONTOUR_H

#include "grid.h"

#include <stdbool.h>

/* Where a contour crosses the edge from node (i, j) to the next along an axis. */
typedef struct {
    int i, j, axis;
    ptrdiff_t node[2]; /* the offsets of the edge's two nodes */
    double fraction;   /* of the way from node[0] to node[1], by linear interpolation */
    double x, y;
} contour_point;

/* At least two crossings, in order, with the inside on the left. */
typedef struct {
    const contour_point *points;
    size_t count;
    bool closed; /* the last point joins the first, which is not repeated */
} contour_line;

typedef struct {
    contour_line *lines;
    size_t count;
    contour_point *storage;
} contour_set;

/* Finds every contour. Reports and returns false if memory runs out. */
bool contour_trace(contour_set *set, const uniform_grid *grid, const double *phi);

void contour_free(contour_set *set);

/* Segment n runs from point n to point (n + 1) % count. */
size_t contour_segment_count(const contour_line *line);

/* Node values, on the same grid as phi, interpolated linearly to a crossing. */
double contour_value(const contour_point *point, const double *values);

/* The integral of node values along a contour, by the trapezoidal rule. For the
 * curvature it is 2 pi around a body and -2 pi around a hole. */
double contour_integral(const contour_line *line, const double *values);

#endif
