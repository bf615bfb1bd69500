/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The rows of a study's tables: verdicts, and comparisons of the methods. */
#include "study.h"

#include <stdarg.h>

enum { LABEL_SIZE = 200 };

static void add_verdict(study *run, const char *label, double value, const char *relation,
                        double bound, bool met)
{
    table_add(run->verdicts, "%s|%.3g|%s %.3g|%s\n", label, value, relation, bound,
              met ? "pass" : "MISS");
    if (!met)
        table_add(run->misses, "%s|%s|%.3g|%s %.3g\n", run->section, label, value, relation, bound);
    ++*(met ? &run->met : &run->missed);
    if (run->verbose)
        fprintf(stderr, "  => %s: %.3g%s\n", label, value, met ? "" : " MISS");
}

/* Declares a label, and prints the caller's format and arguments into it. */
#define FORMAT_LABEL(label, format)                                                                \
    char label[LABEL_SIZE];                                                                        \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    vsnprintf(label, LABEL_SIZE, format, arguments);                                               \
    va_end(arguments)

void require_at_most(study *run, double value, double bound, const char *format, ...)
{
    FORMAT_LABEL(label, format);
    add_verdict(run, label, value, "<=", bound, value <= bound);
}

void require_at_least(study *run, double value, double bound, const char *format, ...)
{
    FORMAT_LABEL(label, format);
    add_verdict(run, label, value, ">=", bound, value >= bound);
}

static void require_foreseen(study *run, const tally *errors, const char *label)
{
    require_at_least(run, 100.0 * (double)errors->foreseen / (double)errors->count, 95,
                     "%s: errors within 3 estimates, %%", label);
}

void require_honest(study *run, const tally *errors, const char *label)
{
    require_foreseen(run, errors, label);
    require_at_most(run, sqrt(errors->estimate_squares / errors->squares), 5,
                    "%s: RMS estimate over RMS error", label);
}

table *comparison_make(const study *run, const char *heading, int dimension)
{
    table *rows = table_make(heading);
    for (int method = 0; method < METHODS; method++)
        if (study_shows(run, method, dimension))
            table_add(rows, "%s: max|RMS%s", method_choices[method],
                      method == KG_METHOD_CENTRAL ? "" : "|schemes, %");
    table_add(rows, "values\n");
    return rows;
}

static void add_shares(table *rows, const tally *errors)
{
    char text[LABEL_SIZE] = "";
    int size = 0;
    for (int scheme = 0; scheme < SCHEMES; scheme++) {
        const double share = 100.0 * (double)errors->by_scheme[scheme] / (double)errors->count;
        if (share > 0)
            size += snprintf(text + size, sizeof text - size, "%s%s %.*f", size > 0 ? ", " : "",
                             kg_scheme_name(scheme), share < 1 ? 2 : 0, share);
    }
    table_add(rows, "%s", text);
}

void comparison_add(const study *run, table *rows, const outcome *errors, int dimension)
{
    for (int method = 0; method < METHODS; method++) {
        if (!study_shows(run, method, dimension))
            continue;
        const tally *own = &errors->of[method];
        table_add(rows, "%.3g|%.3g", tally_max(own), tally_rms(own));
        if (method != KG_METHOD_CENTRAL)
            add_shares(rows, own);
    }
    table_add(rows, "%ld\n", errors->of[run->method].count);
}

outcome compare(study *run, table *rows, setup spec, const char *format, ...)
{
    FORMAT_LABEL(label, format);
    const outcome errors = measure_shown(run, spec);
    table_add(rows, "%s", label);
    comparison_add(run, rows, &errors, spec.shapes.members[0].dimension);
    if (run->verbose)
        fprintf(stderr, "  => %s\n", label);
    return errors;
}
