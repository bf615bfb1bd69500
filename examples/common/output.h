/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Output files that never cost the user anything: what would be overwritten is
 * refused before the work starts, and a file replaces an older one only once it
 * is complete. A function that returns false has reported the cause. */
#ifndef COMMON_OUTPUT_H
#define COMMON_OUTPUT_H

#include "report.h"

#include <stdbool.h>
#include <stdio.h>

enum { OUTPUT_PATH_SIZE = 4096 };

typedef struct {
    const char *path;
    /* Every name that the program may write, as shell patterns such as "step-*.vtk",
     * ending with null. */
    const char *const *names;
    bool force;        /* the user gave --force */
    const char *input; /* a file that not even --force overwrites; may be null */
} output_folder;

typedef struct {
    FILE *stream;
    char path[OUTPUT_PATH_SIZE];
    char draft[OUTPUT_PATH_SIZE + 32]; /* where the stream goes until it is closed; "" for a log */
} output_file;

/* Creates the folder and its parents, and checks that it is writable and,
 * without `force`, that it holds none of the names. Call it before any work. */
bool output_prepare(const output_folder *folder);

/* Opens a file of a prepared folder. It appears under its name when it is
 * closed, and may be written again later in the run. */
bool output_open(output_file *file, const output_folder *folder, const char *name);

/* As output_open(), for a file that can be read while it grows. */
bool output_open_log(output_file *file, const output_folder *folder, const char *name);

/* Flushes a file, and tells whether every write so far has succeeded. */
bool output_flush(output_file *file);

/* Closes a file, and tells whether all of it was written. */
bool output_close(output_file *file);

/* Closes a file and drops its draft, leaving any older file. A log is kept. */
void output_discard(output_file *file);

#endif
