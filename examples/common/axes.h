/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A panel's frame, ticks and labels, and the bar that explains a colour scale. */
#ifndef COMMON_AXES_H
#define COMMON_AXES_H

#include "svg.h"

/* Draws the title and the axes. Until panel_end(), drawing is cut to the box. */
void panel_begin(const svg_panel *panel);
void panel_end(const svg_panel *panel);

/* An upright colour bar. Its numbers and label take 65 pixels to the right of the box. */
void svg_colour_bar(FILE *svg, svg_box box, const colour_scale *scale, const char *label);

/* The least of 1, 2 or 5 times a power of ten that is no less than a positive value. */
double round_up_nicely(double value);

#endif
