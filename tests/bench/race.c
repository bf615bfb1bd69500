/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Best-of-several timing. */
#define _POSIX_C_SOURCE 200809L
#include "race.h"

#include <time.h>

/* A quicker job is repeated for this many seconds, to be well above the clock's own cost. */
static const double SHORTEST_HEAT = 0.01;

static double now(clockid_t clock)
{
    struct timespec time;
    clock_gettime(clock, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double heat(const entrant *one)
{
    const clockid_t clock = one->threads > 0 ? CLOCK_MONOTONIC : CLOCK_THREAD_CPUTIME_ID;
    expect_ok(kg_field_set_method(one->load->mesh.field, one->method));
    expect_ok(kg_field_set_threads(one->load->mesh.field, one->threads > 0 ? one->threads : 1));
    const double start = now(clock);
    double elapsed = 0;
    int runs = 0;
    while (elapsed < SHORTEST_HEAT) {
        for (int more = runs + 1; more > 0; more--, runs++)
            one->run(one->load);
        elapsed = now(clock) - start;
    }
    return elapsed / runs;
}

void race(entrant *entrants, int count, int rounds)
{
    for (int round = 0; round < rounds; round++)
        for (int m = 0; m < count; m++) {
            const double seconds = heat(&entrants[m]);
            if (round == 0 || seconds < entrants[m].seconds)
                entrants[m].seconds = seconds;
        }
}
