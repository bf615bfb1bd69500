/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Line plots on linear or logarithmic axes, with a legend. */
#ifndef COMMON_PLOT_H
#define COMMON_PLOT_H

#include "axes.h"

/* The line breaks at NaN, and on a log axis at values that are not positive. */
typedef struct {
    const char *label; /* null keeps the series out of the legend */
    const double *x, *y;
    size_t count;
    svg_pen pen;
    bool markers;
} plot_series;

typedef enum {
    LEGEND_NONE,
    LEGEND_TOP_LEFT,
    LEGEND_TOP_RIGHT,
    LEGEND_BOTTOM_LEFT,
    LEGEND_BOTTOM_RIGHT
} legend_corner;

/* Draws a whole panel. An axis whose ends are equal is fitted to the data. */
void plot_lines(const svg_panel *panel, const plot_series *series, size_t count,
                legend_corner legend);

/* The parts of plot_lines(), for use between panel_begin() and panel_end(). */
void plot_one_series(const svg_panel *panel, const plot_series *series);
void plot_legend(const svg_panel *panel, const plot_series *series, size_t count,
                 legend_corner corner);

#endif
