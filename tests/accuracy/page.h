/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A page of results in named parts, of which a command line may choose some. It
 * goes to standard output or, whole, to a file. */
#ifndef KG_ACCURACY_PAGE_H
#define KG_ACCURACY_PAGE_H

#include "common/options.h"
#include "common/output.h"

enum { MOST_PARTS = 64 };

typedef struct {
    const char *file_name;
    const char *folder; /* null for standard output */
    FILE *out;          /* between page_open() and page_close() */
    const char *names[MOST_PARTS];
    bool chosen[MOST_PARTS];
    int count;
    bool partial;
    output_file file;
} page;

void page_offer(page *result, const char *name);

/* As options_parse(), but the words at the end may name parts. */
void page_parse(page *result, command_spec command, int argc, char **argv);

bool page_includes(const page *result, const char *name);

/* False after reporting the cause. */
bool page_open(page *result);
bool page_close(page *result);

#endif
