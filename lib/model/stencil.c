/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The stencil on a window, rather than on the host's own array. */
#include "stencil.h"

KG_INLINE kg_stencil apply(int dim, const kg_window *w, const double *node)
{
    double star[STAR_SIZE_MAX] = {0};
    KG_UNROLL
    for (int m = 0; m < star_size(dim); m++)
        star[m] = node[window_index(star_offset(m, 0), star_offset(m, 1), star_offset(m, 2)) -
                       WINDOW_CENTRE];
    return stencil_apply(dim, star, 1, (const double[3]){1 / w->h[0], 1 / w->h[1], 1 / w->h[2]});
}

kg_stencil kg_stencil_in(const kg_window *w, int offset)
{
    if (w->uneven)
        return (kg_stencil){.error = INFINITY, .roughness = INFINITY};
    const double *node = w->value + WINDOW_CENTRE + offset;
    return w->dim == 3 ? apply(3, w, node) : apply(2, w, node);
}
