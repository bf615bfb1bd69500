/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Stretched grids and exact fractions, and judging the answers on them. */
#include "kinds.h"

#include <stdlib.h>

/* A cell is halved this many times, and the pieces are cut by planes. That moves the interface by
 * a 1500th of its curvature, in cells, and by nearly the same everywhere. */
enum { HALVINGS = 3 };

/* No query of fractions reads a cell this far beyond the zone. */
static const double UNREAD = 5.5;

/* A node whose two distances differ by less than this many cells belongs to neither body. */
static const double ON_RIDGE = 0.05;

static family_list checking_shapes(int dimension, double gap)
{
    if (gap > 0)
        return dimension == 2 ? CHECK_CONTACTS_2D : CHECK_CONTACTS_3D;
    return dimension == 2 ? CHECK_SINGLES_2D : CHECK_SINGLES_3D;
}

static double coordinate(const trial *run, int axis, int index)
{
    if (run->spec.treat != stretch_axes || axis >= run->mesh.dimension)
        return index * run->mesh.spacing[axis];
    const int middle = run->mesh.size[axis] / 2;
    const double ratio = run->spec.amount;
    const double steps = index - middle;
    const double cells = ratio == 2 ? fmax(steps, steps / 2) : (pow(ratio, steps) - 1) / log(ratio);
    return (middle + cells) * run->h;
}

static vector position(const trial *run, int node)
{
    double x[3];
    for (int axis = 0; axis < 3; axis++)
        x[axis] = coordinate(run, axis, lattice_index(&run->mesh, node, axis));
    return pose_map(&run->mesh.frame, (vector){x[0], x[1], x[2]});
}

void stretch_axes(trial *run, double ratio)
{
    (void)ratio;
    lattice *mesh = &run->mesh;
    for (int axis = 0; axis < mesh->dimension; axis++) {
        double *x = zeroed((size_t)mesh->size[axis], sizeof *x);
        for (int index = 0; index < mesh->size[axis]; index++)
            x[index] = coordinate(run, axis, index);
        expect_ok(kg_field_set_coordinates(mesh->field, axis, x));
        free(x);
    }
    for (int node = 0; node < mesh->count; node++)
        mesh->phi[node] = scene_probe(&run->world, position(run, node)).own.distance;
}

/* The share of a unit cube that is behind a plane, by inclusion and exclusion of its corners. */
static double share_behind(int dimension, vector normal, double distance)
{
    const double least = 1e-3;
    const double m[3] = {fmax(fabs(normal.x), least), fmax(fabs(normal.y), least),
                         fmax(fabs(normal.z), least)};
    double sum = 0;
    for (int corner = 0; corner < 1 << dimension; corner++) {
        double depth = -fabs(distance);
        double sign = 1;
        for (int axis = 0; axis < (dimension == 3 ? 3 : 2); axis++) {
            depth += (corner >> axis & 1 ? -0.5 : 0.5) * m[axis];
            sign *= corner >> axis & 1 ? -1 : 1;
        }
        sum += depth > 0 ? sign * depth * depth * (dimension == 3 ? depth : 1) : 0;
    }
    const double share = sum / (m[0] * m[1] * (dimension == 3 ? 6 * m[2] : 2));
    return distance > 0 ? share : 1 - share;
}

/* NOLINTNEXTLINE(misc-no-recursion): it is as deep as the halvings. */
static double share_inside(const trial *run, vector centre, double size, int halvings)
{
    const int dimension = run->mesh.dimension;
    const probe at = scene_probe(&run->world, centre).own;
    if (halvings == 0 || fabs(at.distance) > size * sqrt(dimension) / 2)
        return share_behind(dimension, pose_turn_back(&run->mesh.frame, at.normal),
                            at.distance / size);
    double sum = 0;
    for (int part = 0; part < 1 << dimension; part++) {
        const vector way = {part & 1 ? 1 : -1, part & 2 ? 1 : -1,
                            dimension == 2 ? 0
                            : part & 4     ? 1
                                           : -1};
        const vector step = times(size / 4, pose_turn(&run->mesh.frame, way));
        sum += share_inside(run, plus(centre, step), size / 2, halvings - 1);
    }
    return sum / (1 << dimension);
}

void make_fractions(trial *run, double unused)
{
    (void)unused;
    lattice *mesh = &run->mesh;
    for (int node = 0; node < mesh->count; node++) {
        const vector p = lattice_position(mesh, node);
        const bool cut =
            fabs(mesh->phi[node]) < run->h && length(p) < (run->spec.zone + UNREAD) * run->h;
        mesh->phi[node] =
            1 - 2 * (cut ? share_inside(run, p, run->h, HALVINGS) : mesh->phi[node] < 0);
    }
    expect_ok(kg_field_set_profile(mesh->field, KG_PROFILE_FRACTION, 1, -1));
}

static void judge_node(const trial *run, int node, tally *errors)
{
    const verdict truth = scene_probe(&run->world, position(run, node));
    if (fabs(truth.own.distance - truth.rival.distance) < ON_RIDGE * run->h)
        return;
    const kg_result result = lattice_node(&run->mesh, node);
    tally_add(errors, finding_of(node, &result, result.kappa, probe_curvature(truth.own)));
}

static void judge_edge(const trial *run, int node, int axis, bool placing, tally *errors)
{
    const kg_result result = lattice_crossing(&run->mesh, node, axis);
    const vector from = position(run, node);
    const vector to = position(run, node + lattice_stride(&run->mesh, axis));
    const probe at =
        scene_probe(&run->world, plus(from, times(result.fraction, minus(to, from)))).own;
    const probe foot = probe_off(-at.distance, at.normal, at.principal[0], at.principal[1]);
    tally_add(errors, placing ? finding_of(node, &result, at.distance / run->h, 0)
                              : finding_of(node, &result, result.kappa, probe_curvature(foot)));
}

static void judge_zone(const trial *run, bool placing, tally *errors)
{
    for (int node = 0; node < run->mesh.count; node++) {
        if (!lattice_is_interface(&run->mesh, node) || !trial_in_zone(run, node))
            continue;
        if (!placing)
            judge_node(run, node, errors);
        for (int axis = 0; axis < run->mesh.dimension; axis++)
            if (lattice_is_crossed(&run->mesh, node, axis))
                judge_edge(run, node, axis, placing, errors);
    }
}

void any_curvature(const trial *run, tally *errors)
{
    judge_zone(run, false, errors);
}

void any_position(const trial *run, tally *errors)
{
    judge_zone(run, true, errors);
}

tally measure_kind(study *run, int dimension, setup spec)
{
    if (spec.shapes.count == 0)
        spec.shapes = checking_shapes(dimension, spec.gap);
    if (spec.cells == 0)
        spec.cells = 20;
    if (!spec.observe)
        spec.observe = any_curvature;
    if (dimension == 3 && spec.zone == 0)
        spec.zone = 4;
    spec.effort = spec.effort > 0 ? spec.effort : dimension == 2 ? 0.3 : 0.16;
    return measure(run, spec);
}

bool skips_kinds(const study *run)
{
    if (run->method == KG_METHOD_SPLINE)
        fputs("The spline takes no such field, so this was skipped.\n\n", run->out);
    return run->method == KG_METHOD_SPLINE;
}

void add_kind_row(table *rows, const tally *errors)
{
    table_add(rows, "%.2g|%.2g|%.2g\n", tally_rms(errors), tally_max(errors),
              sqrt(errors->estimate_squares / (double)errors->count));
}
