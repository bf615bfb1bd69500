/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Volume fractions, against the height functions of Basilisk. */
#include "kinds.h"

/* Its RMS errors on exact fractions of a disc and of a sphere, at these radii. */
static const double RADII[] = {1.92, 3.84, 7.68, 15.4};
static const double HEIGHTS[2][COUNT(RADII)] = {{0.15, 0.037, 0.0091, 0.0021},
                                                {0.38, 0.086, 0.031, 0.0044}};

static void make_mask(trial *run, double unused)
{
    (void)unused;
    for (int node = 0; node < run->mesh.count; node++)
        run->mesh.phi[node] = run->mesh.phi[node] < 0 ? -1 : 1;
    expect_ok(kg_field_set_profile(run->mesh.field, KG_PROFILE_FRACTION, 1, -1));
}

/* Errors of up to this amount in the fractions of the cut cells. */
static void make_rough_fractions(trial *run, double amount)
{
    make_fractions(run, 0);
    for (double *v = run->mesh.phi; v < run->mesh.phi + run->mesh.count; v++)
        *v += 2 * amount * (1 - *v * *v) * random_between(&run->random, -1, 1);
}

/* The same in every cell, full and empty ones too. */
static void make_wispy_fractions(trial *run, double amount)
{
    make_fractions(run, 0);
    for (double *v = run->mesh.phi; v < run->mesh.phi + run->mesh.count; v++)
        *v += 2 * amount * random_between(&run->random, -1, 1);
}

/* Errors of 0.001 move a facet by a thousandth of a cell, and so the curvature at R = 20h by about
 * 0.02 if nothing is averaged. */
static const double WISPY_BOUND = 0.02;

static void require_fractions(study *run)
{
    if (skips_kinds(run))
        return;
    fputs("A ball's bounds are half the error of Basilisk's height functions.\n\n", run->out);
    for (int dimension = 2; dimension <= 3; dimension++) {
        const family_list ball = just(dimension == 2 ? SINGLES_2D : SINGLES_3D, 0);
        for (int m = 0; m < COUNT(RADII); m++) {
            const tally errors = measure_kind(
                run, dimension, (setup){ball, RADII[m], .treat = make_fractions, .effort = 0.5});
            require_at_most(run, tally_rms(&errors), HEIGHTS[dimension - 2][m] / 2,
                            "%dD, ball, R = %gh: RMS", dimension, RADII[m]);
        }
        const tally film = measure_kind(run, dimension, (setup){.gap = 2, .treat = make_fractions});
        require_at_most(run, tally_rms(&film), 0.05, "%dD, gap 2h: RMS", dimension);
        const tally wispy =
            measure_kind(run, dimension, (setup){.treat = make_wispy_fractions, 0.001});
        require_at_most(run, tally_rms(&wispy), WISPY_BOUND,
                        "%dD, errors of 0.001 in every cell: RMS", dimension);
        const tally mask = measure_kind(run, dimension, (setup){.treat = make_mask});
        require_honest(run, &mask, dimension == 2 ? "2D, mask" : "3D, mask");
    }
}

static void survey_fractions(study *run)
{
    const struct {
        const char *name;
        setup spec;
    } cases[] = {{"exact|5h|alone", {.cells = 5, .treat = make_fractions}},
                 {"exact|10h|alone", {.cells = 10, .treat = make_fractions}},
                 {"exact|20h|alone", {.treat = make_fractions}},
                 {"exact|20h|2h", {.gap = 2, .treat = make_fractions}},
                 {"exact|20h|1.2h", {.gap = 1.2, .treat = make_fractions}},
                 {"exact|20h|0.7h", {.gap = 0.7, .treat = make_fractions}},
                 {"errors of 0.001|20h|alone", {.treat = make_rough_fractions, 0.001}},
                 {"errors of 0.01|20h|alone", {.treat = make_rough_fractions, 0.01}},
                 {"errors of 0.01 in every cell|20h|alone", {.treat = make_wispy_fractions, 0.01}},
                 {"mask|20h|alone", {.treat = make_mask}}};
    if (run->method == KG_METHOD_SPLINE)
        return;
    table *rows = table_make("Axes|Fractions|R|Gap|" KIND_COLUMNS);
    for (int dimension = 2; dimension <= 3; dimension++) {
        for (int m = 0; m < COUNT(cases); m++) {
            const tally errors = measure_kind(run, dimension, cases[m].spec);
            table_add(rows, "%d|%s", dimension, cases[m].name);
            add_kind_row(rows, &errors);
        }
    }
    table_finish(rows, run->out, "The checking shapes; nodes and crossings together:");
}

const section FRACTIONS = {"fractions", "Volume fractions", 2, require_fractions, survey_fractions};
