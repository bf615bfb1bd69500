/* SPDX-License-Identifier: GPL-3.0-or-later */
/* kg_redistance() beside other libraries' redistancing, in cost and in error. */
#include "accuracy/fast_march.h"
#include "accuracy/tally.h"
#include "openvdb.h"
#include "rows.h"

static const double JUDGED_WITHIN = 3;

/* The distances are in the workload's kappa. */
static void add_line(table *lines, const char *name, double ratio, const workload *load,
                     const lattice *exact)
{
    tally errors = {0};
    for (int node = 0; node < exact->count; node++)
        if (fabs(exact->phi[node]) < JUDGED_WITHIN)
            tally_add(&errors, (finding){.error = load->kappa[node] - exact->phi[node]});
    table_add(lines, "%s|%.3g|%.2g|%.2g\n", name, ratio, tally_max(&errors), tally_rms(&errors));
}

#ifdef HAVE_OPENVDB
static void rebuild(const workload *load)
{
    (void)load;
    openvdb_rebuild(WIDTH);
}
#endif

static void measure_redistancers(const row *self, table *lines, int rounds)
{
    workload load = workload_pairs(self->dimension, PAIRS / 4, TWO_CELLS);
    lattice exact = lattice_copy(&load.mesh);
    workload_stretch(&load);
    entrant field[] = {{plain_whole_grid, .load = &load}, {library_redistance, .load = &load}};
    race(field, 2, (rounds + 2) / 3);
    const double baseline = field[0].seconds;
    add_line(lines, "`kg_redistance`", field[1].seconds / baseline, &load, &exact);
#ifdef HAVE_OPENVDB
    openvdb_load(load.mesh.phi, load.mesh.size, 2 * WIDTH);
    entrant rival = {rebuild, .load = &load};
    race(&rival, 1, (rounds + 2) / 3);
    openvdb_rebuilt(load.kappa, load.mesh.size);
    add_line(lines, "OpenVDB's `levelSetRebuild`", rival.seconds / baseline, &load, &exact);
#else
    report("OpenVDB was left out: the benchmark was built without it (libopenvdb-dev)");
#endif
    if (fast_march_start()) {
        double seconds = INFINITY;
        for (int round = 0; round < (rounds + 2) / 3; round++)
            seconds = fmin(seconds, fast_march_into(&load.mesh, WIDTH, load.kappa));
        fast_march_stop();
        add_line(lines, "scikit-fmm's `distance`", seconds / baseline, &load, &exact);
    } else {
        report("scikit-fmm was left out: it was not found");
    }
    lattice_free(&exact);
    workload_free(&load);
}

static const layout REDISTANCERS = {
    "## Beside other redistancing\n\n"
    "16 pairs of spheres at a gap of 2h, stretched by the smooth factor, to a width of 5h. Errors "
    "are\n"
    "in cells, within 3h of the interface. OpenVDB's copying in and out is not timed.",
    "Call|Times the baseline|Maximum error|RMS error\n"};

const row REDISTANCER_ROWS[] = {
    {"redistancers", &REDISTANCERS, measure_redistancers, .dimension = 3}, {0}};
