/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The list of sections, and the one that only describes the shapes. */
#include "sections.h"

static void describe_shapes(study *run)
{
    const family_list lists[] = {CONTACTS_2D,      HARSH_2D,          SINGLES_2D,
                                 CONTACTS_3D,      SINGLES_3D,        CHECK_CONTACTS_2D,
                                 CHECK_SINGLES_2D, CHECK_CONTACTS_3D, CHECK_SINGLES_3D};
    table *rows = table_make("Name|Axes|Shapes\n");
    for (int list = 0; list < COUNT(lists); list++)
        for (int member = 0; member < lists[list].count; member++) {
            const family *kind = &lists[list].members[member];
            table_add(rows, "%s|%d|%s\n", kind->name, kind->dimension, kind->description);
        }
    table_finish(
        rows, run->out,
        "phi is the exact distance to these shapes, and h is the spacing. An error is\n"
        "abs(kappa - exact) R, so that 1 is 100 % on a disc; exact is the curvature of the level\n"
        "set through the node. It is taken at the interface nodes within 8h of the contact (6h in\n"
        "3D), but for those whose distances to two bodies differ by less than 0.05h.\n\n"
        "Shapes touch at random points, and are turned and shifted at random. Every fourth trial\n"
        "has its film along a grid axis or diagonal, and its middle on a node or half way between\n"
        "two. Where a case has a range of gaps, a third of the trials take the least. \"All\n"
        "shapes\" leaves out the star, which is harsher than the rest and is shown apart.\n\n"
        "The constants were fitted on the tuning shapes, which end with the one-torus, on random\n"
        "lobed shapes, on the films of the example solver, and on the inputs of `parity`, "
        "`flower`\n"
        "and `boiling`. The rest are the checking shapes: they took no part in that fit. But the\n"
        "rules that choose between fits, and the error's scale, were then adjusted until the\n"
        "required rows held on them too.");
}

const section SHAPES = {"shapes", "Shapes and errors", 2, NULL, describe_shapes};

const section *const SECTIONS[] = {
    &SHAPES,     &ROUGH,       &MARCHED_ROUGH, &ROUGH_3D,   &MARCHED_ROUGH_3D,
    &ADVECTED,   &ADVECTED_3D, &PARITY,        &FLOWER,     &CONTACT,
    &NORMALS,    &SMOOTH,      &CROSSINGS,     &NOISE,      &REINITIALISED,
    &MARCHED,    &SCALING,     &CLAMPED,       &CORNERS,    &DROPS,
    &BOILING,    &CONTINUITY,  &REACH,         &SPACING,    &EDGES,
    &CONTACT_3D, &SMOOTH_3D,   &CROSSINGS_3D,  &CLAMPED_3D, &DROPS_3D,
    &REACH_3D,   &SPACING_3D,  &EXTRUSION,     &BOILING_3D, &FILM_3D,
    &REVOLUTION, &SHRINKING,   &UPKEEP,        &UPKEEP_3D,  &DEFORMATION,
    &DIFFUSE,    &FRACTIONS,   &WALLS,         &STRETCHED,  NULL};

void section_run(const section *part, study *run, bool with_survey)
{
    if (!part->require && !with_survey)
        return;
    fprintf(run->out, "## %s (`%s`)\n\n", part->title, part->name);
    if (part->dimension == 3 && run->method == KG_METHOD_SPLINE) {
        fputs("The spline is for 2D fields, so this was skipped.\n\n", run->out);
        return;
    }
    run->section = part->name;
    run->contacts = part->dimension == 2 ? CONTACTS_2D : CONTACTS_3D;
    run->singles = part->dimension == 2 ? SINGLES_2D : SINGLES_3D;
    run->verdicts = table_make("Case|Measured|Bound|Verdict\n");
    if (part->require)
        part->require(run);
    table_finish(run->verdicts, run->out, "Required:");
    if (part->survey && with_survey)
        part->survey(run);
}
