/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Young's force, as a curvature in the first layer of nodes.
 *
 * A window ends at a wall, so the methods find the interface's own curvature and never a crease.
 * Along the wall, the surface force is the integral of kappa over the height. So a curvature of
 * (cos actual - cos imposed) over the first layer's thickness adds exactly Young's force, and at
 * the imposed angle adds nothing. */
#include "wall.h"

#include "model/sheet.h"

/* An interface that is flatter than this cosine, 170 degrees, starts to count as not touching. */
static const double GRAZING = 0.985;

enum { PROJECTIONS = 6 };

/* True if the interface crosses the node's own layer along an axis. */
static bool meets_layer(const kg_window *w, int axis)
{
    const int depth = w->dim == 3 ? w->radius : 0;
    const int across = window_step(axis == 0 ? 1 : 0);
    const int along = window_step(axis == 2 ? 1 : 2);
    bool meets = false;
    for (int v = -depth; v <= depth; v++) {
        for (int u = -w->radius; u <= w->radius; u++)
            meets |= sides_differ(w->value[WINDOW_CENTRE],
                                  w->value[WINDOW_CENTRE + u * across + v * along]);
    }
    return meets;
}

/* The cosine of the angle at which a sheet meets a wall that lies `height` from the node, against
 * `inwards` along an axis. From the node's foot on the sheet it follows the circle that osculates
 * the steepest way down, along which the normal's part off the wall is linear in the height. */
static double actual_cosine(int dim, const kg_fit *fit, int axis, double inwards, double height)
{
    double foot[3] = {0};
    kg_jet jet;
    double *n = jet.gradient;
    double slope = 0;
    for (int pass = 0; pass <= PROJECTIONS; pass++) {
        const double level = kg_polynomial_at(&fit->p, dim, foot, &jet);
        slope = kg_normalise(n);
        for (int a = 0; a < 3 && pass < PROJECTIONS; a++)
            foot[a] -= level / slope * n[a];
    }
    double up[3];
    for (int a = 0; a < 3; a++)
        up[a] = (a == axis) - n[axis] * n[a];
    kg_normalise(up);
    double bend = 0;
    for (int a = 0; a < 3; a++)
        bend += up[a] * kg_dot(jet.hessian[a], up) / slope;
    return inwards * n[axis] - bend * (height + inwards * foot[axis]);
}

static double imposed_cosine(const kg_field *field, const int at[3], int axis, int side)
{
    const kg_wall *wall = &field->axis[axis].wall[side];
    const int fast = axis == 0 ? 1 : 0;
    const int slow = axis == 2 ? 1 : 2;
    return wall->cosines ? wall->cosines[at[fast] + (ptrdiff_t)at[slow] * field->axis[fast].size]
                         : wall->cosine;
}

KG_APART static kg_wall_force force_of(const kg_field *field, const int at[3], int radius, int axis,
                                       int side)
{
    kg_wall_force force = {0};
    kg_window w;
    if (kg_field_gather(field, at, radius, &w) != KG_OK || !meets_layer(&w, axis))
        return force;

    const kg_axis *along = &field->axis[axis];
    const int inwards = side == SIDE_LOW ? 1 : -1;
    const double beyond = kg_axis_step(along, at[axis] - (side == SIDE_LOW)) / w.unit;
    const double height = along->boundary[side] == KG_BOUNDARY_MIRROR_FACE ? beyond / 2 : 0;
    const double thickness = (height + fabs(window_position(&w, axis, inwards)) / 2) * w.unit;

    kg_sheet sheets[2];
    const int count = kg_sheets_of(&w, true, sheets, &(kg_corner){0});
    for (int s = 0; s < count; s++) {
        const kg_fit *fit = &sheets[s].fit;
        const double actual = actual_cosine(w.dim, fit, axis, inwards, height);
        const double weight = sheets[s].share * (1 - ramp(fabs(actual), GRAZING, 1)) / thickness;
        if (weight > 0) {
            force.kappa += weight * (actual - imposed_cosine(field, at, axis, side));
            force.error += weight * (fit->geometry.error + w.error);
        }
    }
    return force;
}

kg_wall_force kg_wall_force_at(const kg_field *field, const int position[3], int radius)
{
    int at[3];
    kg_wall_force sum = {0};
    if (!field_fold(field, position, at))
        return sum;
    for (int a = 0; a < field->dim; a++) {
        for (int side = SIDE_LOW; side <= SIDE_HIGH; side++) {
            if (!field->axis[a].wall[side].present || at[a] != field->axis[a].stored[side])
                continue;
            const kg_wall_force one = force_of(field, at, radius, a, side);
            sum.kappa += one.kappa;
            sum.error += one.error;
        }
    }
    return sum;
}
