/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Tells the nodes of one sheet from all others.
 *
 * The gradient turns slowly along a sheet, and jumps across a kink; central differences reverse
 * at the very ridge of a film, however thin. So a node belongs as far as its gradient is like
 * the sheet's. Plateaus and cut-off values fail the same test. */
#include "sample.h"

#include "geometry.h"
#include "ramp.h"

/* A curve turns the gradient, but a kink also makes phi lag behind the sheet's rise. That lag
 * counts this many times, and more in a one-sided difference, which shows less of a kink. */
static const double BY_LAG = 1.3;
static const double ONE_SIDED = 4;

/* The weight rises from this square of the gradient over the sheet's. More leaves out
 * nodes near a ridge, and less lets in the edge of a plateau. */
static const double PLATEAU = 0.25;

/* phi along the row of a block that has these offsets. It runs on to the end of a vector. */
KG_INLINE const double *row_of(kg_block b, const kg_window *w, int j, int k)
{
    return w->value + window_index(-b.radius, j, k);
}

KG_INLINE double row_weight(kg_block b, const double *profile, int j, int k)
{
    return profile[b.radius + j] * (b.dim == 3 ? profile[b.radius + k] : 1);
}

/* From 0 to 1, given the squares of a node's gradient and of its difference from the sheet's. */
KG_INLINE double belonging(double size2, double turn2, bool one_sided, double per_most_turn2)
{
    const double lag = positive(1 + turn2 - size2) * ((one_sided ? ONE_SIDED : 1) * BY_LAG / 2);
    const double t =
        lesser((size2 - PLATEAU) * (1 / (1 - PLATEAU)), 2 - (turn2 + lag * lag) * per_most_turn2);
    return smooth_step(unit_share(t));
}

/* `whole` spares the tests for missing neighbours, and changes nothing else. */
KG_INLINE void weigh(kg_block b, bool whole, const kg_window *restrict w, kg_scale scale,
                     double sure, kg_sample *restrict sample)
{
    const double per_slope = sample->per_slope;
    const double per_most_turn2 = 1 / scale.turn2;
    const double centre = w->value[WINDOW_CENTRE];
    const int depth = b.dim == 3 ? b.radius : 0;
    double profile[BLOCK_ROW_MAX];
    sample->full = block_profile(b, scale, profile);

    /* Half the slope, for a unit of phi, along the edge before each layer; NaN beyond the window.
     */
    double per_edge[3][BLOCK_ROW_MAX + 1];
    for (int a = 0; a < b.dim; a++) {
        const double even = per_slope / (2 * w->h[a]);
        KG_UNROLL
        for (int d = -b.radius; d <= block_row(b) - b.radius; d++)
            per_edge[a][b.radius + d] = d > -WINDOW_RADIUS && d <= WINDOW_RADIUS ? even : NAN;
        for (int d = -b.radius; w->uneven && d <= b.radius + 1 && d <= WINDOW_RADIUS; d++) {
            if (d > -WINDOW_RADIUS)
                per_edge[a][b.radius + d] *=
                    w->h[a] / (window_position(w, a, d) - window_position(w, a, d - 1));
        }
    }

    for (int k = -depth; k <= depth; k++) {
        for (int j = -b.radius; j <= b.radius; j++) {
            const double *v = row_of(b, w, j, k);
            const double across = row_weight(b, profile, j, k);
            const int first = block_index(b, -b.radius, j, k);
            KG_VECTOR
            for (int i = 0; i < block_row(b); i++) {
                double turn2 = -0.0;
                double size2 = -0.0;
                double central = -0.0; /* NaN if a difference is one-sided */
                KG_UNROLL
                for (int a = 0; a < b.dim; a++) {
                    const double *per = per_edge[a] + (a == 0 ? i : b.radius + (a == 1 ? j : k));
                    const double before = (v[i] - v[i - window_step(a)]) * per[0];
                    const double after = (v[i + window_step(a)] - v[i]) * per[1];
                    central += before + after;
                    const double g =
                        whole ? before + after
                              : (isnan(before) ? after : before) + (isnan(after) ? before : after);
                    const double turn = g - sample->normal[a];
                    turn2 += turn * turn;
                    size2 += g * g;
                }
                const double e = (v[i] - centre) * per_slope;
                const double weight =
                    profile[i] * across *
                    belonging(size2, turn2, !whole && isnan(central), per_most_turn2);
                sample->value[first + i] = fabs(e) < FARTHEST ? e : 0;
                sample->weight[first + i] = fabs(e) < FARTHEST ? weight : 0;
            }
        }
    }
    double *node = &sample->weight[block_index(b, 0, 0, 0)];
    *node = greater(*node, sure * scale.peak * row_weight(b, profile, 0, 0));
}

KG_INLINE void fill(int dim, const kg_window *w, kg_scale scale, double sure, kg_sample *sample)
{
    if (!sample->large && w->whole)
        weigh(block_of(dim, false), true, w, scale, sure, sample);
    else if (!sample->large)
        weigh(block_of(dim, false), false, w, scale, sure, sample);
    else if (dim == 3 && w->whole)
        weigh(block_of(dim, true), true, w, scale, sure, sample);
    else
        weigh(block_of(dim, true), false, w, scale, sure, sample);
}

KG_SPECIALISE(fill, (const kg_window *w, kg_scale scale, double sure, kg_sample *sample),
              (w, scale, sure, sample))

/* A quartic needs five layers, which beside a missing node the small block lacks. */
static void choose_block(const kg_window *w, kg_scale *scale, kg_sample *sample)
{
    scale->large |= lacks_node_at(w, 1);
    sample->large = scale->large && w->radius > SMALL_RADIUS; /* or the rest would be empty */
}

void kg_sample_of(const kg_window *w, const double gradient[3], kg_scale scale, double sure,
                  kg_sample *sample)
{
    for (int a = 0; a < 3; a++)
        sample->normal[a] = gradient[a];
    sample->per_slope = 1 / kg_normalise(sample->normal);
    choose_block(w, &scale, sample);
    sample->plain = false;
    fill_for(w->isa, w->dim, w, scale, sure, sample);
}

KG_INLINE void reweigh(kg_block b, const kg_window *restrict w, const double *restrict residual,
                       double gate, kg_scale scale, kg_sample *restrict sample)
{
    const int depth = b.dim == 3 ? b.radius : 0;
    double profile[BLOCK_ROW_MAX];
    sample->full = block_profile(b, scale, profile);
    for (int k = -depth; k <= depth; k++) {
        for (int j = -b.radius; j <= b.radius; j++) {
            const double *v = row_of(b, w, j, k);
            const double across = row_weight(b, profile, j, k);
            KG_VECTOR
            for (int i = 0; i < block_row(b); i++) {
                const int m = block_index(b, i - b.radius, j, k);
                const double e = (v[i] - w->value[WINDOW_CENTRE]) * sample->per_slope;
                const double earned = profile[i] * across * fading(fabs(residual[m]), gate);
                sample->value[m] = fabs(e) < FARTHEST ? e : 0;
                sample->weight[m] = fabs(e) < FARTHEST ? earned : 0;
            }
        }
    }
}

KG_INLINE void admit(int dim, const kg_window *w, const double *residual, double gate,
                     kg_scale scale, kg_sample *sample)
{
    if (sample->large)
        reweigh(block_of(dim, true), w, residual, gate, scale, sample);
    else
        reweigh(block_of(dim, false), w, residual, gate, scale, sample);
}

KG_SPECIALISE(admit,
              (const kg_window *w, const double *residual, double gate, kg_scale scale,
               kg_sample *sample),
              (w, residual, gate, scale, sample))

void kg_sample_admit(const kg_window *w, const double *residual, double gate, kg_scale scale,
                     kg_sample *sample)
{
    choose_block(w, &scale, sample);
    admit_for(w->isa, w->dim, w, residual, gate, scale, sample);
}
