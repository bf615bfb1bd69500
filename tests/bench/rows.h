/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The benchmark's rows. Each adds its lines to a table that it may share with its neighbours. */
#ifndef KG_BENCH_ROWS_H
#define KG_BENCH_ROWS_H

#include "accuracy/table.h"
#include "common/options.h"
#include "common/report.h"
#include "race.h"

/* The pairs of a standard workload: 1024^2 or 256^3. */
enum { PAIRS = 64 };

/* Of every reinitialised field. */
enum { SUSSMAN_STEPS = 30 };

typedef struct {
    const char *caption, *heading;
} layout;

typedef struct row row;
struct row {
    const char *name;
    const layout *shape;
    void (*measure)(const row *self, table *lines, int rounds);
    int dimension;
    spacing_of_pairs spacing;
    double target; /* 0 for none */
};

/* Each list ends with a null name. */
extern const row BAND_ROWS[], SOLVER_ROWS[], NODE_ROWS[], ROUGH_ROWS[], KIND_ROWS[], GROWTH_ROWS[],
    OPENVDB_ROWS[], REDISTANCER_ROWS[], TRANSPORT_ROWS[];

/* The rise of the peak resident size over a job, or -1 (growth.c). */
long extra_kilobytes(job *run, const workload *load);

static inline const char *spacing_name(spacing_of_pairs spacing)
{
    return spacing == NEAR_CONTACT ? "gap 1h" : "far apart";
}

static inline const char *verdict_word(bool met)
{
    return met ? "met" : "missed";
}

#endif
