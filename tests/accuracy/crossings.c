/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The per-crossing call, which must be right for both sides of a film one node wide. */
#include "sections.h"

static void require_2d(study *run)
{
    for (int member = 0; member < CONTACTS_2D.count; member++) {
        const char *name = CONTACTS_2D.members[member].name;
        setup spec = {just(CONTACTS_2D, member), 20, 1, WIDEST_GAP, .observe = crossing_position};
        const tally position = measure(run, spec);
        require_at_most(run, tally_max(&position), 0.01,
                        "%s, R = 20h, gaps from 1h: position in cells", name);
        spec.observe = crossing_curvature;
        const tally curvature = measure(run, spec);
        require_at_most(run, tally_max(&curvature), 0.05, "%s, R = 20h, gaps from 1h: curvature",
                        name);
    }
}

static void survey_crossings(study *run)
{
    const family_list shapes = run->contacts;
    const struct {
        const char *name;
        observer *observe;
    } quantities[] = {{"position, cells", crossing_position},
                      {"normal, degrees", crossing_normal},
                      {"curvature", crossing_curvature}};
    table *rows = comparison_make(run, "Error in|R|Gaps", shapes.members[0].dimension);
    for (int q = 0; q < COUNT(quantities); q++) {
        setup spec = {shapes, 20, 0.5, 1, quantities[q].observe, .effort = 0.125};
        compare(run, rows, spec, "%s|20h|0.5h to 1h", quantities[q].name);
        spec.gap = 1;
        spec.widest_gap = WIDEST_GAP;
        for (int cells = 10; cells <= 40; cells *= 2) {
            spec.cells = cells;
            compare(run, rows, spec, "%s|%dh|from 1h", quantities[q].name, cells);
        }
    }
    table_finish(rows, run->out,
                 "At every crossed edge near the contact, all shapes. A position's error is taken\n"
                 "along its edge, so it is greatest where the edge grazes the interface.");
}

/* Positions and normals are held to the bounds of 2D, curvatures to that of 3D nodes. */
static void require_3d(study *run)
{
    const struct {
        const char *name;
        observer *observe;
        double gap, bound;
    } rows[] = {{"crossings, gaps from 1h: position in cells", crossing_position, 1, 0.01},
                {"crossings, gaps from 1h: curvature", crossing_curvature, 1, 0.1},
                {"nodes, gaps from 0.5h: normal in degrees", node_normal, 0.5, 0.1},
                {"nodes, gaps from 0.5h: either principal curvature", node_principal, 0.5, 0.1}};
    for (int m = 0; m < COUNT(rows); m++) {
        const tally errors = measure(
            run, (setup){CONTACTS_3D, 20, rows[m].gap, WIDEST_GAP, rows[m].observe, .effort = 0.5});
        require_at_most(run, tally_max(&errors), rows[m].bound, "all shapes, R = 20h, %s",
                        rows[m].name);
    }
}

const section CROSSINGS = {"crossings", "Crossings", 2, require_2d, survey_crossings};
const section CROSSINGS_3D = {"crossings3d", "Crossings, normals and principal curvatures in 3D", 3,
                              require_3d, survey_crossings};
