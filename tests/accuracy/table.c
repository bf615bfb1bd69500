/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Collecting the cells of a table, and printing them in columns. */
#define _POSIX_C_SOURCE 200809L
#include "table.h"

#include "lattice.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_COLUMNS = 32 };

table *table_make(const char *heading)
{
    table *rows = zeroed(1, sizeof *rows);
    rows->stream = open_memstream(&rows->text, &rows->size);
    expect_ok(rows->stream ? KG_OK : KG_ERROR_NO_MEMORY);
    table_add(rows, "%s", heading);
    return rows;
}

void table_add(table *rows, const char *format, ...)
{
    fflush(rows->stream);
    if (rows->size > 0 && rows->text[rows->size - 1] != '\n')
        fputc('|', rows->stream);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(rows->stream, format, arguments);
    va_end(arguments);
}

/* Returns the next row. With no stream, it only widens the columns to fit. */
static const char *print_row(const char *row, int widths[MOST_COLUMNS], FILE *out)
{
    for (int column = 0; column < MOST_COLUMNS; column++) {
        const int size = (int)strcspn(row, "|\n");
        widths[column] = size > widths[column] ? size : widths[column];
        if (out)
            fprintf(out, "| %-*.*s %s", widths[column], size, row, row[size] == '|' ? "" : "|\n");
        row += size;
        if (*row != '|')
            break;
        row++;
    }
    return *row ? row + 1 : row;
}

static void print_rule(const int widths[MOST_COLUMNS], FILE *out)
{
    for (int column = 0; column < MOST_COLUMNS && widths[column] > 0; column++)
        for (int m = 0; m < widths[column] + 3; m++)
            fputc(m == 0 ? '|' : '-', out);
    fputs("|\n", out);
}

void table_finish(table *rows, FILE *out, const char *caption)
{
    fclose(rows->stream);
    int widths[MOST_COLUMNS] = {0};
    int count = 0;
    for (const char *row = rows->text; *row; count++)
        row = print_row(row, widths, NULL);
    if (count > 1) {
        fprintf(out, "%s\n\n", caption);
        const char *row = print_row(rows->text, widths, out);
        print_rule(widths, out);
        while (*row)
            row = print_row(row, widths, out);
        fputc('\n', out);
        fflush(out);
    }
    free(rows->text);
    free(rows);
}
