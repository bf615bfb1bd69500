/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The bubbles of a Flash-X boiling simulation, judged by their turning numbers,
 * as they are and extruded into 3D. */
#include "recorded.h"
#include "sections.h"
#include "turning.h"

static const double MEAN_BOUND = 0.06;
static const double WORST_BOUND = 0.5;

/* Closed, of more than 24 crossings, and two cells clear of the boundary. */
static bool is_counted(const lattice *plane, const contour_line *line)
{
    const double h = plane->spacing[0];
    for (size_t m = 0; m < line->count; m++) {
        const contour_point *p = &line->points[m];
        if (fmin(p->x, p->y) < 2 * h || fmax(p->x, p->y) > (plane->size[0] - 3) * h)
            return false;
    }
    return line->closed && line->count > 24;
}

static void judge_frame(const lattice *plane, const lattice *asked, int frame, source from,
                        tally *errors)
{
    contour_set contours = contours_of(plane);
    for (size_t m = 0; m < contours.count; m++)
        if (is_counted(plane, &contours.lines[m])) {
            finding found = turning_number(asked, &contours.lines[m], from);
            found.trial = frame;
            tally_add(errors, found);
        }
    contour_free(&contours);
}

/* Empty without the data. */
static tally turning_errors(study *run, kg_method method, int dimension, source from)
{
    tally errors = {0};
    lattice plane;
    for (int frame = 0; frame < BOILING_FRAMES && read_boiling(frame, &plane); frame++) {
        lattice asked = dimension == 3 ? lattice_extrude(&plane, 2) : lattice_copy(&plane);
        expect_ok(kg_field_set_method(asked.field, method));
        judge_frame(&plane, &asked, frame, from, &errors);
        lattice_free(&asked);
        lattice_free(&plane);
    }
    if (method == run->method && read_boiling(errors.worst.trial, &plane)) {
        char label[40];
        snprintf(label, sizeof label, "boiling, frame %d, %dD", errors.worst.trial, dimension);
        study_explain(run, label, &plane, errors.worst);
        lattice_free(&plane);
    }
    return errors;
}

static bool has_data(study *run, const tally *errors)
{
    if (errors->count == 0)
        fputs("KG_TEST_DATA is unset, so this was skipped.\n\n", run->out);
    return errors->count > 0;
}

static void require_2d(study *run)
{
    const tally errors = turning_errors(run, run->method, 2, FROM_NODES);
    if (!has_data(run, &errors))
        return;
    require_at_most(run, tally_mean(&errors), MEAN_BOUND, "turning-number error: mean");
    require_at_most(run, tally_max(&errors), WORST_BOUND, "turning-number error: worst");
}

static void require_3d(study *run)
{
    const tally flat = turning_errors(run, run->method, 2, FROM_NODES);
    if (!has_data(run, &flat))
        return;
    const tally errors = turning_errors(run, run->method, 3, FROM_NODES);
    require_at_most(run, tally_mean(&errors), fmax(MEAN_BOUND, NOT_MUCH_WORSE * tally_mean(&flat)),
                    "turning-number error: mean (%.3g in 2D)", tally_mean(&flat));
    require_at_most(run, tally_max(&errors), fmax(WORST_BOUND, NOT_MUCH_WORSE * tally_max(&flat)),
                    "turning-number error: worst (%.3g in 2D)", tally_max(&flat));
}

static void survey_2d(study *run)
{
    table *rows = table_make("Method|Values from|Mean|Worst|Contours\n");
    for (int method = 0; method < METHODS; method++)
        for (source from = FROM_NODES; from <= FROM_CROSSINGS && study_shows(run, method, 2);
             from++) {
            const tally errors = turning_errors(run, method, 2, from);
            if (errors.count > 0)
                table_add(rows, "%s|%s|%.3g|%.3g|%ld\n", method_choices[method],
                          from == FROM_NODES ? "nodes" : "crossings", tally_mean(&errors),
                          tally_max(&errors), errors.count);
        }
    table_finish(
        rows, run->out,
        "The error of the turning number, over the closed contours of more than 24 crossings\n"
        "that stay two cells clear of the boundary, in 50 frames of a Flash-X simulation. Here\n"
        "the bilinear saddle decides a cell with four crossings; [tools.md](tools.md) has the\n"
        "figures for contours that always join its inside corners.");
}

const section BOILING = {"boiling", "Boiling data", 2, require_2d, survey_2d};
const section BOILING_3D = {"boiling3d", "Boiling data, extruded", 3, require_3d, NULL};
