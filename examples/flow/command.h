/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The command line of the flow examples. */
#ifndef FLOW_COMMAND_H
#define FLOW_COMMAND_H

#include "common/options.h"
#include "run.h"

/* Parses the command's own options and those that all the examples share,
 * which have their defaults in the arguments. Then prepares the output folder.
 * Exits after --help, and after naming what is wrong. */
void read_command(const command_spec *command, int argc, char **argv, int *resolution,
                  Numerics *numerics, RunSettings *settings);

#endif
