/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Cubic interpolation rounds corners and tips a little at each step, as any host's scheme does. But
 * unlike a patch it cannot reach past the end of a filament, and it leaves no gaps. */
#include "carried.h"

#include "array.h"

/* A slope within this factor of a distance's is taken to be one. Dividing by an estimate at every
 * step would move the corners, where the estimate is poor. */
static const double NEARLY_DISTANCE = 1.4;

kg_point kg_from_nearest_node(const kg_field *field, kg_point point)
{
    for (int a = 0; a < field->dim; a++) {
        const kg_axis *axis = &field->axis[a];
        const int way = point.offset[a] < 0 ? -1 : 1;
        while (point.offset[a] != 0 && kg_axis_fold(axis, point.node[a] + way) >= 0) {
            const double edge = kg_axis_between(axis, point.node[a], point.node[a] + way);
            if (2 * way * point.offset[a] <= way * edge)
                break;
            point.offset[a] -= edge;
            point.node[a] += way;
        }
    }
    return point;
}

double kg_with_side_of(const kg_field *field, double phi, const kg_point *near, double margin,
                       double distance)
{
    double rest[3];
    for (int a = 0; a < 3; a++)
        rest[a] = near->offset[a] / field->unit;
    const bool passes = fabs(distance) / field->unit < kg_normalise(rest) + margin;
    return passes ? distance : copysign(distance, phi < 0 ? -1 : 1);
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

/* Central differences underrate the slope at a kink, but not at all of the nodes around. */
static double slope_near(const kg_window *w)
{
    const int depth = w->dim == 3 ? 1 : 0;
    const kg_box around = {{-1, -1, -depth}, {1, 1, depth}};
    double steepest = 0;
    int at[3] = {-1, -1, -depth};
    do {
        const double *v = w->value + window_index(at[0], at[1], at[2]);
        double gradient[3] = {0};
        for (int a = 0; a < 2 + depth; a++)
            gradient[a] = (v[window_step(a)] - v[-window_step(a)]) /
                          (window_position(w, a, at[a] + 1) - window_position(w, a, at[a] - 1));
        steepest = greater(kg_normalise(gradient), steepest);
    } while (box_next(&around, at));
    return steepest;
}

double kg_interpolated_distance(const kg_field *field, const kg_point *point)
{
    kg_window w;
    if (kg_field_gather(field, point->node, 2, &w) != KG_OK)
        return NAN;
    kg_box stencil = {{0}, {0}};
    double weight[3][4] = {{1}, {1}, {1}};
    for (int a = 0; a < field->dim; a++) {
        stencil.first[a] = point->offset[a] < 0 ? -2 : -1;
        stencil.last[a] = stencil.first[a] + 3;
        cubic_weights(&w, a, stencil.first[a], point->offset[a] / w.unit, weight[a]);
    }
    double sum = 0;
    int at[3] = {stencil.first[0], stencil.first[1], stencil.first[2]};
    do {
        const double share = weight[0][at[0] - stencil.first[0]] *
                             weight[1][at[1] - stencil.first[1]] *
                             weight[2][at[2] - stencil.first[2]];
        sum += share != 0 ? share * w.value[window_index(at[0], at[1], at[2])] : 0;
    } while (box_next(&stencil, at));

    const double slope = slope_near(&w);
    const bool is_distance = slope < NEARLY_DISTANCE * w.slope && w.slope < NEARLY_DISTANCE * slope;
    return slope > 0 ? sum / (is_distance ? w.slope : slope) * w.unit : NAN;
}
