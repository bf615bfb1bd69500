/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Messages on standard error, each a line that starts with the program's name. */
#ifndef COMMON_REPORT_H
#define COMMON_REPORT_H

#include <stdbool.h>

#if defined(__GNUC__)
#define PRINTF_LIKE(index) __attribute__((format(printf, index, (index) + 1)))
#else
#define PRINTF_LIKE(index)
#endif

/* Sets the name, which must stay valid. options_parse() calls this. */
void report_set_program(const char *name);

/* Prints a warning or an error. */
void report(const char *format, ...) PRINTF_LIKE(1);

/* Reports and gives false, for `return FAIL("...", ...);`. */
#define FAIL(...) (report(__VA_ARGS__), false)

#endif
