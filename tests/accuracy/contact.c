/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Curvature where exact distance functions nearly touch, in 2D and in 3D. */
#include "chart.h"
#include "sections.h"

static const double GAPS[] = {0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8};
enum { GAP_COUNT = COUNT(GAPS), RESOLUTION_COUNT = COUNT(RESOLUTIONS) };

/* The column of RESOLUTIONS at which the methods are compared gap by gap. */
enum { AT_20_CELLS = 2 };

static setup any_gap(family_list shapes, double cells)
{
    return (setup){shapes, cells, .gap = 0.5, .widest_gap = WIDEST_GAP};
}

static void require_each(study *run, family_list shapes, double cells, bool rms, double bound)
{
    for (int member = 0; member < shapes.count; member++) {
        const tally errors = measure(run, any_gap(just(shapes, member), cells));
        require_at_most(run, rms ? tally_rms(&errors) : tally_max(&errors), bound,
                        "%s, R = %gh, gaps from 0.5h: %s", shapes.members[member].name, cells,
                        rms ? "RMS" : "maximum");
    }
}

static void require_2d(study *run)
{
    require_each(run, CONTACTS_2D, 10, true, 0.1);
    require_each(run, CONTACTS_2D, 20, false, 0.05);
    require_each(run, CONTACTS_2D, 40, false, 0.01);
    require_each(run, CONTACTS_2D, 80, false, 0.0025);
}

static void require_3d(study *run)
{
    require_each(run, CONTACTS_3D, 20, false, 0.1);
    require_each(run, CONTACTS_3D, 40, false, 0.025);
}

static void survey_gaps_and_resolutions(study *run, family_list shapes)
{
    const int dimension = shapes.members[0].dimension;
    outcome by_gap[GAP_COUNT];
    outcome by_resolution[RESOLUTION_COUNT] = {0};
    table *both = table_make("Gap|R = 5h|10h|20h|40h|80h\n");
    table *gaps = comparison_make(run, "Gap", dimension);
    for (int g = 0; g < GAP_COUNT; g++) {
        table_add(both, "%gh", GAPS[g]);
        for (int r = 0; r < RESOLUTION_COUNT; r++) {
            const double effort = r == AT_20_CELLS ? 0.25 : 0.125;
            const setup spec = {shapes, RESOLUTIONS[r], GAPS[g], .effort = effort};
            const outcome errors = measure_shown(run, spec);
            const tally *own = &errors.of[run->method];
            table_add(both, "%.2g / %.2g%s", tally_max(own), tally_rms(own),
                      r + 1 < RESOLUTION_COUNT ? "" : "\n");
            if (r == AT_20_CELLS)
                by_gap[g] = errors;
            if (GAPS[g] >= 0.5)
                outcome_merge(&by_resolution[r], &errors);
        }
        table_add(gaps, "%gh", GAPS[g]);
        comparison_add(run, gaps, &by_gap[g], dimension);
    }
    table *resolutions = comparison_make(run, "R", dimension);
    for (int r = 0; r < RESOLUTION_COUNT; r++) {
        table_add(resolutions, "%gh", RESOLUTIONS[r]);
        comparison_add(run, resolutions, &by_resolution[r], dimension);
    }
    table_finish(both, run->out, "Maximum / RMS error of the judged method, all shapes:");
    table_finish(gaps, run->out, "Against the gap, all shapes at R = 20h:");
    chart_write(run, &(chart){"gap", "all shapes at R = 20h", "gap / h", dimension, GAP_COUNT, GAPS,
                              by_gap});
    table_finish(resolutions, run->out, "Against resolution, all shapes at gaps from 0.5h:");
    chart_write(run, &(chart){"resolution", "all shapes at gaps from 0.5h", "R / h", dimension,
                              RESOLUTION_COUNT, RESOLUTIONS, by_resolution});
}

static void survey_shapes(study *run, family_list shapes)
{
    table *rows = comparison_make(run, "Shape", shapes.members[0].dimension);
    for (int member = 0; member < shapes.count; member++)
        compare(run, rows, any_gap(just(shapes, member), 20), "%s", shapes.members[member].name);
    table_finish(rows, run->out, "Shape by shape, at R = 20h and gaps from 0.5h:");
}

static void survey_2d(study *run)
{
    survey_gaps_and_resolutions(run, CONTACTS_2D);
    survey_shapes(run, CONTACTS_2D);
    table *rows = comparison_make(run, "R", 2);
    for (int r = 0; r < RESOLUTION_COUNT; r++)
        compare(run, rows, any_gap(HARSH_2D, RESOLUTIONS[r]), "%gh", RESOLUTIONS[r]);
    table_finish(rows, run->out, "The star, whose least radius is R / 4, at gaps from 0.5h:");
}

static void survey_3d(study *run)
{
    survey_gaps_and_resolutions(run, CONTACTS_3D);
    survey_shapes(run, CONTACTS_3D);
}

const section CONTACT = {"contact", "Near contact", 2, require_2d, survey_2d};
const section CONTACT_3D = {"contact3d", "Near contact in 3D", 3, require_3d, survey_3d};
