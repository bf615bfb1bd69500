/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The standard stencil: second-order central differences in
 * kappa = (|grad phi|^2 trace H - grad phi . H . grad phi) / |grad phi|^3.
 * It knows nothing of kinks, and gives spikes of order 1/h next to one. */
#include "central.h"

/* -1, 0 or +1: the move that takes a three-point stencil off a missing neighbour. */
static int move_inwards(const double *node, int step)
{
    return (isnan(node[-step]) ? 1 : 0) - (isnan(node[step]) ? 1 : 0);
}

/* Corrects equal steps' differences, at layers moved inwards, to those of the parabola through
 * three uneven nodes. */
static void allow_for_steps(const kg_window *w, const int move[3], kg_jet *jet)
{
    double mean[3];
    for (int a = 0; a < w->dim; a++) {
        const ptrdiff_t s = window_step(a);
        const double *p = w->value + WINDOW_CENTRE + move[a] * s;
        const double *x = w->x[a] + WINDOW_RADIUS + move[a];
        const double before = (p[0] - p[-s]) / (x[0] - x[-1]);
        const double after = (p[s] - p[0]) / (x[1] - x[0]);
        mean[a] = (x[1] - x[-1]) / 2;
        jet->hessian[a][a] = (after - before) / mean[a];
        jet->gradient[a] =
            (before + after) / 2 - jet->hessian[a][a] * (x[-1] + 2 * x[0] + x[1]) / 4;
        for (int b = 0; b < a; b++)
            jet->hessian[b][a] = jet->hessian[a][b] *= w->h[a] * w->h[b] / (mean[a] * mean[b]);
    }
}

kg_status kg_central_geometry(const kg_window *w, kg_geometry *out)
{
    const double *node = w->value + WINDOW_CENTRE;
    int move[3] = {0, 0, 0};
    for (int a = 0; a < w->dim; a++)
        move[a] = move_inwards(node, window_step(a));

    kg_jet jet =
        central_jet(w->dim, node, (const ptrdiff_t[3]){1, WINDOW_ROW, WINDOW_PLANE}, move, w->h);
    if (isnan(hessian_size2(w->dim, &jet)))
        return KG_ERROR_NOT_FINITE;
    if (w->uneven)
        allow_for_steps(w, move, &jet);

    *out = kg_geometry_of_jet(&jet, KG_SCHEME_CENTRAL);
    if (w->masked && (move[0] != 0 || move[1] != 0 || move[2] != 0))
        out->flags |= KG_FLAG_MISSING_DATA;
    return KG_OK;
}
