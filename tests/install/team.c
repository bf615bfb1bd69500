/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Usage: team LEAST MOST
 * Asks for 1024 threads for work that needs a query's stack. Each piece must be done once, a
 * failure must be passed on, and from LEAST to MOST threads must take part. */
#define _POSIX_C_SOURCE 200809L
#include "team.h"

#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { PIECES = 200, STACK_USED = 120 * 1024 };

static atomic_int times_done[PIECES], workers;
static _Thread_local bool counted;

static bool work(const void *context, size_t first, size_t end)
{
    volatile char stack[STACK_USED];
    for (size_t n = sizeof stack; n-- > 0;) /* downwards, so as not to leap the guard page */
        stack[n] = 1;
    workers += !counted;
    counted = true;
    for (size_t piece = first; piece < end; piece++)
        times_done[piece] += stack[piece];
    nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL); /* gives the others a turn */
    const size_t failing = *(const size_t *)context;
    return first <= failing && failing < end;
}

int main(int argc, char **argv)
{
    bool good = argc == 3 && kg_team_run(1024, PIECES, work, &(size_t){PIECES / 2}) &&
                !kg_team_run(1024, PIECES, work, &(size_t){PIECES});
    for (int piece = 0; piece < PIECES; piece++)
        good = good && times_done[piece] == 2;
    printf("%d threads took part\n", workers);
    return !(good && workers >= strtol(argv[1], NULL, 10) && workers <= strtol(argv[2], NULL, 10));
}
