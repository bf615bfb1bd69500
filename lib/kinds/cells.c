/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A cell's faces lie midway between the nodes. Only cells within the window's last layer count. */
#include "cells.h"

#include "geometry.h"

/* A missing value is taken to be another. */
static double cleaned(double value, double otherwise)
{
    return isnan(value) ? otherwise : cell_value(value);
}

static void youngs_normal(const kg_window *w, const double *v, kg_cut_cell *cell)
{
    const int depth = w->dim == 3;
    const double own = cleaned(*v, 0);
    double *n = cell->normal;
    n[0] = n[1] = n[2] = 0;
    for (int k = -depth; k <= depth; k++) {
        for (int j = -1; j <= 1; j++) {
            for (int i = -1; i <= 1; i++) {
                const double rise = cleaned(v[window_index(i, j, k) - WINDOW_CENTRE], own) - own;
                const double weighted = rise * ((2 - i * i) * (2 - j * j) * (2 - k * k));
                n[0] += i * weighted;
                n[1] += j * weighted;
                n[2] += k * weighted;
            }
        }
    }
    for (int a = 0; a < 3; a++)
        n[a] /= cell->size[a];
    kg_normalise(n);
}

bool kg_cut_cell_at(const kg_window *w, const int offset[3], kg_cut_cell *cell)
{
    const double *v = w->value + window_index(offset[0], offset[1], offset[2]);
    const double own = cleaned(*v, 1);
    if (own == 1)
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
    }
    youngs_normal(w, v, cell);
    return kg_dot(cell->normal, cell->normal) > 0;
}
