/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A cell's faces lie midway between the nodes. Only cells within the window's last layer count. */
#include "cells.h"

#include "geometry.h"
#include "model/sample.h"

/* The mean slope of the lines along an axis through a cell and those round it, the nearer weighing
 * more. Where a value is missing a line is one-sided, or is left out. */
static double youngs_slope(int dim, const double *v, int axis)
{
    const int step = window_step(axis);
    const int across = window_step(axis == 0 ? 1 : 0);
    const int along = window_step(axis == 2 ? 1 : 2);
    double sum = 0;
    int mass = 0;
    for (int k = 2 - dim; k <= dim - 2; k++) {
        for (int j = -1; j <= 1; j++) {
            const double *line = v + (j * across + k * along);
            const double slope = mean_slope(cell_value(line[0]) - cell_value(line[-step]),
                                            cell_value(line[step]) - cell_value(line[0]));
            const int weight = isnan(slope) ? 0 : (2 - j * j) * (2 - k * k);
            sum += weight > 0 ? weight * slope : 0;
            mass += weight;
        }
    }
    return mass > 0 ? sum / mass : 0;
}

bool kg_cut_cell_at(const kg_window *w, const int offset[3], kg_cut_cell *cell)
{
    const double *v = w->value + window_index(offset[0], offset[1], offset[2]);
    const double own = cell_value(*v);
    if (!(own < 1))
        return false;
    int faces = 0;
    int towards[3] = {0};
    for (int way = 0; own == -1 && way < 2 * w->dim; way++) {
        const int side = way % 2 ? 1 : -1;
        const bool empty = v[(ptrdiff_t)side * window_step(way / 2)] > 1 - WISP;
        faces += empty;
        towards[way / 2] += empty * side;
    }
    if (own == -1 && faces == 0)
        return false;

    cell->sharp = faces > 0;
    cell->share = (1 - own) / 2;
    for (int a = 0; a < 3; a++) {
        const double *x = w->x[a] + WINDOW_RADIUS + offset[a];
        cell->size[a] = (x[1] - x[-1]) / 2;
        cell->centre[a] = (x[-1] + 2 * x[0] + x[1]) / 4;
        if (cell->sharp)
            cell->centre[a] += cell->size[a] * towards[a] / (2 * faces);
        cell->normal[a] = a < w->dim ? youngs_slope(w->dim, v, a) / cell->size[a] : 0;
    }
    return kg_normalise(cell->normal) > 0;
}
