/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Command-line options from a table, with checked values and --help.
 *
 *     int cells = 64;
 *     const option_spec options[] = {
 *         {"cells", "N", "cells across (64)", .integer = &cells, .min = 8, .max = 4096},
 *         {0}};
 *     options_parse(&(command_spec){"demo", "Shows something.", .options = options}, argc, argv);
 */
#ifndef COMMON_OPTIONS_H
#define COMMON_OPTIONS_H

#include <stdbool.h>

enum { EXIT_USAGE = 2 }; /* the exit status for a wrong command line */

typedef struct {
    const char *name;  /* without the dashes; null ends a table */
    const char *value; /* the value's name in the help; null for a flag */
    const char *help;  /* may hold newlines; state the default here */

    /* Exactly one of these says where the value goes. It is left alone if the option is absent. */
    bool *flag;
    const char **text; /* never empty */
    int *choice;       /* an index into `choices` */
    int *integer;
    double *real; /* always finite */

    const char *const *choices; /* ends with null */
    double min, max;            /* a number's bounds, both allowed; none if they are equal */
    bool positive;              /* a number must be above zero */
    int capacity;               /* if above 1, up to this many numbers, as in 64x32 or 0.1,0.2 */
    int *count;                 /* if not null, receives how many values were given */
} option_spec;

typedef struct {
    const char *name;
    const char *summary; /* above the options in the help */
    const option_spec *options;
    const char *operand; /* the name of the one required operand; null if there is none */
    const char *notes;   /* below the options in the help; may be null */
} command_spec;

/* The values of --method, in the order of kg_method. */
extern const char *const method_choices[];

/* Stores the options and returns the operand. Exits with success after --help,
 * and with EXIT_USAGE after naming what is wrong. Options must be spelled in
 * full, so that a new one never changes the meaning of an old command. */
const char *options_parse(const command_spec *command, int argc, char **argv);

#endif
