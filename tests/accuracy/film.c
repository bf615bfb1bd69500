/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The film between the drops of the example's shear run, just before they
 * merge, extruded into 3D. No exact curvature is known there. */
#include "recorded.h"
#include "sections.h"

/* What the run's curvature must stay within, in its own units; a drop's is 2. */
static const double GREATEST_CURVATURE = 4;
static const double DROP_RADIUS = 0.5;

static void judge_extrusion(study *run, const lattice *plane, int axis)
{
    lattice solid = lattice_extrude(plane, axis);
    expect_ok(kg_field_set_method(solid.field, run->method));
    tally flat = {0};
    tally extruded = {0};
    tally differences = {0};
    for (int node = 0; node < plane->count; node++) {
        if (!lattice_is_interface(plane, node))
            continue;
        const kg_result in_2d = lattice_node(plane, node);
        const kg_result in_3d = lattice_node(&solid, lattice_extruded_node(&solid, axis, node));
        tally_add(&flat, finding_of(node, &in_2d, in_2d.kappa, 0));
        tally_add(&extruded, finding_of(node, &in_3d, in_3d.kappa, 0));
        tally_add(&differences,
                  finding_of(node, &in_3d, in_3d.kappa * DROP_RADIUS, in_2d.kappa * DROP_RADIUS));
    }
    study_explain(run, "film, 3D for 2D", plane, differences.worst);
    require_at_most(run, tally_max(&extruded),
                    fmax(GREATEST_CURVATURE, NOT_MUCH_WORSE * tally_max(&flat)),
                    "along axis %d: greatest abs(kappa) (%.3g in 2D)", axis, tally_max(&flat));
    require_at_most(run, tally_rms(&differences), AGREEMENT,
                    "along axis %d: RMS difference from 2D, times R (greatest %.2g)", axis,
                    tally_max(&differences));
    lattice_free(&solid);
}

static void require_film(study *run)
{
    lattice plane;
    if (!read_film(&plane)) {
        fputs("`make accuracy` has not yet recorded the film, so this was skipped.\n\n", run->out);
        return;
    }
    expect_ok(kg_field_set_method(plane.field, run->method));
    for (int axis = 0; axis < 3; axis++)
        judge_extrusion(run, &plane, axis);
    lattice_free(&plane);
}

const section FILM_3D = {"film3d", "The shear run at t = 2.75, extruded", 3, require_film, NULL};
