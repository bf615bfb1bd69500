/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What each kind of field and of host costs, on one ball. */
#include "accuracy/sussman.h"
#include "rows.h"

enum { SIDE = 56, RADIUS = 17 };

typedef enum {
    EXACT,
    REINITIALISED,
    REACH_4,
    REACH_3,
    BANDED,
    TRANSPOSED,
    STRETCHED,
    TANH,
    COSINE,
    FRACTIONS,
    KINDS
} kind;

static const char *const NAMES[KINDS] = {[EXACT] = "exact distance",
                                         [REINITIALISED] = "reinitialised",
                                         [REACH_4] = "a reach of 4",
                                         [REACH_3] = "a reach of 3",
                                         [BANDED] = "NaN from 3h",
                                         [TRANSPOSED] = "the last index fastest",
                                         [STRETCHED] = "cells that grow by 0.5 %",
                                         [TANH] = "`tanh(d / 2h)`",
                                         [COSINE] = "a cosine over 6h",
                                         [FRACTIONS] = "fractions"};

static double value_of(kind held, double distance)
{
    switch (held) {
    case BANDED:
        return fabs(distance) < 3 ? distance : NAN;
    case TANH:
        return tanh(distance / 2);
    case COSINE:
        return sin(asin(1) * fmax(-1, fmin(distance / 3, 1)));
    case FRACTIONS:
        return fmax(-1, fmin(2 * distance, 1));
    default:
        return distance;
    }
}

static void describe(kind held, const lattice *mesh)
{
    ptrdiff_t reversed[3];
    double x[SIDE];
    for (int i = 0; i < SIDE; i++)
        x[i] = pow(1.005, i - SIDE / 2.0) / 0.005;
    for (int axis = 0; axis < mesh->dimension; axis++) {
        reversed[axis] = lattice_stride(mesh, mesh->dimension - 1 - axis);
        if (held == STRETCHED)
            expect_ok(kg_field_set_coordinates(mesh->field, axis, x));
    }
    if (held == TRANSPOSED)
        expect_ok(kg_field_set_strides(mesh->field, reversed));
    if (held == REACH_4 || held == REACH_3)
        expect_ok(kg_field_set_reach(mesh->field, held == REACH_4 ? 4 : 3));
    if (held >= TANH)
        expect_ok(kg_field_set_profile(
            mesh->field, held == FRACTIONS ? KG_PROFILE_FRACTION : KG_PROFILE_DIFFUSE, 1, -1));
}

static void add_line(table *lines, kind held, const workload *distance, int rounds)
{
    workload load = workload_of(lattice_copy(&distance->mesh));
    const lattice mesh = load.mesh;
    for (int node = 0; node < mesh.count; node++)
        mesh.phi[node] = value_of(held, mesh.phi[node]);
    describe(held, &mesh);
    for (int m = 0; held == TRANSPOSED && m < load.listed; m++) {
        int *at = load.nodes + m * mesh.dimension;
        const int first = at[0];
        at[0] = at[mesh.dimension - 1];
        at[mesh.dimension - 1] = first;
    }
    entrant field[] = {{library_band, .load = &load},
                       {library_crossings, .load = &load},
                       {library_redistance, .load = &load}};
    race(field, 3, rounds);
    table_add(lines, "%dD, %s", mesh.dimension, NAMES[held]);
    for (int m = 0; m < 3; m++)
        table_add(lines, "%.3g%s", 1e6 * field[m].seconds / load.listed, m == 2 ? "\n" : "");
    workload_free(&load);
}

static void measure_kinds(const row *self, table *lines, int rounds)
{
    lattice mesh = lattice_cube(self->dimension, SIDE, 1);
    const vector centre = {-0.2, 0.4, self->dimension == 3 ? 0.1 : 0};
    for (int node = 0; node < mesh.count; node++)
        mesh.phi[node] = length(minus(lattice_position(&mesh, node), centre)) - RADIUS;
    workload distance = workload_of(mesh);
    for (kind held = EXACT; held < KINDS; held++) {
        if (held == REINITIALISED) {
            workload_stretch(&distance);
            sussman(&distance.mesh, SUSSMAN_STEPS);
        }
        add_line(lines, held, &distance, self->dimension == 2 ? rounds : (rounds + 2) / 3);
    }
    workload_free(&distance);
}

static const layout KINDS_OF_FIELD = {
    "## Kinds of field\n\n"
    "Microseconds for each interface node of a ball of R = 17h, in 56 nodes a side. All but the "
    "first\n"
    "are made from the reinitialised field. `kg_crossing` is called for one edge on each axis of\n"
    "every interface node, crossed or not.",
    "Field|`kg_curvature_band`|`kg_crossing`|`kg_redistance`\n"};

const row KIND_ROWS[] = {{"kinds2d", &KINDS_OF_FIELD, measure_kinds, .dimension = 2},
                         {"kinds3d", &KINDS_OF_FIELD, measure_kinds, .dimension = 3},
                         {0}};
