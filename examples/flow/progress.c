/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Shows how far a run has come, and how long the rest will take. */
#define _POSIX_C_SOURCE 200809L
#include "progress.h"

#include <stdio.h>
#include <unistd.h>

static double wall_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

Progress progress_start(double end)
{
    return (Progress){.end = end,
                      .wall_start = wall_seconds(),
                      .processor_start = clock(),
                      .terminal = isatty(STDOUT_FILENO)};
}

void progress_show(Progress *progress, const Observation *seen)
{
    const double done = seen->time / progress->end;
    const int tenths = (int)(10 * done + 1e-9);
    if (done == 0 || (!progress->terminal && tenths == progress->tenths_shown))
        return;
    progress->tenths_shown = tenths;
    progress->line_open = progress->terminal;

    const double left = (wall_seconds() - progress->wall_start) * (1 - done) / done;
    printf("%st = %.2f of %.2f  bodies %d  kappa %7.2f to %6.2f  %4.0f s left%s",
           progress->terminal ? "\r" : "", seen->time, progress->end, seen->bodies, seen->kappa.low,
           seen->kappa.high, left, progress->terminal ? "   " : "\n");
    fflush(stdout);
}

void progress_break(Progress *progress)
{
    if (progress->line_open)
        putchar('\n');
    progress->line_open = false;
    fflush(stdout);
}

double progress_processor_seconds(const Progress *progress)
{
    return (double)(clock() - progress->processor_start + 1) / CLOCKS_PER_SEC;
}
