/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A run of the measurement: its options, its cases, and its verdicts. */
#ifndef KG_ACCURACY_STUDY_H
#define KG_ACCURACY_STUDY_H

#include "common/options.h"
#include "observe.h"
#include "table.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

typedef struct {
    kg_method method; /* the one that is held to the bounds */
    bool alone;       /* the others are measured only where a bound is set by them */
    int trials;       /* of each family in an ordinary 2D case */
    int seed;
    bool verbose;
    const char *dump;      /* a folder for the worst field of each case, or null */
    const char *documents; /* a folder for the page and its plots, or null */
    FILE *out;
    const char *section;           /* the one in hand */
    family_list contacts, singles; /* the shapes of its dimension */
    table *verdicts;               /* of that section */
    table *misses;                 /* of all sections */
    int met, missed, cases;
} study;

/* The errors of each method, by its kg_method. */
typedef struct {
    tally of[METHODS];
} outcome;

/* The errors of the study's method; of every method; and of those that the tables show. */
tally measure(study *run, setup spec);
outcome measure_all(study *run, setup spec);
outcome measure_shown(study *run, setup spec);

void outcome_merge(outcome *errors, const outcome *more);
bool study_shows(const study *run, kg_method method, int dimension);

/* The number of trials for a case with this share of the usual effort; never none. */
int study_trials(const study *run, double effort);

/* If asked to, says where the worst error of a case is, and saves its field. */
void study_explain(study *run, const char *label, const lattice *mesh, finding worst);

/* A required row, named by a printf format. NaN meets no bound. */
void require_at_most(study *run, double value, double bound, const char *format, ...)
    __attribute__((format(printf, 4, 5)));
void require_at_least(study *run, double value, double bound, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* Two rows on kg_result.error: it is seldom far too low, and not too high on the whole. */
void require_honest(study *run, const tally *errors, const char *label);

/* A table with a row for each case: its label, and each method's errors and schemes. */
table *comparison_make(const study *run, const char *heading, int dimension);
void comparison_add(const study *run, table *rows, const outcome *errors, int dimension);

/* Adds the row of one case, labelled by a printf format, and returns its errors. */
outcome compare(study *run, table *rows, setup spec, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

static inline family_list just(family_list shapes, int member)
{
    return (family_list){shapes.members + member, 1};
}

#endif
