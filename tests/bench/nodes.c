/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The per-node call, at smooth nodes and at kinks. */
#include "rows.h"

static void measure_nodes(const row *self, table *lines, int rounds)
{
    workload load = workload_pairs(self->dimension, PAIRS, self->spacing);
    if (self->spacing == NEAR_CONTACT)
        workload_keep_kinks(&load);
    entrant field[] = {{plain_listed, .load = &load},
                       {library_listed, &load, .method = KG_METHOD_AUTO},
                       {library_listed, &load, .method = KG_METHOD_CENTRAL},
                       {library_listed, &load, .method = KG_METHOD_SPLINE}};
    const int count = self->dimension == 2 ? 4 : 3;
    race(field, count, rounds);
    for (int m = 1; m < count; m++) {
        const double ratio = field[m].seconds / field[0].seconds;
        table_add(lines, "%dD, %s|%s|%.0f|%.1f|%.1f", self->dimension,
                  self->spacing == NEAR_CONTACT ? "kink" : "smooth",
                  method_choices[field[m].method], 1e9 * field[m].seconds / load.listed,
                  1e9 * field[0].seconds / load.listed, ratio);
        if (self->target > 0 && field[m].method == KG_METHOD_AUTO)
            table_add(lines, "%g, %s\n", self->target, verdict_word(ratio <= self->target));
        else
            table_add(lines, "\n");
    }
    workload_free(&load);
}

static const layout NODES = {
    "## One node\n\n"
    "`kg_curvature` beside an inlined central stencil on the same list. The smooth list is every\n"
    "interface node of the pairs far apart. The kinks are those, at a gap of 1h, where central\n"
    "differences give a gradient more than 10 % from 1.",
    "Node|Method|ns|Inlined, ns|Ratio|Target\n"};

const row NODE_ROWS[] = {{"smooth2d", &NODES, measure_nodes, 2, FAR_APART, 8},
                         {"kink2d", &NODES, measure_nodes, 2, NEAR_CONTACT, 0},
                         {"smooth3d", &NODES, measure_nodes, 3, FAR_APART, 8},
                         {"kink3d", &NODES, measure_nodes, 3, NEAR_CONTACT, 0},
                         {0}};
