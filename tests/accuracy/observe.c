/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Comparing nodes and crossings with a scene's exact geometry. */
#include "observe.h"

/* A node whose two distances differ by less than this many cells belongs to neither body. */
static const double RIDGE_WIDTH = 0.05;

typedef finding comparison(const lattice *mesh, int node, const kg_result *result, probe exact);

finding finding_of(int node, const kg_result *result, double value, double exact)
{
    return (finding){.error = fabs(value - exact),
                     .value = value,
                     .exact = exact,
                     .estimate = result->error,
                     .scheme = result->scheme,
                     .flags = result->flags,
                     .node = node};
}

static finding compare_curvature(const lattice *mesh, int node, const kg_result *result,
                                 probe exact)
{
    (void)mesh;
    return finding_of(node, result, result->kappa, probe_curvature(exact));
}

static finding compare_normal(const lattice *mesh, int node, const kg_result *result, probe exact)
{
    return finding_of(node, result, degrees_between(lattice_normal(mesh, result), exact.normal), 0);
}

static finding compare_principal(const lattice *mesh, int node, const kg_result *result,
                                 probe exact)
{
    (void)mesh;
    const double *k = exact.principal;
    const finding greater = finding_of(node, result, result->principal[0], fmax(k[0], k[1]));
    const finding lesser = finding_of(node, result, result->principal[1], fmin(k[0], k[1]));
    return lesser.error <= greater.error || isnan(greater.error) ? greater : lesser;
}

static bool is_on_ridge(const trial *run, verdict truth)
{
    return fabs(truth.own.distance - truth.rival.distance) < RIDGE_WIDTH * run->h;
}

bool is_judged(const trial *run, int node, probe *exact)
{
    if (!lattice_is_interface(&run->mesh, node) || !trial_in_zone(run, node))
        return false;
    const verdict truth = scene_probe(&run->world, lattice_position(&run->mesh, node));
    *exact = truth.own;
    return !is_on_ridge(run, truth);
}

static void observe_nodes(const trial *run, comparison *compare, tally *errors)
{
    for (int node = 0; node < run->mesh.count; node++) {
        probe exact;
        if (is_judged(run, node, &exact)) {
            const kg_result result = lattice_node(&run->mesh, node);
            tally_add(errors, compare(&run->mesh, node, &result, exact));
        }
    }
}

void node_curvature(const trial *run, tally *errors)
{
    observe_nodes(run, compare_curvature, errors);
}

void node_normal(const trial *run, tally *errors)
{
    observe_nodes(run, compare_normal, errors);
}

void node_principal(const trial *run, tally *errors)
{
    observe_nodes(run, compare_principal, errors);
}

static void observe_ridge(const trial *run, bool at_interface, tally *errors)
{
    const lattice *mesh = &run->mesh;
    for (int node = 0; node < mesh->count; node++) {
        if (lattice_is_interface(mesh, node) != at_interface || !trial_in_zone(run, node))
            continue;
        const vector p = lattice_position(mesh, node);
        const verdict truth = scene_probe(&run->world, p);
        if (!is_on_ridge(run, truth))
            continue;
        const kg_result result = lattice_node(mesh, node);
        finding best = compare_normal(mesh, node, &result, truth.own);
        for (int index = 0; index < run->world.count; index++) {
            const verdict other = {.own = truth.own, .rival = scene_sheet(&run->world, index, p)};
            const finding found = compare_normal(mesh, node, &result, other.rival);
            if (is_on_ridge(run, other) && found.error < best.error)
                best = found;
        }
        tally_add(errors, best);
    }
}

void ridge_normal(const trial *run, tally *errors)
{
    observe_ridge(run, true, errors);
}

void far_ridge_normal(const trial *run, tally *errors)
{
    observe_ridge(run, false, errors);
}

/* The interface that crosses an edge is that of the end which is not in the film. */
static finding judge_crossing(const trial *run, int node, int axis, comparison *compare)
{
    const lattice *mesh = &run->mesh;
    const vector from = lattice_position(mesh, node);
    const vector to = lattice_position(mesh, node + lattice_stride(mesh, axis));
    const bool starts_in_film = (mesh->phi[node] < 0) == run->world.inverted;
    const int owner = scene_probe(&run->world, starts_in_film ? to : from).owner;
    const double fraction = scene_root(&run->world, owner, from, to);
    const kg_result result = lattice_crossing(mesh, node, axis);
    if (!compare) {
        const double cells = run->spec.aspect[axis];
        return finding_of(node, &result, cells * result.fraction, cells * fraction);
    }
    const vector p = plus(from, times(fraction, minus(to, from)));
    return compare(mesh, node, &result, scene_sheet(&run->world, owner, p));
}

/* With no comparison, it is the positions that are compared. */
static void observe_crossings(const trial *run, comparison *compare, tally *errors)
{
    for (int node = 0; node < run->mesh.count; node++)
        for (int axis = 0; axis < run->mesh.dimension; axis++)
            if (lattice_is_crossed(&run->mesh, node, axis) && trial_in_zone(run, node))
                tally_add(errors, judge_crossing(run, node, axis, compare));
}

void crossing_position(const trial *run, tally *errors)
{
    observe_crossings(run, NULL, errors);
}

void crossing_curvature(const trial *run, tally *errors)
{
    observe_crossings(run, compare_curvature, errors);
}

void crossing_normal(const trial *run, tally *errors)
{
    observe_crossings(run, compare_normal, errors);
}
