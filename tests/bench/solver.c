/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What a solver does at each step: curvature on a reinitialised field, and upkeep. */
#include "accuracy/fast_march.h"
#include "accuracy/redistance.h"
#include "accuracy/sussman.h"
#include "rows.h"

static void add_line(table *lines, const row *self, const char *name, job *run,
                     const workload *load, int rounds)
{
    entrant field[] = {{plain_whole_grid, .load = load},
                       {run, .load = load},
                       {run, load, .threads = 1},
                       {run, load, .threads = 2}};
    const long memory = extra_kilobytes(run, load);
    race(field, 4, self->dimension == 2 ? rounds : (rounds + 2) / 3);
    const double ratio = field[1].seconds / field[0].seconds;
    table_add(lines, "%dD, %s|%.3g", self->dimension, name, ratio);
    if (self->target > 0)
        table_add(lines, "%g, %s", self->target, verdict_word(ratio <= self->target));
    else
        table_add(lines, "none");
    table_add(lines, "%.2f|%.2f|%.1f\n", 1e6 * field[1].seconds / load->listed,
              field[2].seconds / field[3].seconds, (double)memory / 1024);
}

static workload stretched_pairs(int dimension)
{
    workload load = workload_pairs(dimension, dimension == 2 ? PAIRS : PAIRS / 4, TWO_CELLS);
    workload_stretch(&load);
    return load;
}

static void measure_reinitialised(const row *self, table *lines, int rounds)
{
    workload load = stretched_pairs(self->dimension);
    (self->target > 0 ? sussman : redistance)(&load.mesh, SUSSMAN_STEPS);
    add_line(lines, self,
             self->target > 0 ? "`kg_curvature_band`, reinitialised"
                              : "`kg_curvature_band`, the same with a subcell fix",
             library_band, &load, rounds);
    workload_free(&load);
}

static void measure_banded(const row *self, table *lines, int rounds)
{
    workload load = stretched_pairs(self->dimension);
    sussman(&load.mesh, SUSSMAN_STEPS);
    for (int node = 0; node < load.mesh.count; node++)
        load.mesh.phi[node] = fmax(-3, fmin(load.mesh.phi[node], 3));
    add_line(lines, self, "`kg_curvature_band`, reinitialised and cut off at 3h", library_band,
             &load, rounds);
    workload_free(&load);
}

static void measure_marched(const row *self, table *lines, int rounds)
{
    if (!fast_march_start()) {
        report("%s was skipped: scikit-fmm was not found", self->name);
        return;
    }
    workload load = workload_pairs(self->dimension, PAIRS, TWO_CELLS);
    fast_march_into(&load.mesh, 0, load.mesh.phi);
    fast_march_stop();
    add_line(lines, self, "`kg_curvature_band`, fast-marched", library_band, &load, rounds);
    workload_free(&load);
}

static void measure_redistance(const row *self, table *lines, int rounds)
{
    workload load = workload_pairs(self->dimension, PAIRS, TWO_CELLS);
    add_line(lines, self, "`kg_redistance`", library_redistance, &load, rounds);
    workload_free(&load);
}

static void measure_extension(const row *self, table *lines, int rounds)
{
    workload load = workload_pairs(self->dimension, PAIRS, TWO_CELLS);
    add_line(lines, self, "`kg_extend_curvature`", library_extend_curvature, &load, rounds);
    workload_free(&load);
}

static const layout SOLVER = {
    "## In a solver\n\n"
    "The same pairs at a gap of 2h. Reinitialised fields are stretched by a smooth factor of 0.5 "
    "to\n"
    "3.5, and given 30 steps of Sussman's equation; the 3D one has 16 pairs. Upkeep is to a width\n"
    "of 5h. Memory is what one call adds to the peak resident size.",
    "Call|Times the baseline|Target|us an interface node|Gain by two threads|Memory, MB\n"};

const row SOLVER_ROWS[] = {{"reinit2d", &SOLVER, measure_reinitialised, 2, TWO_CELLS, 4},
                           {"subcell2d", &SOLVER, measure_reinitialised, 2, TWO_CELLS, 0},
                           {"banded2d", &SOLVER, measure_banded, 2, TWO_CELLS, 0},
                           {"marched2d", &SOLVER, measure_marched, 2, TWO_CELLS, 4},
                           {"reinit3d", &SOLVER, measure_reinitialised, 3, TWO_CELLS, 10},
                           {"redistance2d", &SOLVER, measure_redistance, 2, TWO_CELLS, 13},
                           {"redistance3d", &SOLVER, measure_redistance, 3, TWO_CELLS, 0},
                           {"extend2d", &SOLVER, measure_extension, 2, TWO_CELLS, 0},
                           {0}};
