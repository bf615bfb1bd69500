/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A host repeats its upkeep at every step, so the fit must leave the interface where it is,
 * wrinkles and all: it is never the wide one. Beside a kink it is a little wider, or errors would
 * grow. */
#include "place.h"

#include "model/ramp.h"
#include "model/seed.h"

#include <float.h>

/* Gaussians of 0.76 and 1.1 cells. The turn keeps out the far side of a film. Less would let the
 * sides of a corner be fitted apart, and then they overshoot. */
static const kg_scale BOTH_SIDES = {BLOCK_RADIUS, 0.42, 1, 0.7};
static const kg_scale ONE_SIDE = {BLOCK_RADIUS, 0.66, 1, 0.55};

/* Values must not leak from a third body, so their sheet turns less. */
static const kg_scale VALUES = {BLOCK_RADIUS, 0.5, 1, 0.35};

/* The stiffness of each, and of a second fit. More biases a body alone; less lets a film wrinkle.
 */
static const double SUPPLE = 0.0005;
static const double STEADY = 0.008;
static const double REFIT = 0.012;

/* A sheet is one-sided if it lacks this share of the weight. */
static const double LACKING = 0.08;

/* A second fit takes the nodes predicted within this many times the noise, or cells. It is made
 * beside a kink, and if the first leaves more than this. */
static const double GATE = 5;
static const double WIDEST_GATE = 0.08;
static const double CLEAN = 1e-4;

bool kg_place_sheet(const kg_window *w, kg_fit *fit)
{
    const kg_seed seed = kg_seed_of(w);
    if (kg_is_flat(seed.gradient[0]))
        return false;
    kg_sample sample;
    double residual[BLOCK_SIZE_MAX];
    kg_sample_of(w, seed.gradient[0], BOTH_SIDES, 1 - seed.rivalry, &sample);
    const bool one_sided = kg_sample_share(w, &sample) < 1 - LACKING;
    if (one_sided)
        kg_sample_of(w, seed.gradient[0], ONE_SIDE, 1 - seed.rivalry, &sample);
    kg_fit_sample(w, &sample, one_sided ? STEADY : SUPPLE, fit, residual);
    if (one_sided || fit->noise > CLEAN) {
        kg_sample_admit(w, residual, lesser(GATE * fit->noise, WIDEST_GATE), 1, &sample);
        kg_fit_sample(w, &sample, REFIT, fit, residual);
    }
    return kg_dot(fit->geometry.normal, sample.normal) > 0;
}

kg_polynomial kg_place_values(const kg_window *w, const double *values)
{
    const kg_seed seed = kg_seed_of(w);
    kg_sample sample;
    kg_sample_of(w, seed.gradient[0], VALUES, 1 - seed.rivalry, &sample);
    sample.plain = true;

    /* The fit is of the differences from the weightiest value, in units of the greatest. */
    const int nodes = block_nodes((kg_block){w->dim, BLOCK_RADIUS});
    int chief = 0;
    for (int m = 0; m < nodes; m++) {
        sample.weight[m] = isfinite(values[m]) && sample.weight[m] > 0 ? sample.weight[m] : 0;
        chief = sample.weight[m] > sample.weight[chief] ? m : chief;
    }
    if (sample.weight[chief] == 0)
        return (kg_polynomial){{NAN}};
    double size = DBL_MIN;
    for (int m = 0; m < nodes; m++) {
        sample.value[m] = sample.weight[m] > 0 ? values[m] - values[chief] : 0;
        size = greater(fabs(sample.value[m]), size);
    }
    for (int m = 0; m < nodes; m++)
        sample.value[m] /= size;

    kg_fit fit;
    double residual[BLOCK_SIZE_MAX];
    kg_fit_sample(w, &sample, SUPPLE, &fit, residual);
    for (int t = 0; t < TERMS_MAX; t++)
        fit.p.c[t] *= size;
    fit.p.c[0] += values[chief];
    return fit.p;
}
