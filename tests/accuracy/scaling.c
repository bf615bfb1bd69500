/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Level-set functions that are not distances: scaled, distorted or clamped. */
#include "sections.h"
#include "treat.h"

/* A few hundred thousand roundings: room for a fit's condition, none for another choice of nodes.
 */
static const double ROUNDING = 1e-8;

/* phi's factor changes by e^0.8, a little over twice, along a length R. */
static const double DISTORTION = 0.8;

/* The change in curvature when phi is multiplied by a factor. */
static void change_with_scale(const trial *run, tally *errors)
{
    const double factors[] = {1e-150, 3.7e-41, 1e-6, 0.3, 7, 1e9, 2.9e77, 1e150};
    const double factor = factors[(run->number + run->number / 8) % COUNT(factors)];
    lattice scaled = lattice_copy(&run->mesh);
    expect_ok(kg_field_set_method(scaled.field, run->method));
    for (int node = 0; node < scaled.count; node++)
        scaled.phi[node] *= factor;
    for (int node = 0; node < scaled.count; node++) {
        probe exact;
        if (is_judged(run, node, &exact)) {
            const kg_result result = lattice_node(&scaled, node);
            tally_add(errors, finding_of(node, &result, result.kappa,
                                         lattice_node(&run->mesh, node).kappa));
        }
    }
    lattice_free(&scaled);
}

static setup distorted(family_list shapes, double cells)
{
    return (setup){shapes, cells, 0.5, WIDEST_GAP, .distortion = DISTORTION, .effort = 0.25};
}

static void require_convergence(study *run, family_list shapes, const char *where)
{
    const tally coarse = measure(run, distorted(shapes, 20));
    const tally fine = measure(run, distorted(shapes, 80));
    require_at_least(run, log2(tally_max(&coarse) / tally_max(&fine)) / 2, 1,
                     "distorted, %s: order of the maximum, R = 20h to 80h", where);
}

static void require_scaling(study *run)
{
    setup spec = {CONTACTS_2D, 20, 0.5, WIDEST_GAP, change_with_scale, .effort = 0.25};
    const tally exact = measure(run, spec);
    require_at_most(run, tally_max(&exact), ROUNDING, "factors from 1e-150 to 1e150: change");
    spec.treat = add_noise;
    spec.amount = 0.01;
    const tally rough = measure(run, spec);
    require_at_most(run, tally_max(&rough), ROUNDING, "the same, with noise of 0.01h");
    require_convergence(run, CONTACTS_2D, "gaps from 0.5h");
    require_convergence(run, SINGLES_2D, "no contact");
}

static void survey_scaling(study *run)
{
    table *rows = comparison_make(run, "R", 2);
    for (int r = 0; r < COUNT(RESOLUTIONS); r++)
        compare(run, rows, distorted(CONTACTS_2D, RESOLUTIONS[r]), "%gh", RESOLUTIONS[r]);
    table_finish(
        rows, run->out,
        "The distance times exp(0.8 x / R), x in a random direction; all shapes, gaps from\n"
        "0.5h. The truth is the curvature of this function's level curves.");
}

static setup clamped(family_list shapes, double cells, double limit)
{
    return (setup){shapes, cells, 1, .treat = clamp_values, .amount = limit, .effort = 0.5};
}

static void require_clamped(study *run)
{
    const family_list shapes = run->contacts;
    const double limit = shapes.members[0].dimension == 2 ? 3 : 3.5;
    for (int member = 0; member < shapes.count; member++) {
        const tally errors = measure(run, clamped(just(shapes, member), 40, limit));
        require_at_most(run, tally_max(&errors), 0.2,
                        "%s, clamped at %gh, R = 40h, gap 1h: maximum", shapes.members[member].name,
                        limit);
    }
}

static void survey_clamped(study *run)
{
    const double limits[] = {2, 3, 3.5, 5};
    table *rows = comparison_make(run, "Clamped at|R|Gap", run->contacts.members[0].dimension);
    for (int m = 0; m < COUNT(limits); m++) {
        setup spec = clamped(run->contacts, 20, limits[m]);
        spec.effort = 0.125;
        compare(run, rows, spec, "%gh|20h|1h", limits[m]);
        spec.cells = 40;
        compare(run, rows, spec, "%gh|40h|1h", limits[m]);
        spec.shapes = run->singles;
        compare(run, rows, spec, "%gh|40h|no contact", limits[m]);
    }
    table_finish(rows, run->out, "All shapes:");
}

const section SCALING = {"scaling", "Scaled and distorted", 2, require_scaling, survey_scaling};
const section CLAMPED = {"clamped", "Clamped", 2, require_clamped, survey_clamped};
const section CLAMPED_3D = {"clamped3d", "Clamped in 3D", 3, require_clamped, survey_clamped};
