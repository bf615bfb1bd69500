/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Fields as solvers leave them: after reinitialisation, or after fast marching.
 * The truth is still the shapes', so the errors include what these do to the contour. */
#include "fast_march.h"
#include "sections.h"
#include "treat.h"

/* Wide enough that the grid's edges do not change the distances that queries read. */
enum { MARGIN = 12 };

static void judge_case(study *run, table *rows, setup spec, const char *name, const char *where)
{
    const outcome errors = measure_all(run, spec);
    const kg_method one = (run->method + 1) % METHODS;
    const kg_method other = (run->method + 2) % METHODS;
    const double others = fmin(tally_rms(&errors.of[one]), tally_rms(&errors.of[other]));
    const bool mild = spec.treat == reinitialise_values && spec.distortion == 0 && spec.gap >= 1;
    require_at_most(run, tally_rms(&errors.of[run->method]), mild ? fmin(others, 0.03) : others,
                    "%s, R = %gh, %s: RMS", name, spec.cells, where);
    table_add(rows, "%s|%gh|%s", name, spec.cells, where);
    comparison_add(run, rows, &errors, 2);
}

static void judge_treatment(study *run, table *rows, setup spec, const char *name)
{
    const char *const ranges[] = {"gaps 0.5h to 1h", "gaps 1h to 2h", "gaps 2h to 4h"};
    spec.margin = MARGIN;
    for (int cells = 10; cells <= 40; cells *= 2) {
        spec.cells = cells;
        spec.shapes = CONTACTS_2D;
        spec.effort = 0.06;
        for (int range = 0; range < COUNT(ranges); range++) {
            spec.gap = ldexp(0.5, range);
            spec.widest_gap = 2 * spec.gap;
            judge_case(run, rows, spec, name, ranges[range]);
        }
        spec.shapes = SINGLES_2D;
        spec.effort = 0.16;
        judge_case(run, rows, spec, name, "no contact");
    }
}

static const char *const CAPTION =
    "All shapes. A film thinner than a cell can pass between the nodes, and redistancing\n"
    "then makes a neck of it, so there the errors are mostly the field's. The bound is the\n"
    "lesser RMS of the other two methods, and 0.03 from a gap of 1h where the example solver\n"
    "has reinitialised an exact distance.";

static void require_reinitialised(study *run)
{
    table *rows = comparison_make(run, "Field|R|Where", 2);
    judge_treatment(run, rows, (setup){.treat = reinitialise_values, .amount = 1}, "once");
    judge_treatment(run, rows, (setup){.treat = reinitialise_values, .amount = 10}, "ten times");
    judge_treatment(run, rows,
                    (setup){.treat = reinitialise_values, .amount = 1, .distortion = 0.4},
                    "distorted, then once");
    table_finish(rows, run->out, CAPTION);
}

static void require_marched(study *run)
{
    if (!fast_march_start()) {
        fputs("scikit-fmm was not found, so this was skipped.\n\n", run->out);
        return;
    }
    table *rows = comparison_make(run, "Field|R|Where", 2);
    judge_treatment(run, rows, (setup){.treat = fast_march}, "second-order marching");
    table_finish(rows, run->out, CAPTION);
    fast_march_stop();
}

const section REINITIALISED = {"reinit", "After the example solver's reinitialisation", 2,
                               require_reinitialised, NULL};
const section MARCHED = {"fmm", "After scikit-fmm", 2, require_marched, NULL};
