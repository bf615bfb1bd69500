/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The paper's figures of the collision, for one run or several side by side. */
#ifndef FLOW_FIGURES_H
#define FLOW_FIGURES_H

#include "collision.h"

#define FIGURE_FILES "interface.svg", "pressure.svg", "history.svg"

/* Writes those files, as far as the runs got. False on a failure, which has been reported. */
bool write_figures(const output_folder *folder, const Collision *runs, int count);

/* The whole drops, at some of the paper's times. The runs must have a snapshot. */
bool drops_figure(FILE *svg, const Collision *runs, int count);

/* Writes one picture. False on a failure, which has been reported. */
typedef bool Figure(FILE *svg, const Collision *runs, int count);
bool write_figure(const output_folder *folder, const char *name, Figure *draw,
                  const Collision *runs, int count);

#endif
