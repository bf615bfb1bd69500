/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Messages on standard error. */
#include "report.h"

#include <stdarg.h>
#include <stdio.h>

static const char *program = "kinkgeom";

void report_set_program(const char *name)
{
    program = name;
}

void report(const char *format, ...)
{
    fflush(stdout); /* keeps the order when both streams go to one log */
    fprintf(stderr, "%s: ", program);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
}
