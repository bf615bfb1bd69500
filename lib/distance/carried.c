/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Interpolates phi where no patch can be trusted. That rounds corners and tips a little at each
 * step, but it cannot reach past the end of a filament, and it leaves no gaps.
 *
 * Across a film phi is a V, and round a tip a cone, which cubics would fill in. The square of its
 * height above the vertex is a parabola, so that is what is interpolated. */
#include "carried.h"

#include "array.h"
#include "model/ramp.h"

#include <stdlib.h>

/* A slope within this factor of a distance's is taken to be one. Dividing by an estimate at every
 * step would move the corners, where the estimate is poor. */
static const double NEARLY_DISTANCE = 1.08;

/* A vertex this many times phi's range away leaves plain cubics. */
static const double NO_VERTEX = 1e6;

enum { RADIUS = 2 };

/* The dimension, in a form whose bound an analyser can see. */
static int axes_of(const kg_window *w)
{
    return w->dim == 3 ? 3 : 2;
}

/* Lagrange's weights at x, for the four layers from `first` on. */
static void cubic_weights(const kg_window *w, int axis, int first, double x, double weight[4])
{
    for (int m = 0; m < 4; m++) {
        weight[m] = 1;
        for (int n = 0; n < 4; n++) {
            const double other = window_position(w, axis, first + n);
            weight[m] *= n == m ? 1 : (x - other) / (window_position(w, axis, first + m) - other);
        }
    }
}

static double third_difference(const double v[4])
{
    return (v[3] - v[0]) - 3 * (v[2] - v[1]);
}

/* The level b, less the node's value, for which (phi - b)^2 has the least third differences. It is
 * kept beyond all the values, so that the root can be taken again: below them if it is inside. */
static double vertex_of(const kg_window *w)
{
    static const double BY_OFFSET[RADIUS + 1] = {1, 0.5, 0.0625};
    const double own = w->value[WINDOW_CENTRE];
    const kg_box around = box_of_offsets(w->dim, RADIUS);
    double products = 0;
    double squares = 0;
    double least = -0.0; /* the sign tells which root, if the vertex is the node */
    double greatest = 0;
    int at[3] = {around.first[0], around.first[1], around.first[2]};
    do {
        const double *v = w->value + window_index(at[0], at[1], at[2]);
        least = lesser(*v - own, least);
        greatest = greater(*v - own, greatest);
        for (int a = 0; a < axes_of(w); a++) {
            if (at[a] + 3 > RADIUS)
                continue;
            double line[2][4];
            for (int m = 0; m < 4; m++) {
                line[0][m] = v[m * window_step(a)] - own;
                line[1][m] = line[0][m] * line[0][m];
            }
            const double third = third_difference(line[0]);
            const double weighted =
                BY_OFFSET[abs(at[(a + 1) % 3])] * BY_OFFSET[abs(at[(a + 2) % 3])] * third;
            products += isnan(third) ? 0 : weighted * third_difference(line[1]);
            squares += isnan(third) ? 0 : weighted * third;
        }
    } while (box_next(&around, at));

    const double far = NO_VERTEX * (greatest - least);
    const double best = clamp(products / (2 * squares), -far, far);
    return own + best < 0 ? lesser(best, least) : greater(best, greatest);
}

/* At an offset in cells from the window's node. */
static double interpolate(const kg_window *w, double vertex, const double offset[3])
{
    kg_box stencil = {{0}, {0}};
    double weight[3][4] = {{1}, {1}, {1}};
    for (int a = 0; a < axes_of(w); a++) {
        stencil.first[a] = offset[a] < 0 ? -2 : -1;
        stencil.last[a] = stencil.first[a] + 3;
        cubic_weights(w, a, stencil.first[a], offset[a], weight[a]);
    }
    const double own = w->value[WINDOW_CENTRE];
    double gain = 0; /* of the squared height, over the node's */
    int at[3] = {stencil.first[0], stencil.first[1], stencil.first[2]};
    do {
        const double share = weight[0][at[0] - stencil.first[0]] *
                             weight[1][at[1] - stencil.first[1]] *
                             weight[2][at[2] - stencil.first[2]];
        const double e = w->value[window_index(at[0], at[1], at[2])] - own;
        gain += share != 0 ? share * e * (e - 2 * vertex) : 0;
    } while (box_next(&stencil, at));

    const double height2 = vertex * vertex + gain;
    return own + (height2 <= 0 ? vertex : -gain / (vertex + copysign(sqrt(height2), vertex)));
}

/* Beside a kink, the slope is between the steepest that central differences give and the mean that
 * the squared height does. Of those, this is the nearest to a distance's. */
static double slope_near(const kg_window *w, double vertex)
{
    const double base = w->value[WINDOW_CENTRE] + vertex;
    const kg_box around = box_of_offsets(w->dim, 1);
    double steepest2 = 0;
    double rises2 = 0;
    double heights2 = 0;
    int at[3] = {around.first[0], around.first[1], around.first[2]};
    do {
        const double *v = w->value + window_index(at[0], at[1], at[2]);
        double slope2 = 0;
        double rise2 = 0;
        for (int a = 0; a < axes_of(w); a++) {
            const double slope = window_slope(w, at, a);
            const double rise = slope * ((v[window_step(a)] + v[-window_step(a)]) / 2 - base);
            slope2 += slope * slope;
            rise2 += rise * rise;
        }
        steepest2 = greater(slope2, steepest2);
        rises2 += isnan(rise2 + *v) ? 0 : rise2;
        heights2 += isnan(rise2 + *v) ? 0 : (*v - base) * (*v - base);
    } while (box_next(&around, at));

    const double steepest = sqrt(steepest2);
    const double mean = sqrt(rises2 / heights2);
    return clamp(w->slope, lesser(mean, steepest), greater(mean, steepest));
}

double kg_interpolated_distance(const kg_field *field, const kg_point *point)
{
    kg_window w;
    if (kg_field_gather(field, point->node, field->reach, &w) != KG_OK || w.beyond_band)
        return NAN;
    const double *x = point->offset;
    const double vertex = vertex_of(&w);
    const double value =
        interpolate(&w, vertex, (const double[3]){x[0] / w.unit, x[1] / w.unit, x[2] / w.unit});
    const double slope = slope_near(&w, vertex);
    const bool is_distance = slope < NEARLY_DISTANCE * w.slope && w.slope < NEARLY_DISTANCE * slope;
    return slope > 0 ? value / (is_distance ? w.slope : slope) * w.unit : NAN;
}
