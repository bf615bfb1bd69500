/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Fits the node's own sheet, and nothing of any other.
 *
 * A first fit uses a core of calm nodes, which stops short of the kinks. The
 * nodes that it predicts well are on the same sheet, and join a second fit.
 * Next to a kink there is a core on each side: the node's own is the one that
 * predicts its value. */
#include "sheet.h"

#include "least_squares.h"
#include "ramp.h"
#include "relabel.h"
#include "weights.h"

/* The noise assumed in the first fit; in the second, a floor plus a share of the first's scatter.
 */
static const double FIRST_NOISE = 3e-5;
static const double LEAST_NOISE = 3e-7;
static const double NOISE_SHARE = 0.4;

/* Both assume this much more in a noisy patch, where a few nodes may fit by chance. */
static const double STRONG_NOISE = 0.01;

/* A node joins if the first fit misses it by less than GATE times its scatter,
 * kept between these bounds. A wider gate lets in nodes just beyond a kink. */
static const double GATE = 40;
static const double NARROWEST_GATE = 1e-5;
static const double WIDEST_GATE = 0.05;

/* A core with less of the block's weight is a speck, not a sheet. */
static const double LEAST_SUPPORT = 0.02;

/* After one core, another is tried only if the line into it bends less than this. */
static const double PLAUSIBLE_BEND = 0.3;

/* Between cores, one with less than these shares of the weight counts as missing the node by
 * WIDEST_GATE; and the search ends at one that misses it by less than this share of its gate. */
static const double AMPLE_SUPPORT = 0.3;
static const double POOR_SUPPORT = 0.1;
static const double GOOD_ENOUGH = 0.25;

/* Two poor cores whose badness differs by less than this are rivals. */
static const double CLOSE_CALL = 0.002;

enum { MOST_CORES = 3 };

KG_INLINE void fit(int dim, const kg_patch *patch, const kg_node_set *core, int seed,
                   kg_sheet *sheet)
{
    const kg_window *w = patch->window;
    const int node = block_centre(dim);
    double weight[BLOCK_SIZE_MAX];
    double residual[BLOCK_SIZE_MAX];
    double value[BLOCK_SIZE_MAX];

    const kg_relabelling map = kg_relabelling_at(patch, seed);
    for (int m = 0; m < block_size(dim); m++)
        value[m] = relabel(&map, patch->value[m]);
    *sheet = (kg_sheet){.interface = relabel(&map, 0)};

    const double known_noise = STRONG_NOISE * patch->noise;
    kg_prior prior = {kg_paraboloid(w, map.normal, map.c),
                      FIRST_NOISE + known_noise,
                      {map.normal[0], map.normal[1], map.normal[2]}};
    sheet->p = prior.likely;
    kg_polynomial_residuals(&sheet->p, w, value, residual);
    weigh_core(dim, patch, core, weight);
    kg_least_squares(w, weight, residual, &prior, &sheet->p);
    kg_polynomial_residuals(&sheet->p, w, value, residual);
    sheet->scatter = weighted_rms(dim, weight, residual, &sheet->support);
    sheet->misfit = fabs(residual[node]);
    sheet->gate = lesser(NARROWEST_GATE + GATE * sheet->scatter, WIDEST_GATE);

    /* The node is on its own sheet by definition, so its gate is the widest. */
    admit(dim, residual, sheet->gate, weight);
    weight[node] = greater(weight[node], node_weight(dim) * admission(sheet->misfit / WIDEST_GATE));

    prior.noise = LEAST_NOISE + known_noise + NOISE_SHARE * sheet->scatter;
    for (int a = 0; a < dim; a++)
        prior.normal[a] = sheet->p.c[1 + a] / w->h[a];
    kg_normalise(prior.normal);
    kg_least_squares(w, weight, residual, &prior, &sheet->p);
    kg_polynomial_residuals(&sheet->p, w, value, residual);
    sheet->scatter = weighted_rms(dim, weight, residual, &sheet->support);
    for (int a = 0; a < dim; a++) {
        sheet->step[a][0] = residual[node - block_step(a)];
        sheet->step[a][1] = residual[node + block_step(a)];
    }
}

KG_SPECIALISE(fit, (const kg_patch *patch, const kg_node_set *core, int seed, kg_sheet *sheet),
              (patch, core, seed, sheet))

/* The untried calm node, one or two steps away, towards which phi is straightest; or -1. */
static int find_seed(const kg_patch *patch, const kg_node_set *untried, double worst_bend)
{
    const int dim = patch->window->dim;
    const int node = block_centre(dim);
    if (node_set_has(&patch->calm, node))
        return node_set_has(untried, node) ? node : -1;

    int seed = -1;
    for (int way = 0; way < (dim == 3 ? 27 : 9); way++) {
        const int step = (way % 3 - 1) + (way / 3 % 3 - 1) * BLOCK_ROW +
                         (dim == 3 ? way / 9 - 1 : 0) * BLOCK_PLANE;
        const bool adjacent = node_set_has(&patch->calm, node + step);
        const int candidate = node + (adjacent ? 1 : 2) * step;
        if (!node_set_has(untried, candidate))
            continue;
        const double bend = fabs(second_difference(patch->value + node + step, step)) +
                            (adjacent ? 0 : WIDEST_GATE);
        if (bend < worst_bend) {
            worst_bend = bend;
            seed = candidate;
        }
    }
    return seed;
}

static double badness(const kg_sheet *sheet)
{
    return sheet->misfit + sheet->scatter +
           WIDEST_GATE * ramp(sheet->support, AMPLE_SUPPORT, POOR_SUPPORT);
}

/* Good cores tie only on a ridge, where either is right. */
static double rivalry(double best, double second)
{
    const double poor = GOOD_ENOUGH * WIDEST_GATE;
    return ramp(best, poor / 2, poor) * (1 - ramp(second - best, 0, CLOSE_CALL));
}

static void describe(const kg_window *w, kg_sheet *sheet)
{
    const kg_jet jet = kg_polynomial_jet(&sheet->p, w);
    sheet->geometry = kg_geometry_of_jet(&jet, KG_SCHEME_FIT);
    sheet->bend = fabs(sheet->geometry.kappa) / 2 + sheet->geometry.spread;
    sheet->wave = sqrt(kg_polynomial_size(&sheet->p, w->dim, 3));
}

bool kg_sheet_of(const kg_patch *patch, kg_sheet *sheet)
{
    const kg_window *w = patch->window;
    kg_node_set untried = patch->calm;
    double best = INFINITY;
    double second = INFINITY;
    for (int attempt = 0; attempt < MOST_CORES; attempt++) {
        const int seed = find_seed(patch, &untried, isinf(best) ? INFINITY : PLAUSIBLE_BEND);
        if (seed < 0)
            break;
        kg_node_set core;
        kg_sheet candidate;
        kg_patch_core(patch, seed, &core);
        fit_for(w->isa, w->dim, patch, &core, seed, &candidate);
        for (int r = 0; r < block_rows(w->dim); r++)
            untried.row[r] &= (uint16_t)~core.row[r];
        const double bad = candidate.support > LEAST_SUPPORT ? badness(&candidate) : INFINITY;
        second = lesser(greater(bad, best), second);
        if (bad < best) {
            *sheet = candidate;
            best = bad;
            if (best < GOOD_ENOUGH * sheet->gate)
                break;
        }
    }
    if (isinf(best))
        return false;
    sheet->rivalry = rivalry(best, second);
    describe(w, sheet);
    return true;
}
