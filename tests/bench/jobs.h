/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What is timed. Each job leaves its answers in the workload's kappa. */
#ifndef KG_BENCH_JOBS_H
#define KG_BENCH_JOBS_H

#include "workload.h"

static const double WIDTH = 5; /* of upkeep, in cells */

typedef void job(const workload *load);

/* What hosts do without the library (plain.c): central differences at every
 * interior node, or inlined at the listed ones. The first is the baseline. */
job plain_whole_grid, plain_listed;

/* The least that any method must do to find the interface. */
job read_once;

/* kg_curvature_band(), and kg_curvature() at each listed node (library.c). */
job library_band, library_listed;

/* kg_crossing() from each listed node, along every axis. */
job library_crossings;

/* kg_redistance() and kg_extend_curvature(). */
job library_redistance, library_extend_curvature;

#endif
