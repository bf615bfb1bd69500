/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The band call on pairs of bodies, on one thread and on two. */
#include "rows.h"
#include "team.h"

static const double TWO_THREADS_TARGET = 1.7;

static double share_by_stencil(const workload *load)
{
    int smooth = 0;
    for (int entry = 0; entry < load->listed; entry++)
        smooth += lattice_node(&load->mesh, workload_node(load, entry)).scheme == KG_SCHEME_STENCIL;
    return 100.0 * smooth / load->listed;
}

static void measure_band(const row *self, table *lines, int rounds)
{
    workload load = workload_pairs(self->dimension, PAIRS, self->spacing);
    const double smooth = share_by_stencil(&load);
    entrant field[] = {{plain_whole_grid, .load = &load},
                       {library_band, .load = &load},
                       {read_once, .load = &load}};
    race(field, 3, rounds);
    const double baseline = field[0].seconds;
    const double ratio = field[1].seconds / baseline;
    table_add(lines, "%dD, %s|%.3g|%g, %s|%.3g|%.3g|%d|%.1f\n", self->dimension,
              spacing_name(self->spacing), ratio, self->target, verdict_word(ratio <= self->target),
              field[2].seconds / baseline, 1e3 * baseline, load.listed, smooth);
    workload_free(&load);
}

static void measure_central(const row *self, table *lines, int rounds)
{
    workload load = workload_pairs(self->dimension, PAIRS, self->spacing);
    entrant field[] = {{plain_whole_grid, .load = &load},
                       {library_band, &load, .method = KG_METHOD_CENTRAL}};
    race(field, 2, rounds);
    const double ratio = field[1].seconds / field[0].seconds;
    table_add(lines, "%dD, %s, `KG_METHOD_CENTRAL`|%.3g|%g, %s||%.3g|%d|\n", self->dimension,
              spacing_name(self->spacing), ratio, self->target, verdict_word(ratio <= self->target),
              1e3 * field[0].seconds, load.listed);
    workload_free(&load);
}

static bool run_bands(const void *loads, size_t first, size_t end)
{
    for (size_t m = first; m < end; m++)
        library_band((const workload *)loads + m);
    return false;
}

/* Two calls that share nothing, at once: all that the machine's second processor has to give. */
static void two_bands(const workload *loads)
{
    kg_team_run(2, 2, run_bands, loads);
}

static void measure_threads(const row *self, table *lines, int rounds)
{
    for (spacing_of_pairs spacing = FAR_APART; spacing <= NEAR_CONTACT; spacing++) {
        workload loads[] = {workload_pairs(self->dimension, PAIRS, spacing),
                            workload_pairs(self->dimension, PAIRS, spacing)};
        expect_ok(kg_field_set_threads(loads[1].mesh.field, 1));
        entrant field[] = {{library_band, loads, .threads = 1},
                           {library_band, loads, .threads = 2},
                           {two_bands, loads, .threads = 1}};
        race(field, 3, rounds);
        const double gain = field[0].seconds / field[1].seconds;
        table_add(lines, "%dD, %s|%.2f|%g, %s|%.2f\n", self->dimension, spacing_name(spacing), gain,
                  TWO_THREADS_TARGET, verdict_word(gain >= TWO_THREADS_TARGET),
                  2 * field[0].seconds / field[2].seconds);
        workload_free(&loads[0]);
        workload_free(&loads[1]);
    }
}

static const layout BAND = {
    "## The band call\n\n"
    "`kg_curvature_band` on one thread, in times the baseline. The grids are 1024^2 with 64 pairs\n"
    "of discs (R = 20h and 30h) and 256^3 with 64 pairs of spheres (10h and 15h), turned at\n"
    "random. Far apart, a pair's gap is its smaller radius.",
    "Pairs|Times the baseline|Target|Reading phi once|Baseline, ms|Interface nodes|"
    "By the stencil, %\n"};

static const layout THREADS = {"## Two threads\n\nThe band call, by the wall clock. Two separate "
                               "calls at once show what the machine allows.",
                               "Pairs|Times as fast as one|Target|Two separate calls\n"};

const row BAND_ROWS[] = {{"far2d", &BAND, measure_band, 2, FAR_APART, 0.35},
                         {"near2d", &BAND, measure_band, 2, NEAR_CONTACT, 1.5},
                         {"far3d", &BAND, measure_band, 3, FAR_APART, 0.5},
                         {"near3d", &BAND, measure_band, 3, NEAR_CONTACT, 3},
                         {"central2d", &BAND, measure_central, 2, NEAR_CONTACT, 0.25},
                         {"threads2d", &THREADS, measure_threads, .dimension = 2},
                         {"threads3d", &THREADS, measure_threads, .dimension = 3},
                         {0}};
