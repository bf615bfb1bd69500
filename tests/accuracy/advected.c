/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Films that a solver has carried across the grid. Every scheme rounds the ridge between the two
 * sides, and so leaves nodes that lie on neither. */
#include "sections.h"
#include "upwind.h"

#include <stdlib.h>
#include <string.h>

/* Cells moved in one step. */
static const double COURANT = 0.25;

typedef struct {
    lattice *mesh;
    double move[3]; /* in one step, in cells */
    double *stage, *next;
} carrier;

typedef void scheme(const carrier *flow);

/* WENO5, and Shu and Osher's Runge-Kutta method of third order. */
static void weno_step(const carrier *flow)
{
    const lattice *mesh = flow->mesh;
    const double kept[3] = {0, 0.75, 1.0 / 3};
    for (int pass = 0; pass < 3; pass++) {
        for (int node = 0; node < mesh->count; node++) {
            double moved = flow->stage[node];
            for (int axis = 0; axis < mesh->dimension; axis++) {
                const upwind_rises rise = upwind_rises_at(mesh, flow->stage, node, axis);
                moved -= flow->move[axis] * (flow->move[axis] > 0 ? rise.behind : rise.ahead);
            }
            flow->next[node] = kept[pass] * mesh->phi[node] + (1 - kept[pass]) * moved;
        }
        memcpy(flow->stage, flow->next, mesh->count * sizeof(double));
    }
}

/* A semi-Lagrangian step, with phi linear along each axis. */
static void linear_step(const carrier *flow)
{
    const lattice *mesh = flow->mesh;
    for (int axis = 0; axis < mesh->dimension; axis++) {
        const int stride = lattice_stride(mesh, axis);
        for (int node = 0; node < mesh->count; node++) {
            const int index = lattice_index(mesh, node, axis);
            const bool behind = flow->move[axis] > 0 ? index > 0 : index == mesh->size[axis] - 1;
            const double *from = flow->stage + node - (behind ? stride : 0);
            flow->next[node] = flow->stage[node] - flow->move[axis] * (from[stride] - from[0]);
        }
        memcpy(flow->stage, flow->next, mesh->count * sizeof(double));
    }
}

/* Starts the shapes upstream, in a random direction, so that they end where the truth has them. */
static void carry(trial *run, double cells, scheme *step)
{
    lattice *mesh = &run->mesh;
    const vector way = random_direction(&run->random, mesh->dimension);
    const vector origin = mesh->frame.origin;
    mesh->frame.origin = plus(origin, pose_turn(&mesh->frame, times(cells * run->h, way)));
    lattice_fill(mesh, &run->world);
    mesh->frame.origin = origin;

    const carrier flow = {mesh,
                          {COURANT * way.x, COURANT * way.y, COURANT * way.z},
                          zeroed(mesh->count, sizeof(double)),
                          zeroed(mesh->count, sizeof(double))};
    memcpy(flow.stage, mesh->phi, mesh->count * sizeof(double));
    for (int n = 0; n * COURANT < cells; n++) {
        step(&flow);
        memcpy(mesh->phi, flow.stage, mesh->count * sizeof(double));
    }
    free(flow.next);
    free(flow.stage);
}

static void carry_by_weno(trial *run, double cells)
{
    carry(run, cells, weno_step);
}

static void carry_linearly(trial *run, double cells)
{
    carry(run, cells, linear_step);
}

typedef struct {
    const char *name;
    treatment *treat;
    double cells; /* that the shapes are carried */
    double gap, widest_gap;
    double bound; /* of the RMS error */
} journey;

static const journey JOURNEYS[] = {
    {"WENO5 over 1.5h", carry_by_weno, 1.5, 1.25, 2, 0.12},
    {"WENO5 over 1.5h", carry_by_weno, 1.5, 2, 4, 0.06},
    {"linear over 1h", carry_linearly, 1, 2, 4, 0.06},
};

static void require_advected(study *run)
{
    const int dimension = run->contacts.members[0].dimension;
    const bool plane = dimension == 2;
    table *rows = comparison_make(run, "Field|Within 3 estimates, %", dimension);
    for (const journey *j = JOURNEYS; j < JOURNEYS + COUNT(JOURNEYS); j++) {
        const outcome errors =
            measure_all(run, (setup){plane ? CHECK_CONTACTS_2D : CHECK_CONTACTS_3D, 20, j->gap,
                                     j->widest_gap, .treat = j->treat, .amount = j->cells,
                                     .margin = plane ? 10 : 7, .effort = 0.25});
        const tally *own = &errors.of[run->method];
        char label[80];
        snprintf(label, sizeof label, "%s, gaps %gh to %gh", j->name, j->gap, j->widest_gap);
        require_at_most(run, tally_rms(own), j->bound, "%s: RMS", label);
        table_add(rows, "%s|%.1f", label, 100.0 * own->foreseen / own->count);
        comparison_add(run, rows, &errors, dimension);
    }
    table_finish(
        rows, run->out,
        "The checking shapes at R = 20h, carried in steps of a quarter of a cell, and not\n"
        "reinitialised. The errors include what the scheme does to the contour. The bound is\n"
        "that of a reinitialised field, and twice that in the thinner films. The linear scheme\n"
        "lowers a ridge by 0.7h, and so closes those.");
}

const section ADVECTED = {"advected", "Advected films", 2, require_advected, NULL};
const section ADVECTED_3D = {"advected3d", "Advected films in 3D", 3, require_advected, NULL};
