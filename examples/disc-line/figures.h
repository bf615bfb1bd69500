/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The paper's two figures of the static case, with a column for each method. */
#ifndef DISC_LINE_FIGURES_H
#define DISC_LINE_FIGURES_H

#include "case.h"
#include "common/contour.h"

#include <stdio.h>

typedef struct {
    const static_case *problem;
    const solution *solutions; /* METHODS of them */
    contour_set interface;
} figure_data;

/* The normal at each node near the gap, coloured by its error. */
void draw_normals(FILE *svg, const figure_data *data);

/* The curvature at interface nodes: a map, and the errors against x. */
void draw_curvature(FILE *svg, const figure_data *data);

#endif
