/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Tells the nodes of one sheet from all others.
 *
 * The gradient turns slowly along a sheet, and jumps across a kink; central differences reverse
 * at the very ridge of a film, however thin. So a node belongs as far as its gradient is like
 * the sheet's. Plateaus and cut-off values fail the same test. */
#include "sample.h"

#include "geometry.h"
#include "ramp.h"

/* The weight rises from this square of the gradient over the sheet's. More leaves out
 * nodes near a ridge, and less lets in the edge of a plateau. */
static const double PLATEAU = 0.16;

/* A one-sided difference shows less of a kink, so its turning counts this many times. */
static const double ONE_SIDED = 3;

/* A value this many cells away is a marker, not a distance. */
static const double FARTHEST = 100;

/* The full weights along one axis: a Gaussian, lowered so that it ends just beyond the block. */
KG_INLINE void profile_of(kg_block b, kg_scale scale, double profile[WINDOW_ROW])
{
    double step = scale.decay;
    profile[b.radius] = 1;
    for (int d = 1; d <= b.radius; d++) {
        profile[b.radius - d] = profile[b.radius + d] = profile[b.radius + d - 1] * step;
        step *= scale.decay * scale.decay;
    }
    const double beyond = profile[0] * step;
    for (int m = 0; m < block_row(b); m++)
        profile[m] = (profile[m] - beyond) * (1 / (1 - beyond));
    profile[b.radius] = scale.peak;
}

/* A row of a block, in the window. */
typedef struct {
    int layer[3];
    const double *phi;
    double weight; /* the profile's along the other axes */
} row;

KG_INLINE row row_of(kg_block b, const kg_window *w, const double *profile, int r)
{
    const int j = r % block_row(b);
    const int k = b.dim == 3 ? r / block_row(b) : b.radius;
    return (row){{0, j, k},
                 w->value + window_index(-b.radius, j - b.radius, k - b.radius),
                 profile[j] * (b.dim == 3 ? profile[k] : 1)};
}

KG_INLINE void weigh(kg_block b, const kg_window *restrict w, double sure,
                     kg_sample *restrict sample)
{
    const double per_slope = sample->per_slope;
    const double most_turn2 = sample->scale.turn2;
    double profile[WINDOW_ROW];
    profile_of(b, sample->scale, profile);
    double per_edge[3][WINDOW_ROW + 1]; /* the edge before each layer; NaN beyond the window */
    for (int a = 0; a < b.dim; a++) {
        for (int d = -b.radius; d <= b.radius + 1; d++)
            per_edge[a][b.radius + d] =
                d > -WINDOW_RADIUS && d <= WINDOW_RADIUS
                    ? per_slope / (window_position(w, a, d) - window_position(w, a, d - 1))
                    : NAN;
    }

    for (int r = 0; r < block_rows(b); r++) {
        const row here = row_of(b, w, profile, r);
        const double *v = here.phi;
        KG_ROLLED
        for (int i = 0; i < block_row(b); i++) {
            double turn2 = 0;
            double size2 = 0;
            KG_UNROLL
            for (int a = 0; a < b.dim; a++) {
                const double *per = per_edge[a] + (a == 0 ? i : here.layer[a]);
                const double before = (v[i] - v[i - window_step(a)]) * per[0];
                const double after = (v[i + window_step(a)] - v[i]) * per[1];
                const double g = mean_slope(before, after);
                const double turn =
                    (isnan(before + after) ? ONE_SIDED : 1) * (g - sample->normal[a]);
                turn2 += turn * turn;
                size2 += g * g;
            }
            const double e = (v[i] - w->value[WINDOW_CENTRE]) * per_slope;
            const double belongs =
                (1 - ramp(turn2, most_turn2, 2 * most_turn2)) * ramp(size2, PLATEAU, 1);
            sample->value[r * block_row(b) + i] = fabs(e) < FARTHEST ? e : 0;
            sample->weight[r * block_row(b) + i] =
                fabs(e) < FARTHEST ? profile[i] * here.weight * belongs : 0;
        }
    }
    block_pad(b, sample->value);
    block_pad(b, sample->weight);
    double *node = &sample->weight[block_nodes(b) / 2];
    *node =
        greater(*node, sure * profile[b.radius] * row_of(b, w, profile, block_rows(b) / 2).weight);
}

KG_INLINE void fill(int dim, const kg_window *w, double sure, kg_sample *sample)
{
    if (dim == 2 && sample->scale.radius == WINDOW_RADIUS)
        weigh((kg_block){2, WINDOW_RADIUS}, w, sure, sample);
    else
        weigh((kg_block){dim, BLOCK_RADIUS}, w, sure, sample);
}

KG_SPECIALISE(fill, (const kg_window *w, double sure, kg_sample *sample), (w, sure, sample))

void kg_sample_of(const kg_window *w, const double gradient[3], kg_scale scale, double sure,
                  kg_sample *sample)
{
    for (int a = 0; a < 3; a++)
        sample->normal[a] = gradient[a];
    sample->per_slope = 1 / kg_normalise(sample->normal);
    sample->scale = scale;
    sample->plain = false;
    fill_for(w->isa, w->dim, w, sure, sample);
}

KG_INLINE void admit(int dim, const kg_window *restrict w, const double *restrict residual,
                     double gate, double share, kg_sample *restrict sample)
{
    const kg_block b = {dim, BLOCK_RADIUS};
    double profile[WINDOW_ROW];
    profile_of(b, sample->scale, profile);
    for (int r = 0; r < block_rows(b); r++) {
        const row here = row_of(b, w, profile, r);
        KG_ROLLED
        for (int i = 0; i < block_row(b); i++) {
            const int m = r * block_row(b) + i;
            const double e = (here.phi[i] - w->value[WINDOW_CENTRE]) * sample->per_slope;
            const double earned =
                profile[i] * here.weight * (1 - ramp(fabs(residual[m]), gate, 2 * gate));
            sample->weight[m] += share * ((fabs(e) < FARTHEST ? earned : 0) - sample->weight[m]);
        }
    }
}

KG_SPECIALISE(admit,
              (const kg_window *w, const double *residual, double gate, double share,
               kg_sample *sample),
              (w, residual, gate, share, sample))

void kg_sample_admit(const kg_window *w, const double *residual, double gate, double share,
                     kg_sample *sample)
{
    admit_for(w->isa, w->dim, w, residual, gate, share, sample);
}

double kg_sample_share(const kg_window *w, const kg_sample *sample)
{
    const kg_block b = {w->dim, BLOCK_RADIUS};
    double profile[WINDOW_ROW];
    profile_of(b, sample->scale, profile);
    double line = 0;
    for (int m = 0; m < block_row(b); m++)
        line += profile[m];
    double mass[LANES] = {0};
    for (int m = 0; m < block_size(b); m += LANES) {
        for (int i = 0; i < LANES; i++)
            mass[i] += sample->weight[m + i];
    }
    return lane_sum(mass) / (line * line * (b.dim == 3 ? line : 1));
}
