/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The accuracy measurement: its command line. */
#define _GNU_SOURCE
#include "sections.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv)
{
    study run = {.trials = 96, .seed = 1, .out = stdout};
    bool required = false;
    const struct option options[] = {{"method", 1, 0, 'm'},
                                     {"trials", 1, 0, 't'},
                                     {"seed", 1, 0, 's'},
                                     {"verbose", 0, 0, 'v'},
                                     {"dump", 1, 0, 'd'},
                                     {"required", 0, 0, 'r'},
                                     {0}};
    for (int c; (c = getopt_long(argc, argv, "", options, NULL)) != -1;) {
        for (int m = 0; c == 'm' && m < METHODS; m++)
            if (strcmp(optarg, METHOD_NAMES[m]) == 0)
                run.method = m, run.alone = true;
        if (c == 't')
            run.trials = (int)strtol(optarg, NULL, 10);
        if (c == 's')
            run.seed = (int)strtol(optarg, NULL, 10);
        if (c == 'd')
            run.dump = optarg;
        run.verbose |= c == 'v' || c == 'd';
        required |= c == 'r';
        if (c == '?')
            return 2;
    }
    for (const section *const *part = SECTIONS; *part; part++) {
        bool chosen = optind == argc;
        for (int a = optind; a < argc; a++)
            chosen |= strcmp(argv[a], (*part)->name) == 0;
        if (chosen)
            section_run(*part, &run, !required);
    }
    printf("Required rows: %d met, %d missed.\n", run.met, run.missed);
    return run.missed > 0;
}
