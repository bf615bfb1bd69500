/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A patch ends where phi shows that the interface does.
 *
 * No interface comes nearer to a node than its distance, so each node keeps a ball clear. A sheet
 * that runs on past a corner or a tip enters such a ball, however well it fits its own nodes. Left
 * there, it would make a trough in the distance, which the next call would take for a film. */
#include "extent.h"

#include "array.h"

#include <stdlib.h>

/* Enough cells to overlap the neighbours in 3D. */
static const double PATCH_RADIUS = 1.3;

/* At a wall or an open side it reaches this much further, so that the interface goes on unbent. One
 * that has no weight is too crude for that. */
static const double END_RADIUS = 8;

/* phi may be this many cells too great, so the balls are smaller by that. A patch keeps as much. */
static const double SLACK = 0.1;

/* Only nodes this near the sheet count. Further off, phi may have another slope or be a marker. */
static const double NEAR_SHEET = 1;

static bool is_at_end(const kg_field *field, const int node[3])
{
    for (int a = 0; a < field->dim; a++) {
        for (int side = SIDE_LOW; side <= SIDE_HIGH; side++) {
            if (field->axis[a].beyond[side] == KG_BOUNDARY_OPEN &&
                abs(node[a] - field->axis[a].stored[side]) <= 1)
                return true;
        }
    }
    return false;
}

/* Of the node and its neighbours: central differences fall short on a kink. */
KG_INLINE double steepest_slope(int dim, const kg_window *w)
{
    const kg_box around = box_of_offsets(dim, 1);
    int at[3] = {around.first[0], around.first[1], around.first[2]};
    double steepest2 = 0;
    do {
        double slope[3] = {0};
        KG_UNROLL
        for (int a = 0; a < dim; a++)
            slope[a] = window_slope(w, at, a);
        steepest2 = greater(dot_in(dim, slope, slope), steepest2);
    } while (box_next(&around, at));
    return sqrt(steepest2);
}

/* How far the osculating quadric goes from the foot before it enters a ball; 0 from within one. */
KG_INLINE double room_for(int dim, const kg_window *w, const kg_patch *patch)
{
    const double per_slope = 1 / steepest_slope(dim, w);
    const kg_box around = box_of_offsets(dim, 2);
    int at[3] = {around.first[0], around.first[1], around.first[2]};
    double room = INFINITY;
    do {
        double x[3] = {0};
        KG_UNROLL
        for (int a = 0; a < dim; a++)
            x[a] = window_position(w, a, at[a]) - patch->foot[a];
        double height = dot_in(dim, x, patch->frame[2]);
        double along2 = 0;
        KG_UNROLL
        for (int m = 0; m < dim - 1; m++) {
            const double t = dot_in(dim, x, patch->frame[m]);
            height += t * t * (patch->principal[m] / 2);
            along2 += t * t;
        }
        const double ball = fabs(w->value[window_index(at[0], at[1], at[2])]) * per_slope - SLACK;
        if (!(fabs(height) < lesser(NEAR_SHEET, ball)))
            continue;
        if (dot_in(dim, x, x) < ball * ball)
            return 0;
        room = lesser(room, sqrt(along2) - sqrt(ball * ball - height * height));
    } while (box_next(&around, at));
    return greater(room, SLACK);
}

bool kg_set_extent(const kg_field *field, const kg_window *w, kg_patch *patch)
{
    const bool goes_on = patch->weight > 0 && is_at_end(field, patch->node);
    const double radius = PATCH_RADIUS + (goes_on ? END_RADIUS : 0);
    const double room = patch->alone  ? radius
                        : w->dim == 3 ? room_for(3, w, patch)
                                      : room_for(2, w, patch);
    const double extent = clamp(room, SLACK, radius);
    patch->per_radius2 = 1 / (extent * extent);
    return room > 0;
}
