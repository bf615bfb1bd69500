/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Timing jobs against each other. */
#ifndef KG_BENCH_RACE_H
#define KG_BENCH_RACE_H

#include "jobs.h"

typedef struct {
    job *run;
    const workload *load;
    kg_method method;
    int threads;    /* if set, the library gets this many and the clock is the wall's */
    double seconds; /* the result: of one run, at best */
} entrant;

/* Runs the entrants in turn, round after round, so that a slow spell of the
 * machine falls on all alike. Without threads the clock is the processor's. */
void race(entrant *entrants, int count, int rounds);

#endif
