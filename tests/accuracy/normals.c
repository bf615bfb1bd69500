/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Normals near contact, and on the ridge between two bodies. */
#include "sections.h"

static setup normals_at(double cells, double gap, double widest_gap)
{
    return (setup){CONTACTS_2D, cells, gap, widest_gap, node_normal, .effort = 0.25};
}

/* Interface nodes lie on the ridge only in gaps of up to two cells. */
static setup ridge(observer *observe, double gap, double widest_gap)
{
    return (setup){CONTACTS_2D, 20, gap, widest_gap, observe, .on_ridge = true, .effort = 0.5};
}

static void require_normals(study *run)
{
    for (int member = 0; member < CONTACTS_2D.count; member++) {
        const tally errors = measure(
            run, (setup){just(CONTACTS_2D, member), 20, 0.5, WIDEST_GAP, .observe = node_normal});
        require_at_most(run, tally_max(&errors), 0.1, "%s, R = 20h, gaps from 0.5h: degrees",
                        CONTACTS_2D.members[member].name);
    }
    const tally errors = measure(run, ridge(ridge_normal, 0.5, 2));
    require_at_most(run, tally_max(&errors), 0.1,
                    "interface nodes on the ridge: degrees from one of the true normals");
}

static void survey_normals(study *run)
{
    table *rows = comparison_make(run, "Case", 2);
    for (int r = 0; r < COUNT(RESOLUTIONS); r++)
        compare(run, rows, normals_at(RESOLUTIONS[r], 0.5, WIDEST_GAP), "R = %gh, gaps from 0.5h",
                RESOLUTIONS[r]);
    compare(run, rows, normals_at(20, 0.25, 0), "R = 20h, gap 0.25h");
    compare(run, rows, ridge(ridge_normal, 0.5, 2), "R = 20h, interface nodes on the ridge");
    compare(run, rows, ridge(far_ridge_normal, 0.5, WIDEST_GAP), "R = 20h, other nodes on it");
    table_finish(rows, run->out, "The normal's error in degrees, all shapes:");
}

const section NORMALS = {"normals", "Normals", 2, require_normals, survey_normals};
