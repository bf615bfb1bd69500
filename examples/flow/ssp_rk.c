/* SPDX-License-Identifier: GPL-3.0-or-later */
/* SSP-RK(4,2): four Euler steps of dt/3, then an average with the start. */
#include "ssp_rk.h"

#include <stdlib.h>

enum { STAGES = 4 };

void ssp_rk42_step(const Equation *equation, double *q, double dt)
{
    const Nodes nodes = equation->nodes;
    double *start = allocate(2 * nodes.count, sizeof(double));
    double *next = start + nodes.count;
    for (size_t k = 0; k < nodes.count; k++)
        start[k] = q[nodes.at[k]];

    const double substep = dt / (STAGES - 1);
    for (int stage = 1; stage <= STAGES; stage++) {
        const double kept = stage == STAGES ? 1.0 / STAGES : 0;
        for (size_t k = 0; k < nodes.count; k++)
            next[k] = q[nodes.at[k]] + substep * equation->rate(equation, q, nodes.at[k]);
        for (size_t k = 0; k < nodes.count; k++)
            q[nodes.at[k]] = next[k] + kept * (start[k] - next[k]);
        grid_fill_ghosts(equation->grid, q);
    }
    free(start);
}
