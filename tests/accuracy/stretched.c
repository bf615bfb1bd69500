/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Grids that are stretched along every axis. */
#include "kinds.h"

static void require_stretched(study *run)
{
    const double ratios[] = {1.01, 1.05};
    if (skips_kinds(run))
        return;
    for (int dimension = 2; dimension <= 3; dimension++) {
        for (int m = 0; m < COUNT(ratios); m++) {
            setup spec = {.gap = 1.2, WIDEST_GAP, .treat = stretch_axes, ratios[m]};
            const tally errors = measure_kind(run, dimension, spec);
            require_at_most(run, tally_max(&errors), 0.02, "%dD, ratio %g, gaps from 1.2h: maximum",
                            dimension, ratios[m]);
            spec.observe = any_position;
            const tally places = measure_kind(run, dimension, spec);
            require_at_most(run, tally_max(&places), 0.01,
                            "%dD, ratio %g: crossings' greatest distance, in h", dimension,
                            ratios[m]);
        }
    }
}

static void survey_stretched(study *run)
{
    const double ratios[] = {1.01, 1.05, 1.1, 1.2, 2};
    if (run->method == KG_METHOD_SPLINE)
        return;
    table *rows = table_make("Axes|Ratio|Gap|" KIND_COLUMNS);
    for (int dimension = 2; dimension <= 3; dimension++) {
        for (int m = 0; m < 2 * COUNT(ratios); m++) {
            const setup spec = {.gap = m % 2 * 1.2,
                                m % 2 * WIDEST_GAP,
                                .treat = stretch_axes,
                                ratios[m / 2],
                                .zone = ratios[m / 2] > 1.05 ? 4 : 0};
            const tally errors = measure_kind(run, dimension, spec);
            table_add(rows, "%d|%g|%s", dimension, spec.amount, m % 2 ? "from 1.2h" : "alone");
            add_kind_row(rows, &errors);
        }
    }
    table_finish(
        rows, run->out,
        "The checking shapes at R = 20h, where h is the spacing at the contact; nodes and\n"
        "crossings together. The ratio 2 is one jump, from h / 2 to h:");
}

const section STRETCHED = {"stretched", "Stretched grids", 2, require_stretched, survey_stretched};
