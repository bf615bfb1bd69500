/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A node's path is Taylor's series in dt, with central differences of the velocity. That needs no
 * interpolation, so the map from nodes to departure points is as smooth as the velocity is. */
#include "motion.h"

#include "geometry.h"

/* Cells that a node may move along an axis. Further, differences at the node say little of its
 * path. */
static const double LONGEST_STEP = 3;

/* A component at any position of the unfolded grid; NaN beyond an open side. */
static double component_at(const kg_field *field, const kg_motion *motion, int c,
                           const int position[3])
{
    int stored[3];
    double sign = 1;
    for (int a = 0; a < 3; a++) {
        const kg_axis *axis = &field->axis[a];
        stored[a] = kg_axis_fold(axis, position[a]);
        if (stored[a] < 0)
            return NAN;
        if (a == c &&
            (position[a] < axis->stored[SIDE_LOW] || position[a] > axis->stored[SIDE_HIGH]) &&
            axis->beyond[SIDE_LOW] != KG_BOUNDARY_PERIODIC)
            sign = -1;
    }
    return sign * input_at(&motion->velocity[c], field_offset(field, stored));
}

kg_status kg_motion_check(const kg_field *field, const kg_motion *motion, const kg_box *box,
                          double *farthest)
{
    if (!isfinite(motion->dt))
        return KG_ERROR_STEP;
    double most[3] = {0};
    bool too_far = false;
    int node[3] = {box->first[0], box->first[1], box->first[2]};
    do {
        for (int a = 0; a < field->dim; a++) {
            const double speed = component_at(field, motion, a, node);
            bool finite = isfinite(speed);
            for (int way = 0; way < 2 * field->dim; way++) {
                const int b = way / 2;
                if (node[b] != (way % 2 ? box->last : box->first)[b])
                    continue;
                int next[3] = {node[0], node[1], node[2]};
                next[b] += way % 2 ? 1 : -1;
                finite &= kg_axis_fold(&field->axis[b], next[b]) < 0 ||
                          isfinite(component_at(field, motion, a, next));
            }
            if (!finite)
                return KG_ERROR_VELOCITY;
            const double step = fabs(speed * motion->dt);
            too_far |= step > LONGEST_STEP *
                                  kg_axis_between(&field->axis[a], node[a] - 1, node[a] + 1) / 2;
            most[a] = greater(step / field->unit, most[a]);
        }
    } while (box_next(box, node));
    *farthest = 2 * sqrt(kg_dot(most, most));
    return too_far ? KG_ERROR_STEP : KG_OK;
}

kg_departure kg_departure_of(const kg_field *field, const kg_motion *motion, const int node[3])
{
    kg_departure d = {0};
    double step[3] = {0};
    for (int a = 0; a < field->dim; a++) {
        step[a] = motion->dt * component_at(field, motion, a, node);
        for (int b = 0; b < field->dim; b++) {
            double slope[2];
            for (int side = SIDE_LOW; side <= SIDE_HIGH; side++) {
                int next[3] = {node[0], node[1], node[2]};
                next[b] += side == SIDE_LOW ? -1 : 1;
                slope[side] = (motion->dt * component_at(field, motion, a, next) - step[a]) /
                              kg_axis_between(&field->axis[b], node[b], next[b]);
            }
            d.strain[a][b] = mean_slope(slope[SIDE_LOW], slope[SIDE_HIGH]);
        }
    }

    /* The third term is exact where the velocity is linear. A strain so great that the series
     * is useless still moves the node by at most twice its step. */
    double second[3];
    double bend[3];
    for (int a = 0; a < 3; a++)
        second[a] = kg_dot(d.strain[a], step) / field->unit;
    for (int a = 0; a < 3; a++)
        bend[a] = second[a] / 2 - kg_dot(d.strain[a], second) / 6;
    double first[3] = {step[0] / field->unit, step[1] / field->unit, step[2] / field->unit};
    const double size = lesser(kg_normalise(bend), kg_normalise(first)) * field->unit;
    for (int a = 0; a < 3; a++)
        d.offset[a] = size * bend[a] - step[a];
    return d;
}

double kg_departure_stretch(const kg_departure *departure, const double normal[3])
{
    double strain = 0;
    for (int a = 0; a < 3; a++)
        strain += normal[a] * kg_dot(departure->strain[a], normal);
    return 1 + strain + strain * strain / 2;
}
