/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Values and curvature on a patch, from the model. */
#include "cargo.h"

#include "calls/query.h"
#include "model/fit.h"
#include "model/method.h"
#include "model/seed.h"

#include <float.h>

/* Values must not leak from a third body, so their sheet turns less. */
static const kg_scale VALUES = {false, 0.5, 1, 0.35};

/* The stiffness of their fit, which only settles what they leave open. */
static const double SUPPLE = 0.0005;

/* Puts the host's values in the place of phi's. Returns the entry with the greatest weight. */
static int read_values(const kg_field *field, const int node[3], const kg_input *values,
                       kg_sample *sample)
{
    const kg_block b = block_of(field->dim, sample->large);
    const int depth = b.dim == 3 ? b.radius : 0;
    const kg_box offsets = {{-b.radius, -b.radius, -depth}, {b.radius, b.radius, depth}};
    int d[3] = {-b.radius, -b.radius, -depth};
    int chief = 0;
    do {
        const int m = block_index(b, d[0], d[1], d[2]);
        int at[3];
        const bool weighs =
            sample->weight[m] > 0 &&
            field_fold(field, (const int[3]){node[0] + d[0], node[1] + d[1], node[2] + d[2]}, at);
        sample->value[m] = weighs ? input_at(values, field_offset(field, at)) : NAN;
        sample->weight[m] = isfinite(sample->value[m]) ? sample->weight[m] : 0;
        chief = sample->weight[m] > sample->weight[chief] ? m : chief;
    } while (box_next(&offsets, d));
    return chief;
}

kg_polynomial kg_values_on_patch(const kg_field *field, const kg_window *w, const kg_patch *patch,
                                 const kg_input *values)
{
    const kg_seed seed = kg_seed_of(w, TIGHT_IS_KINK);
    kg_sample sample;
    kg_sample_of(w, seed.gradient[0], VALUES, 1 - seed.rivalry, &sample);
    sample.plain = true;
    const int chief = read_values(field, patch->node, values, &sample);
    if (!(sample.weight[chief] > 0))
        return (kg_polynomial){{NAN}};

    /* The fit is of the differences from the weightiest value, in units of the greatest. */
    const int entries = block_size(block_of(w->dim, sample.large));
    const double base = sample.value[chief];
    double size = DBL_MIN;
    for (int m = 0; m < entries; m++) {
        sample.value[m] = sample.weight[m] > 0 ? sample.value[m] - base : 0;
        size = greater(fabs(sample.value[m]), size);
    }
    for (int m = 0; m < entries; m++)
        sample.value[m] /= size;

    kg_fit fit;
    double residual[BLOCK_SIZE_MAX];
    kg_fit_sample(w, &sample, SUPPLE, &fit, residual);
    for (int t = 0; t < TERMS_MAX; t++)
        fit.p.c[t] *= size;
    fit.p.c[0] += base;
    return fit.p;
}

kg_result kg_result_on_patch(const kg_field *field, const kg_window *w, const int node[3],
                             const double x[3])
{
    const kg_geometry g = kg_model_on_interface(w, x);
    const int a = field->radial_axis;
    return kg_result_of(field, node,
                        a < 0 ? 0 : x[a] / fabs(window_position(w, a, x[a] < 0 ? -1 : 1)), &g);
}
