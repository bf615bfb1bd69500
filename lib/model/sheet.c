/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Finds the sheets at a node. On a rough field, a fit to the interface's crossings mostly will do.
 * Otherwise each sheet that the node may lie on gets a narrow fit to phi at its own nodes alone,
 * and in noise the surest of that and the wider ones. Lengths are in cells. */
#include "sheet.h"

#include "calm.h"
#include "error.h"
#include "ramp.h"
#include "seed.h"
#include "taut.h"
#include "width.h"

/* The stiffness of the narrow fit, which only settles what the data leave open. */
static const double SUPPLE = 0.0018;

/* With five layers or fewer, that would let it pass through a node from beyond a kink unnoticed. */
static const double SPARSE = 0.03;

/* A second fit takes the nodes that the first predicted within this many times the noise, and
 * what a quartic misses of the shape: on a tight curve the first has too few nodes to show that. */
static const double GATE = 12;

/* A fit that leaves this much is poor, unless the wide one shows it to be noise. Less will do where
 * it bends sharply, as it does round a blunted corner. In 3D, where the contour is cruder, it takes
 * twice as much. */
static const double POOR_FIT = 0.009;
static const double POOR_PER_BEND = 4;

/* On two layers of nodes, as by a mask's step, the relabelling can flatten or reverse phi's slope.
 * A fit is in doubt below this share of it. */
static const double FLATTENED = 0.06;

static bool has_few_layers(const kg_window *w)
{
    const double *v = w->value + WINDOW_CENTRE;
    bool few = false;
    for (int a = 0; a < w->dim; a++)
        few |= isnan(v[-SMALL_RADIUS * window_step(a)]) && isnan(v[SMALL_RADIUS * window_step(a)]);
    return few;
}

static double narrow_stiffness(const kg_window *w)
{
    return has_few_layers(w) ? SPARSE : SUPPLE;
}

/* A sheet that the node may lie on, and what its first fit found. */
typedef struct {
    kg_side side;
    double noise, miss;
    _Alignas(32) double residual[BLOCK_SIZE_MAX];
} candidate;

/* How far the node may be off a sheet whose curvature is this unsure. */
static double miss_of(const kg_fit *fit, double unsure)
{
    return fabs(fit->level[0] - fit->p.c[0]) + fit->noise + unsure;
}

/* Fits again, to the nodes that the first fit predicted. If that is less sure, the first stays. */
static void refit(const kg_window *w, candidate *c, kg_sample *sample, kg_fit *fit)
{
    const double bend2 = lesser(fit_bend(fit) * fit_bend(fit), 1.0 / 3);
    kg_fit second;
    kg_sample_admit(w, c->residual, GATE * c->noise + bend2 * bend2, scale_of(w, false), sample);
    kg_fit_sample(w, sample, 2 * narrow_stiffness(w), &second, c->residual);
    kg_fit_mix(fit, &second,
               onset(c->noise, NO_NOISE) * fading(second.geometry.error, fit->geometry.error));
}

/* In noise, the second fit is left until it is known to be needed. */
KG_APART static void narrow_fit(const kg_window *w, candidate *c, kg_fit *fit)
{
    kg_sample sample;
    kg_sample_of(w, c->side.gradient, scale_of(w, false), c->side.sure, &sample);
    kg_fit_sample(w, &sample, narrow_stiffness(w), fit, c->residual);
    c->miss = miss_of(fit, fit->geometry.error);
    kg_add_hidden_noise(w->dim, fit);
    c->noise = fit->noise;
    if (c->noise > NO_NOISE && c->noise <= FAINT_NOISE)
        refit(w, c, &sample, fit);
}

/* Returns the wide fit's share. Unless that is all, the narrow one is made again. The node must
 * earn its weight in the wide fit, unless layers are few: a solver may have moved it off its sheet.
 */
KG_APART static double wide_fit(const kg_window *w, candidate *c, kg_fit *narrow, kg_fit *wide)
{
    kg_sample sample;
    _Alignas(32) double residual[BLOCK_SIZE_MAX];
    kg_sample_of(w, c->side.gradient, scale_of(w, true), has_few_layers(w) ? c->side.sure : 0,
                 &sample);
    kg_fit_sample(w, &sample, wide_stiffness(w, narrow), wide, residual);
    const double widening = kg_widening(w, narrow, wide);
    kg_fit_mix(wide, narrow, 1 - onset(c->noise, FAINT_NOISE)); /* as if it were not made */
    if (widening < 1)
        refit(w, c, &sample, narrow);
    return widening;
}

/* Makes the narrow fit the best one to phi, and sets the doubt. Returns how unsure it is. */
static double settle(const kg_window *w, candidate *c, kg_sheet *sheet)
{
    kg_fit *fit = &sheet->fit;
    const bool noisy = c->noise > FAINT_NOISE;
    kg_fit wide;
    const double widening = noisy ? wide_fit(w, c, fit, &wide) : 0;
    const double left = noisy ? lesser(c->noise, (wide.noise - c->noise) / NOISE_GROWTH) : 0;
    kg_fit_mix(fit, &wide, widening);
    const double unsure = fit->geometry.error;
    fit->geometry.error = kg_whole_error(w->dim, fit, c->noise);
    sheet->doubt = onset(left * (1 + POOR_PER_BEND * fit_bend(fit)), (w->dim - 1) * POOR_FIT);
    const double slope = dot_in(w->dim, fit->p.c + 1, c->side.gradient) /
                         sqrt(kg_dot(c->side.gradient, c->side.gradient));
    sheet->doubt = greater(sheet->doubt, ramp(slope, FLATTENED, 0));
    return unsure;
}

/* Gives the fit to the trace a share. */
static void take_trace(const kg_fit *traced, double share, kg_sheet *sheet)
{
    kg_fit_mix(&sheet->fit, traced, share);
    sheet->traced += share * (1 - sheet->traced);
    sheet->doubt *= 1 - share;
}

typedef struct {
    kg_fit fit;
    kg_support support;
    double rough;
} traced_fit;

static void fit_sheet(const kg_window *w, const kg_seed *seed, int which, traced_fit *traced,
                      kg_sheet *sheet)
{
    candidate c; /* an initialiser would clear the residuals */
    c.side = kg_side_of(w, seed, which);
    kg_fit *fit = &sheet->fit;
    narrow_fit(w, &c, fit);

    double tracing = 0;
    if (c.noise > FAINT_NOISE && trace_has_room(w)) {
        if (!traced->support.made)
            traced->support = kg_trace_fit(w, seed->gradient[which], traced->rough, &traced->fit);
        kg_raise_noise(fit->noise, traced->support, &traced->fit);
        tracing = kg_tracing(w, fit, &traced->fit, traced->support);
    }
    sheet->traced = sheet->doubt = 0;
    const double unsure = tracing < 1 ? (1 - tracing) * settle(w, &c, sheet) : 0;
    take_trace(&traced->fit, tracing, sheet);
    const double miss = lesser(c.miss, miss_of(fit, unsure));
    sheet->share = 1 / ((miss * miss) * (miss * miss));
}

/* The first sheet comes with its fit to the trace, which gets the calm share. */
static int mixed_sheets(const kg_window *w, const kg_seed *seed, kg_calm calm, kg_support support,
                        kg_sheet sheets[2])
{
    traced_fit traced[2]; /* an initialiser would clear the fits */
    traced[0].support = support;
    traced[1].support = (kg_support){.made = false};
    traced[0].rough = traced[1].rough = calm.rough;
    kg_fit first;
    if (support.made)
        traced[0].fit = first = sheets[0].fit;
    const double chance[2] = {1, seed->rivalry};
    int count = 0;
    double total = 0;
    for (int s = 0; s < 2 && chance[s] > 0 && !kg_is_flat(seed->gradient[s]); s++) {
        kg_sheet *sheet = &sheets[count];
        fit_sheet(w, seed, s, &traced[s], sheet);
        sheet->share *= chance[s];
        if (isnormal(sheet->share) && isfinite(sheet->fit.geometry.kappa)) {
            total += sheet->share;
            count++;
        }
    }
    for (int s = 0; s < count; s++) {
        sheets[s].share /= total;
        take_trace(&first, calm.share, &sheets[s]);
    }
    return count;
}

/* Only there does the contour have the whole say at a corner. */
static bool is_by_interface(const kg_window *w)
{
    const double *node = w->value + WINDOW_CENTRE;
    bool differs = false;
    for (int way = 0; way < 2 * w->dim; way++)
        differs |= sides_differ(*node, node[(way % 2 ? 1 : -1) * window_step(way / 2)]);
    return differs;
}

int kg_sheets_of(const kg_window *w, bool at_corner, kg_sheet sheets[2], kg_corner *corner)
{
    const kg_seed seed = kg_seed_of(w, TIGHT_IS_CURVE);
    kg_support support = {.made = false};
    const kg_calm calm = kg_calm_fit(w, &seed, &sheets[0].fit, &support);

    /* A film that the nodes can show may still be thinner than the merge gap. */
    const double open = w->merge_gap > thinnest_film(w->h) ? 1 : 1 - calm.share;
    *corner = open > 0 ? kg_corner_nearby(w) : (kg_corner){0};
    corner->sure *= open;
    if (corner->sure == 1 && corner->rim == 0 && !at_corner && is_by_interface(w))
        return 0;
    sheets[0].share = sheets[0].traced = 1;
    sheets[0].doubt = 0;
    const int count = calm.share == 1 ? 1 : mixed_sheets(w, &seed, calm, support, sheets);
    for (int s = 0; s < count; s++) {
        sheets[s].doubt = greater(sheets[s].doubt, corner->sure);
        kg_tighten(w, calm.clear, &sheets[s].fit);
    }
    return count;
}
