/* SPDX-License-Identifier: GPL-3.0-or-later */
/* kg_transport() beside the upkeep that it replaces in the example solver. */
#include "flow/cases.h"
#include "flow/parts.h"
#include "rows.h"

#include <time.h>

/* Two of the paper's cycles of reinitialisation. */
enum { STEPS = 20 };

/* Of each step, in the shear case's first flow. */
static double upkeep_seconds(Upkeep upkeep)
{
    Numerics numerics = default_numerics;
    numerics.upkeep = upkeep;
    const Problem problem = shear_problem(&paper_shear, numerics);
    Flow flow;
    expect_ok(flow_create(&flow, &problem) ? KG_ERROR_SETTING : KG_OK);
    const double dt = stable_time_step(&flow);
    double seconds = 0;
    while (flow.steps++ < STEPS) {
        const double in_library = flow.geometry.seconds;
        const clock_t start = clock();
        expect_ok(move_level_set(&flow, dt));
        seconds += upkeep == UPKEEP_LIBRARY ? flow.geometry.seconds - in_library
                                            : (double)(clock() - start) / CLOCKS_PER_SEC;
        expect_ok(geometry_update(&flow.geometry, &flow.grid, &flow.band, flow.phi));
    }
    flow_destroy(&flow);
    return seconds / STEPS;
}

static void measure_transport(const row *self, table *lines, int rounds)
{
    double own = INFINITY;
    double paper = INFINITY;
    for (int round = 0; round < rounds; round++) {
        own = fmin(own, upkeep_seconds(UPKEEP_LIBRARY));
        paper = fmin(paper, upkeep_seconds(UPKEEP_PAPER));
    }
    table_add(lines, "%.3g|%.3g|%.2f|%g, %s\n", 1e3 * own, 1e3 * paper, own / paper, self->target,
              verdict_word(own <= self->target * paper));
}

static const layout TRANSPORT = {
    "## Transport\n\n"
    "One step of the example solver's shear case, on 240 x 160 cells and to a width of 8h. Its "
    "own\n"
    "upkeep is velocity extension, WENO5, and a tenth of a reinitialisation.",
    "`kg_transport`, ms|The solver's own, ms|Ratio|Target\n"};

const row TRANSPORT_ROWS[] = {{"transport", &TRANSPORT, measure_transport, 2, .target = 1}, {0}};
