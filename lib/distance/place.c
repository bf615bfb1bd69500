/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A host repeats its upkeep at every step, so the fit must leave the interface where it is,
 * wrinkles and all: it is never the wide one. Beside a kink it is a little wider, or errors would
 * grow. */
#include "place.h"

#include "array.h"
#include "filter.h"
#include "model/ramp.h"
#include "model/seed.h"

/* Gaussians of 0.76 and 1.1 cells. The turn keeps out the far side of a film. Less would let the
 * sides of a corner be fitted apart, and then they overshoot. */
static const kg_scale BOTH_SIDES = {false, 0.42, 1, 0.7};
static const kg_scale ONE_SIDE = {true, 0.66, 1, 0.55};

/* The stiffness of each, and of a second fit. More biases a body alone; less lets a film wrinkle.
 */
static const double SUPPLE = 0.0005;
static const double STEADY = 0.008;
static const double REFIT = 0.012;

/* Where the data end within three steps, a film's side has three layers at most. The second fit is
 * then this stiff, or repeated calls would break the film. */
static const double SPARSE = 0.1;

/* A sheet is one-sided if it lacks this share of the weight. */
static const double LACKING = 0.08;

/* A second fit takes the nodes predicted within this many times the noise, or cells. It is made
 * beside a kink, and if the first leaves more than this. Where a filter leaves less, that will do.
 */
static const double GATE = 8;
static const double WIDEST_GATE = 0.08;
static const double CLEAN = 1e-4;

/* Sheets that overlap are weighed by one over the square of their noise, above this. So one that
 * has taken in a node from across a film is outvoted. */
static const double EXACT = 3e-5;

/* A fit that magnifies noise this many times has too few nodes, however well it passes through. */
static const double UNDETERMINED = 1000;

/* Within two layers a distance spans at least twice its greatest jump across the interface. Values
 * that span less than this many times are a step, such as a mask. A fit would pass through the few
 * nodes on its face, and stray by cells between them. */
static const double STEP = 1.2;

static bool is_step(const kg_window *w)
{
    const kg_box around = box_of_offsets(w->dim, 2);
    double least = 0;
    double greatest = 0;
    double jump = 0;
    int at[3] = {around.first[0], around.first[1], around.first[2]};
    do {
        const double *v = w->value + window_index(at[0], at[1], at[2]);
        least = lesser(*v, least);
        greatest = greater(*v, greatest);
        for (int a = 0; a < 3; a++) {
            if (at[a] < around.last[a] && sides_differ(*v, v[window_step(a)]))
                jump = greater(fabs(v[window_step(a)] - *v), jump);
        }
    } while (box_next(&around, at));
    return greatest - least < STEP * jump;
}

/* The share of its full weight that a sample has. */
static double share_of(const kg_window *w, const kg_sample *sample)
{
    const kg_block b = block_of(w->dim, sample->large);
    kg_lanes mass = {0};
    for (int m = 0; m < block_size(b); m += LANES)
        mass += LANES_AT(sample->weight + m);
    return lane_sum(&mass) / sample->full;
}

KG_INLINE void filter_clean(int dim, const kg_window *w, kg_fit *fit, bool *clean)
{
    kg_spectrum spectrum;
    *clean = analyse(dim, BOTH_SIDES, w, &spectrum) < CLEAN;
    if (*clean)
        synthesise(dim, BOTH_SIDES, w, &spectrum, fit);
}

KG_SPECIALISE_LANES(filter_clean, (const kg_window *w, kg_fit *fit, bool *clean), (w, fit, clean))

/* Gives the sheet the weight that the node has in its fit: without the node it is extrapolated. */
static bool fit_own_side(const kg_window *w, kg_placed *sheet)
{
    const kg_seed seed = kg_seed_of(w, TIGHT_IS_KINK);
    if (kg_is_flat(seed.gradient[0]))
        return false;
    const kg_side side = kg_side_of(w, &seed, 0);
    kg_fit *fit = &sheet->fit;
    kg_sample sample;
    double residual[BLOCK_SIZE_MAX];
    kg_sample_of(w, side.gradient, BOTH_SIDES, side.sure, &sample);
    const bool one_sided = share_of(w, &sample) < 1 - LACKING;
    const kg_scale scale = one_sided ? ONE_SIDE : BOTH_SIDES;
    if (one_sided)
        kg_sample_of(w, side.gradient, scale, side.sure, &sample);
    kg_fit_sample(w, &sample, one_sided ? STEADY : SUPPLE, fit, residual);
    if (one_sided || fit->noise > CLEAN) {
        kg_sample_admit(w, residual, lesser(GATE * fit->noise, WIDEST_GATE), scale, &sample);
        kg_fit_sample(w, &sample, one_sided && lacks_node_at(w, SMALL_RADIUS) ? SPARSE : REFIT, fit,
                      residual);
    }
    sheet->weight = sample.weight[block_index(block_of(w->dim, sample.large), 0, 0, 0)];
    return kg_dot(fit->geometry.normal, sample.normal) > 0 &&
           fit->geometry.error < UNDETERMINED * fit->noise;
}

bool kg_place_sheet(const kg_window *w, kg_placed *sheet)
{
    sheet->weight = 1;
    filter_clean_for(w->isa, w->dim, w, &sheet->fit, &sheet->clean);
    if (!sheet->clean && (is_step(w) || !fit_own_side(w, sheet)))
        return false;
    const double noise = sheet->fit.noise * (1 / EXACT);
    sheet->weight /= 1 + noise * noise;
    return true;
}
