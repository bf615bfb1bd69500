/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 1: the quality function Q = |1 - |grad phi||, and the kink test.
 *
 * A central difference across a kink averages two unit gradients, which comes
 * out short. Q cannot tell that from a phi that is smooth but no distance. */
#include "paper/quality.h"

static double difference(double before, double here, double after, int side, double h)
{
    if (isnan(after) || (side < 0 && !isnan(before)))
        return (here - before) / h;
    if (isnan(before) || side > 0)
        return (after - here) / h;
    return (after - before) / (2 * h);
}

vec2 kg_difference(const kg_window *w, kg_offset node, kg_offset side)
{
    const int i = node.i;
    const int j = node.j;
    const double here = window_at(w, i, j);
    return (vec2){
        difference(window_at(w, i - 1, j), here, window_at(w, i + 1, j), side.i, w->h[0]),
        difference(window_at(w, i, j - 1), here, window_at(w, i, j + 1), side.j, w->h[1])};
}

double kg_gradient_quality(vec2 gradient, double slope)
{
    const double length = vec2_norm(gradient);
    return length == 0 ? 1 : fabs(1 - length / slope);
}

double kg_quality(const kg_window *w, int i, int j)
{
    if (isnan(window_at(w, i, j)))
        return NAN;
    return kg_gradient_quality(kg_difference(w, (kg_offset){i, j}, (kg_offset){0, 0}), w->slope);
}

bool kg_near_kink(const kg_window *w, double eta)
{
    for (int j = -1; j <= 1; j++)
        for (int i = -1; i <= 1; i++)
            if (kg_quality(w, i, j) > eta)
                return true;
    return false;
}
