/* SPDX-License-Identifier: GPL-3.0-or-later */
/* 2D arrays and their contours, drawn between panel_begin() and panel_end() on
 * linear axes. What lies outside the panel adds nothing to the file. */
#ifndef COMMON_MAP_H
#define COMMON_MAP_H

#include "axes.h"
#include "contour.h"
#include "grid.h"

/* The most squares along a side of a map: more show finer detail in a larger file. */
enum { MAP_RESOLUTION = 256 };

/* An axis that spans a grid's cells, each of which has a node at its centre. */
svg_axis map_axis(const uniform_grid *grid, int axis, const char *label);

/* Colours each node's cell; NaN is left blank. Where more than MAP_RESOLUTION
 * nodes lie along a side, a square shows the value of greatest magnitude among
 * its nodes, so that no spike is lost. */
void map_cells(const svg_panel *panel, const uniform_grid *grid, const double *values,
               const colour_scale *scale);

/* Fills the cells where phi is negative. */
void map_inside(const svg_panel *panel, const uniform_grid *grid, const double *phi, rgb fill);

void map_contours(const svg_panel *panel, const contour_set *contours, svg_pen pen);

/* Colours contours by node values, such as the curvature. The width is in pixels. */
void map_coloured_contours(const svg_panel *panel, const contour_set *contours,
                           const double *values, const colour_scale *scale, double width);

#endif
