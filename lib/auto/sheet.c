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

/* Weights fall off as this Gaussian along each axis, and sum to 1. A wider one
 * damps noise; a narrower one follows tighter curves. */
static const double GAUSSIAN[BLOCK_ROW] = {0.000134, 0.004432, 0.053991, 0.241971, 0.398944,
                                           0.241971, 0.053991, 0.004432, 0.000134};

/* The noise assumed in the first fit, and the least that is assumed in the second. */
static const double FIRST_NOISE = 3e-5;
static const double LEAST_NOISE = 3e-7;

/* A node joins if the first fit misses it by less than GATE times its scatter,
 * kept between these bounds. A wider gate lets in nodes just beyond a kink. */
static const double GATE = 40;
static const double NARROWEST_GATE = 1e-5;
static const double WIDEST_GATE = 0.05;

/* A core with less of the block's weight is a speck, not a sheet. */
static const double LEAST_SUPPORT = 0.02;

/* After one core, another is tried only if the line into it bends less than this. */
static const double PLAUSIBLE_BEND = 0.3;

enum { MOST_CORES = 3 };

KG_INLINE double row_weight(int dim, int r)
{
    return GAUSSIAN[r % BLOCK_ROW] * (dim == 3 ? GAUSSIAN[r / BLOCK_ROW] : 1);
}

/* The core has its full weight, and other nodes fade out as their residual nears the gate. */
KG_INLINE void weigh(int dim, const kg_patch *patch, const kg_node_set *core,
                     const double *restrict residual, double gate, double *restrict weight)
{
    const double per_gate = gate > 0 ? 1 / gate : INFINITY;
    for (int r = 0; r < block_rows(dim); r++) {
        const uint64_t in_core = core->row[r];
        const double across = row_weight(dim, r);
        KG_ROLLED
        for (int64_t i = 0; i < BLOCK_ROW; i++) {
            const double joins = 1 - ramp(fabs(residual[r * BLOCK_ROW + i]) * per_gate, 0.5, 1);
            const double calmness = patch->calmness[r * BLOCK_ROW + i];
            weight[r * BLOCK_ROW + i] =
                across * GAUSSIAN[i] * greater((in_core >> i) & 1 ? calmness : 0, joins);
        }
    }
}

/* Sums run down the columns first, which vectorises without reordering. */
KG_INLINE void assess(int dim, const double *weight, const double *residual, kg_sheet *sheet)
{
    double support[BLOCK_ROW] = {0};
    double square[BLOCK_ROW] = {0};
    for (int r = 0; r < block_rows(dim); r++) {
        KG_ROLLED
        for (int i = 0; i < BLOCK_ROW; i++) {
            const double w = weight[r * BLOCK_ROW + i];
            const double e = residual[r * BLOCK_ROW + i];
            support[i] += w;
            square[i] += w > 0 ? w * e * e : 0;
        }
    }
    for (int i = 1; i < BLOCK_ROW; i++) {
        support[0] += support[i];
        square[0] += square[i];
    }
    sheet->support = support[0];
    sheet->scatter = support[0] > 0 ? sqrt(square[0] / support[0]) : 0;
}

KG_INLINE void fit(int dim, const kg_patch *patch, const kg_node_set *core, int seed,
                   kg_sheet *sheet)
{
    const kg_window *w = patch->window;
    const int node = block_centre(dim);
    double weight[BLOCK_SIZE_MAX];
    double residual[BLOCK_SIZE_MAX];
    *sheet = (kg_sheet){0};

    kg_prior prior = {.noise = FIRST_NOISE};
    for (int a = 0; a < dim; a++) {
        const double *v = patch->value + seed;
        prior.normal[a] = (v[block_step(a)] - v[-block_step(a)]) / w->h[a];
    }
    kg_normalise(prior.normal);
    weigh(dim, patch, core, patch->value, 0, weight);
    kg_least_squares(w, weight, patch->value, &prior, &sheet->p);
    kg_polynomial_residuals(&sheet->p, w, patch->value, residual);
    assess(dim, weight, residual, sheet);
    sheet->misfit = fabs(residual[node]);
    sheet->gate = lesser(NARROWEST_GATE + GATE * sheet->scatter, WIDEST_GATE);

    /* The node is on its own sheet by definition, so its gate is the widest. */
    weigh(dim, patch, core, residual, sheet->gate, weight);
    const double own = row_weight(dim, block_rows(dim) / 2) * GAUSSIAN[BLOCK_RADIUS];
    weight[node] = greater(weight[node], own * (1 - ramp(sheet->misfit / WIDEST_GATE, 0.5, 1)));

    prior.noise = LEAST_NOISE + 0.4 * sheet->scatter;
    for (int a = 0; a < dim; a++)
        prior.normal[a] = sheet->p.c[1 + a] / w->h[a];
    kg_normalise(prior.normal);
    kg_least_squares(w, weight, residual, &prior, &sheet->p);
    kg_polynomial_residuals(&sheet->p, w, patch->value, residual);
    assess(dim, weight, residual, sheet);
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
    return sheet->misfit + 1 * sheet->scatter + 0.05 * ramp(sheet->support, 0.3, 0.1);
}

bool kg_sheet_of(const kg_patch *patch, kg_sheet *sheet)
{
    const kg_window *w = patch->window;
    kg_node_set untried = patch->calm;
    bool found = false;
    for (int attempt = 0; attempt < MOST_CORES; attempt++) {
        const int seed = find_seed(patch, &untried, found ? PLAUSIBLE_BEND : INFINITY);
        if (seed < 0)
            break;
        kg_node_set core;
        kg_sheet candidate;
        kg_patch_core(patch, seed, &core);
        fit_for(w->isa, w->dim, patch, &core, seed, &candidate);
        for (int r = 0; r < block_rows(w->dim); r++)
            untried.row[r] &= (uint16_t)~core.row[r];
        if (candidate.support > LEAST_SUPPORT && (!found || badness(&candidate) < badness(sheet))) {
            *sheet = candidate;
            found = true;
        }
        if (found && badness(sheet) < 0.25 * sheet->gate)
            break;
    }
    return found;
}
