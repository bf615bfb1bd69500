/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Marking parts of a window as missing. */
#include "window.h"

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

void kg_window_pad(kg_window *w)
{
    for (int i = -WINDOW_RADIUS; w->dim == 2 && i <= WINDOW_RADIUS; i++) {
        w->value[window_index(i, -WINDOW_RADIUS - 1, 0)] = NAN;
        w->value[window_index(i, WINDOW_RADIUS + 1, 0)] = NAN;
    }
    for (int offset = w->radius + 1; offset <= WINDOW_RADIUS; offset++) {
        for (int axis = 0; axis < w->dim; axis++) {
            kg_window_drop_layer(w, axis, -offset);
            kg_window_drop_layer(w, axis, offset);
        }
    }
}
