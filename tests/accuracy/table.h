/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Markdown tables, padded so that they also read well on a terminal. */
#ifndef KG_ACCURACY_TABLE_H
#define KG_ACCURACY_TABLE_H

#include <stdio.h>

typedef struct {
    char *text; /* the cells so far, row after row, each ended by '|' */
    size_t size;
    FILE *stream; /* that writes the text */
} table;

/* Both take a printf format. Cells are separated by '|' within one call, and a
 * cell that ends in a newline is the last of its row. The first row is the heading. */
table *table_make(const char *heading);
void table_add(table *rows, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Prints the table under a caption, unless it has a heading only, and frees it. */
void table_finish(table *rows, FILE *out, const char *caption);

#endif
