/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A cell's faces lie midway between the nodes. Only cells within the window's last layer count. */
#include "cells.h"

#include "geometry.h"

/* A cell with less than half this of either phase holds a wisp, or rounding. */
static const double WISP = 2e-6;

KG_INLINE void clear_wisps(int dim, double *node)
{
    const int half = (dim == 3 ? WINDOW_SIZE : WINDOW_PLANE) / 2;
    for (int m = -half; m <= half; m++)
        node[m] = fabs(node[m]) > 1 - WISP ? copysign(1, node[m]) : node[m];
}

KG_SPECIALISE_LANES(clear_wisps, (double *node), (node))

void kg_clear_wisps(kg_window *w)
{
    clear_wisps_for(w->isa, w->dim, w->value + WINDOW_CENTRE);
}

/* The mean slope of the lines along an axis through a cell and those round it, the nearer weighing
 * more. Where a value is missing a line is one-sided, or is left out. */
KG_INLINE double youngs_slope(int dim, bool whole, const double *v, int axis)
{
    const int step = window_step(axis);
    const int across = window_step(axis == 0 ? 1 : 0);
    const int along = window_step(axis == 2 ? 1 : 2);
    double sum = 0;
    int mass = 0;
    KG_UNROLL
    for (int k = 2 - dim; k <= dim - 2; k++) {
        KG_UNROLL
        for (int j = -1; j <= 1; j++) {
            const double *line = v + (j * across + k * along);
            const double slope = whole ? (line[step] - line[-step]) / 2
                                       : mean_slope(line[0] - line[-step], line[step] - line[0]);
            const int weight = !whole && isnan(slope) ? 0 : (2 - j * j) * (2 - k * k);
            sum += weight > 0 ? weight * slope : 0;
            mass += weight;
        }
    }
    return mass > 0 ? sum / mass : 0;
}

KG_INLINE bool normal_in(int dim, bool whole, const kg_cut_cell *cell, double normal[3])
{
    KG_UNROLL
    for (int a = 0; a < 3; a++)
        normal[a] = a < dim ? youngs_slope(dim, whole, cell->value, a) / cell->size[a] : 0;
    return kg_normalise(normal) > 0;
}

/* Few cells lack a neighbour, so the others are spared the tests. */
bool kg_cell_normal(int dim, const kg_cut_cell *cell, double normal[3])
{
    return dim == 3 ? normal_in(3, true, cell, normal) || normal_in(3, false, cell, normal)
                    : normal_in(2, true, cell, normal) || normal_in(2, false, cell, normal);
}

bool kg_cut_cell_at(const kg_window *w, const int offset[3], kg_cut_cell *cell)
{
    const double *v = w->value + window_index(offset[0], offset[1], offset[2]);
    if (!(*v < 1))
        return false;
    int faces = 0;
    int towards[3] = {0};
    if (*v == -1) {
        KG_UNROLL
        for (int a = 0; a < 3; a++) {
            const int step = a < w->dim ? window_step(a) : 0;
            faces += (v[step] == 1) + (v[-step] == 1);
            towards[a] = (v[step] == 1) - (v[-step] == 1);
        }
        if (faces == 0)
            return false;
    }

    cell->value = v;
    cell->sharp = faces > 0;
    cell->share = (1 - *v) / 2;
    for (int a = 0; a < 3; a++) {
        const double *x = w->x[a] + WINDOW_RADIUS + offset[a];
        cell->size[a] = (x[1] - x[-1]) / 2;
        cell->centre[a] = (x[-1] + 2 * x[0] + x[1]) / 4;
        if (cell->sharp)
            cell->centre[a] += cell->size[a] * towards[a] / (2 * faces);
    }
    return true;
}
