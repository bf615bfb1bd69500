/* SPDX-License-Identifier: GPL-3.0-or-later */
/* 3D fields that have a 2D description: extrusions, and bodies of revolution. */
#include "sections.h"
#include "treat.h"

/* Nodes on each side of a revolved field's meridian plane: the library's whole reach. */
enum { SIDE = 6 };

static void extruded_against_plane(const trial *run, tally *errors)
{
    const int axis = run->number % 3;
    lattice solid = lattice_extrude(&run->mesh, axis);
    expect_ok(kg_field_set_method(solid.field, run->method));
    for (int node = 0; node < run->mesh.count; node++) {
        probe exact;
        if (!is_judged(run, node, &exact))
            continue;
        const kg_result result = lattice_node(&solid, lattice_extruded_node(&solid, axis, node));
        tally_add(errors,
                  finding_of(node, &result, result.kappa, lattice_node(&run->mesh, node).kappa));
    }
    lattice_free(&solid);
}

static setup extruded(treatment *treat, double amount)
{
    return (setup){CONTACTS_2D,    20, 0.5, WIDEST_GAP, extruded_against_plane, treat, amount,
                   .effort = 0.125};
}

static void require_extrusion(study *run)
{
    const tally errors = measure(run, extruded(NULL, 0));
    require_at_most(run, tally_max(&errors), AGREEMENT,
                    "all 2D shapes along each axis, R = 20h, gaps from 0.5h: greatest difference");
}

static void survey_extrusion(study *run)
{
    const struct {
        const char *name;
        treatment *treat;
        double amount;
    } fields[] = {{"noise of 0.001h", add_noise, 0.001},
                  {"noise of 0.01h", add_noise, 0.01},
                  {"reinitialised", reinitialise_values, 1}};
    table *rows = table_make("Field|Greatest difference|RMS difference|RMS error in 2D\n");
    for (int m = 0; m < COUNT(fields); m++) {
        setup spec = extruded(fields[m].treat, fields[m].amount);
        const tally differences = measure(run, spec);
        spec.observe = node_curvature;
        const tally errors = measure(run, spec);
        table_add(rows, "%s|%.3g|%.3g|%.3g\n", fields[m].name, tally_max(&differences),
                  tally_rms(&differences), tally_rms(&errors));
    }
    table_finish(rows, run->out, "The judged method in 3D against itself in 2D, on rough fields:");
}

/* The radius of the first node. Shapes on the axis start on it or half a cell
 * from it; the others are revolved into rings. */
static double first_radius(const trial *run)
{
    return run->spec.cut ? run->number % 2 * run->h / 2 : 1;
}

/* Puts both bodies' vertices on the axis of revolution, which is the grid's second. */
static void centre_on_axis(trial *run, double amount)
{
    (void)amount;
    run->world = run->kind->arrange(run->kind, (draw){&run->random, run->gap * run->h, true});
    const double height = (run->mesh.size[1] / 2.0 + random_between(&run->random, 0, 1)) * run->h;
    run->mesh.frame = pose_along((vector){height, first_radius(run), 0}, IDENTITY.y, 0);
    lattice_fill(&run->mesh, &run->world);
}

static lattice revolve(const trial *run)
{
    const lattice *plane = &run->mesh;
    const double r0 = first_radius(run);
    lattice solid = lattice_make(3, (int[]){plane->size[0] + SIDE, plane->size[1], 2 * SIDE + 1},
                                 (double[]){run->h, run->h, run->h});
    for (int node = 0; node < solid.count; node++) {
        const vector p =
            minus(lattice_position(&solid, node), times(SIDE * run->h, (vector){1, 0, 1}));
        const vector meridian = {hypot(r0 + p.x, p.z) - r0, p.y, 0};
        solid.phi[node] = scene_probe(&run->world, pose_map(&plane->frame, meridian)).own.distance;
    }
    expect_ok(kg_field_set_method(solid.field, run->method));
    return solid;
}

static void axisymmetric_against_truth(const trial *run, tally *errors)
{
    expect_ok(kg_field_set_axisymmetric(run->mesh.field, 0, first_radius(run)));
    for (int node = 0; node < run->mesh.count; node++) {
        probe exact;
        if (!is_judged(run, node, &exact))
            continue;
        const double r = first_radius(run) + lattice_index(&run->mesh, node, 0) * run->h;
        const double azimuthal =
            r > 0 ? dot(exact.normal, run->mesh.frame.x) / r : exact.principal[0];
        const kg_result result = lattice_node(&run->mesh, node);
        tally_add(errors, finding_of(node, &result, result.kappa, exact.principal[0] + azimuthal));
    }
}

static void revolved_against_axisymmetric(const trial *run, tally *errors)
{
    expect_ok(kg_field_set_axisymmetric(run->mesh.field, 0, first_radius(run)));
    lattice solid = revolve(run);
    for (int node = 0; node < run->mesh.count; node++) {
        probe exact;
        if (!is_judged(run, node, &exact))
            continue;
        const int twin = lattice_index(&run->mesh, node, 0) + SIDE +
                         lattice_index(&run->mesh, node, 1) * lattice_stride(&solid, 1) +
                         SIDE * lattice_stride(&solid, 2);
        const kg_result result = lattice_node(&solid, twin);
        tally_add(errors,
                  finding_of(node, &result, result.kappa, lattice_node(&run->mesh, node).kappa));
    }
    lattice_free(&solid);
}

static void require_revolved(study *run, setup spec, const char *where)
{
    const char *name = spec.shapes.members[0].name;
    spec.observe = axisymmetric_against_truth;
    const tally errors = measure(run, spec);
    require_at_most(run, tally_max(&errors), 0.1, "%s %s, axisymmetric: maximum error", name,
                    where);
    spec.observe = revolved_against_axisymmetric;
    const tally differences = measure(run, spec);
    require_at_most(run, tally_max(&differences), AGREEMENT, "%s %s, in 3D: greatest difference",
                    name, where);
}

static void require_revolution(study *run)
{
    fputs("At R = 20h and gaps from 0.5h. The rings' contact is about 1.75R from the axis.\n\n",
          run->out);
    for (int member = 0; member < 2; member++) {
        setup spec = {just(CONTACTS_2D, member), 20, 0.5, WIDEST_GAP, .effort = 0.25};
        require_revolved(run, spec, "as rings");
        spec.cut = true;
        spec.treat = centre_on_axis;
        require_revolved(run, spec, "on the axis");
    }
}

const section EXTRUSION = {"extrusion", "Extrusion", 3, require_extrusion, survey_extrusion};
const section REVOLUTION = {"revolution", "Revolution", 3, require_revolution, NULL};
