/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The library beside OpenVDB, in cost and in error. */
#include "rows.h"

#ifdef HAVE_OPENVDB
#include "accuracy/tally.h"
#include "openvdb.h"

static const double USUAL_HALF_WIDTH = 3;

static void openvdb_listed(const workload *load)
{
    openvdb_curvature(load->nodes, load->listed, load->kappa);
}

/* Of the listed nodes' answers, times the radius of each node's own sphere. */
static tally errors_of(job *run, const workload *load)
{
    run(load);
    tally errors = {0};
    for (int entry = 0; entry < load->listed; entry++) {
        const vector p = lattice_position(&load->mesh, workload_node(load, entry));
        double least = INFINITY;
        double second = INFINITY;
        double radius = 0;
        for (int m = 0; m < load->ball_count; m++) {
            const double distance = length(minus(p, load->balls[m].centre)) - load->balls[m].radius;
            second = fmin(second, fmax(least, distance));
            radius = distance < least ? load->balls[m].radius : radius;
            least = fmin(least, distance);
        }
        if (second - least >= 0.05)
            tally_add(&errors,
                      (finding){.error = (load->kappa[entry] - 2 / (radius + least)) * radius});
    }
    return errors;
}

static void measure_openvdb(const row *self, table *lines, int rounds)
{
    for (spacing_of_pairs spacing = FAR_APART; spacing <= NEAR_CONTACT; spacing++) {
        workload load = workload_pairs(self->dimension, PAIRS, spacing);
        openvdb_load(load.mesh.phi, load.mesh.size, USUAL_HALF_WIDTH);
        entrant field[] = {{plain_whole_grid, .load = &load},
                           {library_band, .load = &load},
                           {openvdb_listed, .load = &load}};
        race(field, 3, rounds);
        for (int m = 1; m < 3; m++) {
            const tally errors = errors_of(m == 1 ? library_listed : openvdb_listed, &load);
            table_add(lines, "%s|%s|%.3g|%.3g|%.3g\n", spacing_name(spacing),
                      m == 1 ? "`kg_curvature_band`" : "`CurvatureStencil`",
                      field[m].seconds / field[0].seconds, tally_max(&errors), tally_rms(&errors));
        }
        workload_free(&load);
    }
}

#else

static void measure_openvdb(const row *self, table *lines, int rounds)
{
    (void)lines;
    (void)rounds;
    report("%s was skipped: the benchmark was built without it (libopenvdb-dev)", self->name);
}

#endif

static const layout OPENVDB = {
    "## Beside OpenVDB\n\n"
    "The 3D pairs. OpenVDB is given its own narrow-band grid and the list of interface nodes for\n"
    "nothing, while the band call must find them. An error is abs(kappa - exact) times the\n"
    "sphere's radius; nodes whose distances to two spheres are within 0.05h are left out.",
    "Pairs|Call|Times the baseline|Maximum error|RMS error\n"};

const row OPENVDB_ROWS[] = {{"openvdb", &OPENVDB, measure_openvdb, .dimension = 3}, {0}};
