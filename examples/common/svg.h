/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Drawing in SVG. A picture holds text and panels, placed in pixels from its top
 * left; within a panel, positions are in the data's units and y points up.
 * panel_begin() draws the axes (axes.h); plot.h and map.h fill panels.
 * Write errors show when the stream is closed. */
#ifndef COMMON_SVG_H
#define COMMON_SVG_H

#include "colour.h"
#include "report.h"

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    double left, top, width, height;
} svg_box;

typedef struct {
    rgb colour;
    double width; /* in pixels; 0 means 1 */
    bool dashed;
} svg_pen;

typedef enum { SVG_LEFT, SVG_CENTRE, SVG_RIGHT } svg_align;

typedef struct {
    svg_align align;
    double size; /* in pixels; 0 means 12 */
    rgb colour;
    bool bold;
    bool upright; /* reads from bottom to top */
} svg_font;

typedef struct {
    double low, high;
    const char *label; /* may be null */
    bool log;
    bool bare; /* no ticks or numbers */
} svg_axis;

/* The axes' numbers and labels lie outside the box: leave 60 pixels to its
 * left, 45 below and, for a title, 25 above. */
typedef struct {
    FILE *svg;
    svg_box box;
    svg_axis x, y;
    const char *title; /* may be null */
    bool grid_lines;
} svg_panel;

/* ---- In pixels ---- */

/* Starts a picture with a white background. It may stand alone or inside HTML. */
void svg_begin(FILE *svg, double width, double height);
void svg_end(FILE *svg);

/* A line of UTF-8 text whose baseline is at y. It is escaped as XML needs. */
void svg_text(FILE *svg, double x, double y, svg_font font, const char *format, ...) PRINTF_LIKE(5);

void svg_line(FILE *svg, double x0, double y0, double x1, double y1, svg_pen pen);
void svg_rectangle(FILE *svg, svg_box box, rgb fill);
void svg_dot(FILE *svg, double x, double y, double radius, rgb fill);

/* ---- In a panel's units. Whatever has no place there, such as NaN, is left out. ---- */

/* The pixel of a value. */
double panel_x(const svg_panel *panel, double x);
double panel_y(const svg_panel *panel, double y);

void panel_line(const svg_panel *panel, double x0, double y0, double x1, double y1, svg_pen pen);

/* An arrow from (x, y) to (x + dx, y + dy). */
void panel_arrow(const svg_panel *panel, double x, double y, double dx, double dy, svg_pen pen);

/* The radius is in pixels. */
void panel_dot(const svg_panel *panel, double x, double y, double radius, rgb fill);

/* A line through any number of points: path_begin(), path_to() for each, path_end(). */
typedef struct {
    const svg_panel *panel;
    bool drawing; /* false before the first point and after one that has no place */
} svg_path;

svg_path path_begin(const svg_panel *panel, svg_pen pen);
void path_to(svg_path *path, double x, double y);
void path_end(const svg_path *path);

#endif
