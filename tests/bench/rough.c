/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The band call on fields that are rough throughout. */
#include "accuracy/recorded.h"
#include "rows.h"

/* Times the workloads, adds their line, and frees them. */
static void add_line(table *lines, const char *name, double target, workload *loads, int count,
                     int rounds)
{
    const bool flat = loads[0].mesh.dimension == 2;
    double seconds[3] = {0};
    int nodes = 0;
    for (workload *load = loads; load < loads + count; load++) {
        entrant field[] = {{plain_whole_grid, .load = load},
                           {library_band, .load = load},
                           {library_band, load, .method = KG_METHOD_SPLINE}};
        race(field, flat ? 3 : 2, rounds);
        for (int m = 0; m < 3; m++)
            seconds[m] += field[m].seconds;
        for (int node = 0; node < load->mesh.count; node++)
            nodes += lattice_is_interface(&load->mesh, node);
        workload_free(load);
    }
    table_add(lines, "%s", name);
    for (int m = 1; m < 3; m++)
        if (seconds[m] > 0)
            table_add(lines, "%.1f|%.2f", seconds[m] / seconds[0], 1e6 * seconds[m] / nodes);
        else
            table_add(lines, "|");
    if (target > 0)
        table_add(lines, "%d|%g, %s\n", nodes, target,
                  verdict_word(seconds[1] <= target * seconds[0]));
    else
        table_add(lines, "%d|none\n", nodes);
}

static void measure_boiling(const row *self, table *lines, int rounds)
{
    workload loads[BOILING_FRAMES];
    lattice plane;
    int count = 0;
    while (count < BOILING_FRAMES && read_boiling(count, &plane))
        loads[count++] = workload_of(plane);
    if (count > 0)
        add_line(lines, "boiling, 50 frames of 64^2", self->target, loads, count, (rounds + 1) / 2);
    else
        report("boiling was skipped: KG_TEST_DATA is unset");
}

static void measure_film(const row *self, table *lines, int rounds)
{
    lattice plane;
    if (!read_film(&plane)) {
        report("film was skipped: `make bench` has not yet recorded it");
        return;
    }
    workload load = workload_of(plane);
    add_line(lines, "the shear run at t = 2.75", self->target, &load, 1, rounds);
}

static void measure_noise(const row *self, table *lines, int rounds)
{
    const bool flat = self->dimension == 2;
    workload load = workload_noise(self->dimension, flat ? 128 : 24);
    add_line(lines, flat ? "noise, 128^2" : "noise, 24^3", self->target, &load, 1,
             (rounds + 1) / 2);
}

static const layout ROUGH = {
    "## Rough fields\n\n"
    "The band call, in times the baseline on the same grid and in microseconds for each\n"
    "interface node. Noise, where nearly every node is one, is the worst case.",
    "Field|Default method|us a node|Spline|us a node|Interface nodes|Target\n"};

const row ROUGH_ROWS[] = {{"boiling", &ROUGH, measure_boiling, .dimension = 2, .target = 15},
                          {"film", &ROUGH, measure_film, .dimension = 2},
                          {"noise2d", &ROUGH, measure_noise, .dimension = 2},
                          {"noise3d", &ROUGH, measure_noise, .dimension = 3},
                          {0}};
