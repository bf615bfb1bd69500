/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Progress on standard output: one line that is rewritten on a terminal, and
 * a plain line for each tenth of the run in a log. */
#ifndef FLOW_PROGRESS_H
#define FLOW_PROGRESS_H

#include "observe.h"

#include <time.h>

typedef struct {
    double end;
    double wall_start;
    clock_t processor_start;
    bool terminal, line_open;
    int tenths_shown;
} Progress;

Progress progress_start(double end);
void progress_show(Progress *progress, const Observation *seen);

/* Ends the terminal's line, so that something else can be printed. */
void progress_break(Progress *progress);

double progress_processor_seconds(const Progress *progress);

#endif
