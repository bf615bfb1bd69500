/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Single bodies: the order of convergence where phi has no kink. */
#include "sections.h"

/* An order measured between two finite grids falls a little either side of 4. */
static const double FOURTH_ORDER = 3.8;

static void require_crossing_order(study *run, family_list shape)
{
    const tally coarse =
        measure(run, (setup){shape, 20, .observe = crossing_curvature, .effort = 0.5});
    const tally fine =
        measure(run, (setup){shape, 80, .observe = crossing_curvature, .effort = 0.5});
    require_at_least(run, log2(tally_max(&coarse) / tally_max(&fine)) / 2, FOURTH_ORDER,
                     "%s: the same order at crossings", shape.members[0].name);
    if (shape.members[0].first.b == 0)
        require_at_most(run, tally_max(&coarse), 1e-4, "%s: maximum at crossings, R = 20h",
                        shape.members[0].name);
}

/* With few ghost layers the wide fit is hardly wider, so a clean curve may pass for noise. */
static double over_central_with(study *run, family_list shape, int reach)
{
    double worst = 0;
    for (int cells = 5; cells <= 20; cells *= 2) {
        const outcome errors =
            measure_all(run, (setup){shape, cells, .reach = reach, .effort = 0.25});
        worst = fmax(worst,
                     tally_rms(&errors.of[run->method]) / tally_rms(&errors.of[KG_METHOD_CENTRAL]));
    }
    return worst;
}

static void require_order(study *run)
{
    const family_list shapes = run->singles;
    for (int member = 0; member < shapes.count; member++) {
        const char *name = shapes.members[member].name;
        double maximum[COUNT(RESOLUTIONS)];
        double over_central = 0;
        for (int r = 0; r < COUNT(RESOLUTIONS); r++) {
            const setup spec = {just(shapes, member), RESOLUTIONS[r], .effort = 0.5};
            const outcome errors = measure_all(run, spec);
            const tally *own = &errors.of[run->method];
            const tally *central = &errors.of[KG_METHOD_CENTRAL];
            maximum[r] = tally_max(own);
            over_central = fmax(over_central, fmax(tally_max(own) / tally_max(central),
                                                   tally_rms(own) / tally_rms(central)));
        }
        require_at_least(run, log2(maximum[2] / maximum[4]) / 2, FOURTH_ORDER,
                         "%s: order of the maximum, R = 20h to 80h", name);
        require_at_most(run, over_central, 1,
                        "%s: maximum or RMS over central's, at worst from R = 5h to 80h", name);
        require_crossing_order(run, just(shapes, member));
        require_at_most(run, over_central_with(run, just(shapes, member), 3), 1.1,
                        "%s, reach 3: RMS over central's, at worst from R = 5h to 20h", name);
    }
}

static void survey_order(study *run)
{
    const family_list shapes = run->singles;
    table *rows = comparison_make(run, "R", shapes.members[0].dimension);
    for (int r = 0; r < COUNT(RESOLUTIONS); r++)
        compare(run, rows, (setup){shapes, RESOLUTIONS[r], .effort = 0.5}, "%gh", RESOLUTIONS[r]);
    table_finish(rows, run->out, "All single shapes:");
}

const section SMOOTH = {"smooth", "Away from kinks", 2, require_order, survey_order};
const section SMOOTH_3D = {"smooth3d", "Away from kinks in 3D", 3, require_order, survey_order};
