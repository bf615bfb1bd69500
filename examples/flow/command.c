/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The options that the flow examples share. */
#include "command.h"

#include <stdlib.h>
#include <string.h>

static const char *const upkeep_choices[] = {"paper", "library", NULL};

void read_command(const command_spec *command, int argc, char **argv, int *resolution,
                  Numerics *numerics, RunSettings *settings)
{
    char out_help[80];
    char end_help[80];
    snprintf(out_help, sizeof out_help, "folder for the results (%s)", settings->folder.path);
    snprintf(end_help, sizeof end_help, "time at which to stop (%g)", settings->end);

    int method = (int)numerics->method;
    int upkeep = (int)numerics->upkeep;
    const option_spec shared[] = {
        {"method", "NAME", "how the library finds normals and curvature (auto)", .choice = &method,
         .choices = method_choices},
        {"per-crossing", NULL, "take position and curvature from kg_crossing()",
         .flag = &numerics->per_crossing},
        {"upkeep", "NAME",
         "what moves the level set: WENO5 with extension and\nreinitialisation, or kg_transport() "
         "(paper)",
         .choice = &upkeep, .choices = upkeep_choices},
        {"merge-gap", "X", "a thinner film breaks; a length, up to two cells\n(a third of a cell)",
         .real = &numerics->merge_gap, .min = 0, .max = 1},
        {"out", "DIR", out_help, .text = &settings->folder.path},
        {"force", NULL, "replace earlier results in that folder", .flag = &settings->folder.force},
        {"quiet", NULL, "print the outcome alone", .flag = &settings->quiet},
        {"resolution", "N", "the grid, in cells per radius (20)", .integer = resolution, .min = 4,
         .max = 400},
        {"end", "T", end_help, .real = &settings->end, .min = 1e-6, .max = 1000},
        {"reinit", "N", "steps between the paper's reinitialisations (10)",
         .integer = &numerics->reinit_steps, .min = 1, .max = 1e9},
        {"frame-rows", "N", "a VTK file every N rows of the history; 0 for none (5)",
         .integer = &settings->frame_rows, .min = 0, .max = 1e9}};

    const size_t shared_count = sizeof shared / sizeof *shared;
    size_t own_count = 0;
    while (command->options && command->options[own_count].name)
        own_count++;
    option_spec *all = allocate(shared_count + own_count + 1, sizeof(option_spec));
    memcpy(all, shared, sizeof shared);
    for (size_t k = 0; k < own_count; k++)
        all[shared_count + k] = command->options[k];

    command_spec whole = *command;
    whole.options = all;
    options_parse(&whole, argc, argv);
    free(all);
    numerics->method = (kg_method)method;
    numerics->upkeep = (Upkeep)upkeep;
    if (!output_prepare(&settings->folder))
        exit(EXIT_FAILURE);
}
