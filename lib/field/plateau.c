/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A narrow-band solver keeps phi constant beyond its band: clamped, or at a large marker. That is
 * no data, and its edge would pass for a kink, for roughness or for a steep slope. But a step, such
 * as a mask's, has nothing else. So the constants are kept if phi rises by as much along a crossed
 * edge of the node's. */
#include "plateau.h"

#include "field.h"
#include "model/ramp.h"

/* The constants inside and outside, or zeros. If only one is found, as beside a small body, the
 * other is taken to mirror it. */
typedef struct {
    double inside, outside;
} plateaus;

KG_INLINE bool is_on(plateaus level, double value)
{
    return (value == level.inside) | (value == level.outside);
}

/* Whether phi is the same towards the window's node along each axis, or both ways if level with it.
 * Two nodes may be the same by symmetry, so nearer than the rim it takes three. */
KG_INLINE bool is_flat(int dim, const double *v, const int at[3])
{
    bool flat = true;
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const int step = at[a] > 0 ? -window_step(a) : window_step(a);
        const int third = at[a] == 0 ? -step : abs(at[a]) < WINDOW_RADIUS ? 2 * step : 0;
        flat = flat && v[step] == *v && v[third] == *v;
    }
    return flat;
}

/* The size of phi at the node, and at its lesser neighbour on each axis, which is no marker. */
KG_INLINE double size_near(int dim, const double *node)
{
    double size = fabs(*node);
    for (int a = 0; a < dim; a++)
        size = greater(lesser(fabs(node[-window_step(a)]), fabs(node[window_step(a)])), size);
    return size;
}

/* Looks at a lattice of nodes, with this many each way from the window's own. False if some are
 * missing. A large marker need not be flat: little of it may show. */
KG_INLINE bool probe(int dim, const kg_window *w, int radius, int each_way, plateaus *level)
{
    const double most = FARTHEST * size_near(dim, w->value + WINDOW_CENTRE);
    const int depth = dim == 3 ? each_way : 0;
    double sum = 0;
    for (int k = -depth; k <= depth; k++) {
        KG_UNROLL
        for (int j = -each_way; j <= each_way; j++) {
            KG_UNROLL
            for (int i = -each_way; i <= each_way; i++) {
                const int at[3] = {i * radius / each_way, j * radius / each_way,
                                   k * radius / each_way};
                const double *v = w->value + window_index(at[0], at[1], at[2]);
                if (is_flat(dim, v, at) || fabs(*v) > most)
                    *level = (plateaus){lesser(*v, level->inside), greater(*v, level->outside)};
                sum += *v;
            }
        }
    }
    return !isnan(sum);
}

/* A marker beside the node has set the window's scale. This sets one that suits what is left. */
static void rescale(kg_window *w, double size)
{
    const double scale = window_scale_for(size);
    const int half = (w->dim == 3 ? WINDOW_SIZE : WINDOW_PLANE) / 2;
    for (int m = WINDOW_CENTRE - half; m <= WINDOW_CENTRE + half; m++)
        w->value[m] = moderated(scale * w->value[m]);
    w->slope *= scale;
}

KG_INLINE void drop(int dim, kg_window *w)
{
    plateaus level = {0, 0};
    if (!probe(dim, w, WINDOW_RADIUS, 1, &level))
        probe(dim, w, w->radius, 2, &level);
    if (level.inside == level.outside)
        return;
    level = (plateaus){level.inside < 0 ? level.inside : -level.outside,
                       level.outside > 0 ? level.outside : -level.inside};

    const double *node = w->value + WINDOW_CENTRE;
    double size = fabs(*node);
    bool beside = false;
    KG_UNROLL
    for (int way = 0; way < 2 * dim; way++) {
        const double next = node[(way % 2 ? 1 : -1) * window_step(way / 2)];
        if (sides_differ(*node, next) && fabs(next - *node) >= lesser(-level.inside, level.outside))
            return;
        beside |= is_on(level, next);
        size = is_on(level, next) ? size : greater(fabs(next), size);
    }
    w->beyond_band = is_on(level, *node);
    if (w->beyond_band)
        return;

    const int half = (dim == 3 ? WINDOW_SIZE : WINDOW_PLANE) / 2;
    for (int m = WINDOW_CENTRE - half; m <= WINDOW_CENTRE + half; m++)
        w->value[m] = is_on(level, w->value[m]) ? NAN : w->value[m];
    w->whole = false;
    if (beside && size > 0)
        rescale(w, size);
}

KG_SPECIALISE_LANES(drop, (kg_window * w), (w))

void kg_drop_plateaus(kg_window *w)
{
    drop_for(w->isa, w->dim, w);
}
