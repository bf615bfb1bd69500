/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Marking parts of a window as missing, and placing the layers that are. */
#include "window.h"

/* Layers are evenly spaced to within this many cells: the host rounds its coordinates. */
static const double EVEN = 1e-9;

void kg_window_drop_layer(kg_window *w, int axis, int offset)
{
    const int depth = w->dim == 3 ? WINDOW_RADIUS : 0;
    const int layer = WINDOW_CENTRE + offset * window_step(axis);
    const int across = window_step(axis == 0 ? 1 : 0);
    const int along = window_step(axis == 2 ? 1 : 2);
    for (int v = -depth; v <= depth; v++) {
        for (int u = -WINDOW_RADIUS; u <= WINDOW_RADIUS; u++)
            w->value[layer + u * across + v * along] = NAN;
    }
}

void kg_window_continue_layers(kg_window *w, int axis, int low, int high)
{
    double *x = w->x[axis] + WINDOW_RADIUS;
    for (int d = high + 1; d <= WINDOW_RADIUS; d++)
        x[d] = 2 * x[d - 1] - x[d - 2];
    for (int d = low - 1; d >= -WINDOW_RADIUS; d--)
        x[d] = 2 * x[d + 1] - x[d + 2];
    w->uneven = false;
    for (int a = 0; a < w->dim; a++) {
        for (int d = -WINDOW_RADIUS; d <= WINDOW_RADIUS; d++)
            w->uneven |= fabs(window_position(w, a, d) - d * w->h[a]) > EVEN;
    }
}

void kg_window_pad(kg_window *w)
{
    for (int m = 0; w->dim == 2 && m < WINDOW_ROW + LANES - 1; m++) {
        w->value[window_index(-WINDOW_RADIUS - 1 - m, -WINDOW_RADIUS, 0)] = NAN;
        w->value[window_index(WINDOW_RADIUS + 1 + m, WINDOW_RADIUS, 0)] = NAN;
    }
    for (int offset = w->radius + 1; offset <= WINDOW_RADIUS; offset++) {
        for (int axis = 0; axis < w->dim; axis++) {
            kg_window_drop_layer(w, axis, -offset);
            kg_window_drop_layer(w, axis, offset);
        }
    }
}
