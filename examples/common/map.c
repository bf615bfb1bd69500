/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Maps of 2D arrays, as one path of rectangles for each colour, and contours. */
#include "map.h"

#include <math.h>

enum { BLANK = -1 };

/* The nodes of one axis that a panel shows, grouped into squares. */
typedef struct {
    int first, end; /* end is one past the last */
    int block;      /* nodes to a square */
    int squares;
} node_span;

typedef struct {
    node_span x, y;
    short level[MAP_RESOLUTION][MAP_RESOLUTION]; /* [row][column] */
} raster;

svg_axis map_axis(const uniform_grid *grid, int axis, const char *label)
{
    return (svg_axis){.low = grid_position(grid, axis, -0.5),
                      .high = grid_position(grid, axis, grid->size[axis] - 0.5),
                      .label = label};
}

static node_span visible_nodes(const uniform_grid *grid, int axis, const svg_axis *shown)
{
    const double low = (shown->low - grid->origin[axis]) / grid->spacing[axis];
    const double high = (shown->high - grid->origin[axis]) / grid->spacing[axis];
    node_span span = {.first = (int)fmin(fmax(floor(low + 0.5), 0), grid->size[axis])};
    span.end = (int)fmax(fmin(ceil(high + 0.5), grid->size[axis]), span.first);
    const double nodes = span.end - span.first;
    span.block = (int)fmax(ceil(nodes / MAP_RESOLUTION), 1);
    span.squares = (int)ceil(nodes / span.block);
    return span;
}

/* The first node of a square. */
static int square_start(const node_span *span, int square)
{
    return square < span->squares ? span->first + square * span->block : span->end;
}

static double extreme_in_square(const raster *r, const uniform_grid *grid, const double *values,
                                int column, int row)
{
    double extreme = NAN;
    for (int j = square_start(&r->y, row); j < square_start(&r->y, row + 1); j++)
        for (int i = square_start(&r->x, column); i < square_start(&r->x, column + 1); i++) {
            const double value = values[grid_offset(grid, i, j, 0)];
            if (isnan(extreme) || fabs(value) > fabs(extreme))
                extreme = value;
        }
    return extreme;
}

/* Without a scale, negative squares get level 0 and the others stay blank. */
static void fill_raster(raster *r, const svg_panel *panel, const uniform_grid *grid,
                        const double *values, const colour_scale *scale)
{
    r->x = visible_nodes(grid, 0, &panel->x);
    r->y = visible_nodes(grid, 1, &panel->y);
    for (int row = 0; row < r->y.squares; row++)
        for (int column = 0; column < r->x.squares; column++) {
            const double value = extreme_in_square(r, grid, values, column, row);
            const int side = value < 0 ? 0 : BLANK;
            r->level[row][column] = (short)(scale ? colour_level(scale, value) : side);
        }
}

/* Opens a group whose unit is one square, so that rectangles take few digits. */
static void begin_squares(const svg_panel *panel, const uniform_grid *grid, const raster *r)
{
    const double x = grid_position(grid, 0, r->x.first - 0.5);
    const double y = grid_position(grid, 1, r->y.first - 0.5);
    fprintf(panel->svg,
            "<g shape-rendering=\"crispEdges\" transform=\"matrix(%g 0 0 %g %g %g)\">\n",
            panel_x(panel, x + r->x.block * grid->spacing[0]) - panel_x(panel, x),
            panel_y(panel, y + r->y.block * grid->spacing[1]) - panel_y(panel, y),
            panel_x(panel, x), panel_y(panel, y));
}

/* Draws the squares of one level, joining those that follow one another in a row. */
static void draw_level(FILE *svg, const raster *r, int level, rgb fill)
{
    bool begun = false;
    for (int row = 0; row < r->y.squares; row++)
        for (int column = 0; column < r->x.squares; column++) {
            const int start = column;
            while (column < r->x.squares && r->level[row][column] == level)
                column++;
            if (column == start)
                continue;
            if (!begun)
                fprintf(svg, "<path fill=\"#%06x\" d=\"", fill);
            begun = true;
            fprintf(svg, "M%d %dh%dv1h%dz", start, row, column - start, start - column);
        }
    if (begun)
        fputs("\"/>\n", svg);
}

void map_cells(const svg_panel *panel, const uniform_grid *grid, const double *values,
               const colour_scale *scale)
{
    raster r;
    fill_raster(&r, panel, grid, values, scale);
    begin_squares(panel, grid, &r);
    for (int level = 0; level < COLOUR_LEVELS; level++)
        draw_level(panel->svg, &r, level, colour_of_level(scale, level));
    fputs("</g>\n", panel->svg);
}

void map_inside(const svg_panel *panel, const uniform_grid *grid, const double *phi, rgb fill)
{
    raster r;
    fill_raster(&r, panel, grid, phi, NULL);
    begin_squares(panel, grid, &r);
    draw_level(panel->svg, &r, 0, fill);
    fputs("</g>\n", panel->svg);
}

static bool is_visible(const svg_panel *panel, const contour_point *a, const contour_point *b)
{
    return fmax(a->x, b->x) >= panel->x.low && fmin(a->x, b->x) <= panel->x.high &&
           fmax(a->y, b->y) >= panel->y.low && fmin(a->y, b->y) <= panel->y.high;
}

/* Draws each run of visible segments of one colour as a path. Without values, the colour is the
 * pen's. */
static void draw_contour(const svg_panel *panel, const contour_line *line, const double *values,
                         const colour_scale *scale, svg_pen pen)
{
    svg_path path = {.panel = NULL};
    for (size_t n = 0; n < contour_segment_count(line); n++) {
        const contour_point *a = &line->points[n];
        const contour_point *b = &line->points[(n + 1) % line->count];
        const rgb colour =
            values ? colour_of(scale, (contour_value(a, values) + contour_value(b, values)) / 2)
                   : pen.colour;
        const bool visible = is_visible(panel, a, b);
        if (path.panel && (!visible || colour != pen.colour)) {
            path_end(&path);
            path.panel = NULL;
        }
        if (!visible)
            continue;
        if (!path.panel) {
            pen.colour = colour;
            path = path_begin(panel, pen);
            path_to(&path, a->x, a->y);
        }
        path_to(&path, b->x, b->y);
    }
    if (path.panel)
        path_end(&path);
}

void map_contours(const svg_panel *panel, const contour_set *contours, svg_pen pen)
{
    for (size_t n = 0; n < contours->count; n++)
        draw_contour(panel, &contours->lines[n], NULL, NULL, pen);
}

void map_coloured_contours(const svg_panel *panel, const contour_set *contours,
                           const double *values, const colour_scale *scale, double width)
{
    for (size_t n = 0; n < contours->count; n++)
        draw_contour(panel, &contours->lines[n], values, scale, (svg_pen){.width = width});
}
