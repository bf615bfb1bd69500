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
    for (int a = 0; a < w->dim && !w->uneven; a++) {
        for (int d = -WINDOW_RADIUS; d <= WINDOW_RADIUS; d++)
            w->uneven |= fabs(window_position(w, a, d) - d * w->h[a]) > EVEN;
    }
}

static void fill_missing(kg_window *w, int first, int end)
{
    for (int m = first; m < end; m++)
        w->value[m] = NAN;
}

void kg_window_pad(kg_window *w)
{
    const int half = (w->dim == 3 ? WINDOW_SIZE : WINDOW_PLANE) / 2;
    for (int m = 1; w->dim == 2 && m < WINDOW_ROW + LANES; m++)
        w->value[WINDOW_CENTRE - half - m] = w->value[WINDOW_CENTRE + half + m] = NAN;
    if (w->radius == WINDOW_RADIUS)
        return;

    /* In memory, all that lies between two rows is one run. */
    const int r = w->radius;
    const int depth = w->dim == 3 ? r : 0;
    int from = WINDOW_CENTRE - half;
    for (int k = -depth; k <= depth; k++) {
        for (int j = -r; j <= r; j++) {
            fill_missing(w, from, window_index(-r, j, k));
            from = window_index(r + 1, j, k);
        }
    }
    fill_missing(w, from, WINDOW_CENTRE + half + 1);
}
