/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Draws what a kink is. It needs no run. */
#include "page.h"

#include "common/map.h"
#include "common/plot.h"

#include <math.h>

enum { COLUMNS = 161, ROWS = 101, LEVELS = 6 };

static const double SPACING = 0.02;
static const double RADIUS = 0.5;
static const double CENTRE = 0.68; /* the drops' centres lie this far each side of the origin */

static double distance_to_drops(double x, double y)
{
    return hypot(fabs(x) - CENTRE, y) - RADIUS;
}

static bool draw_level(const svg_panel *panel, const uniform_grid *grid, double level)
{
    static double phi[ROWS][COLUMNS];
    for (int j = 0; j < ROWS; j++)
        for (int i = 0; i < COLUMNS; i++)
            phi[j][i] =
                distance_to_drops(grid_position(grid, 0, i), grid_position(grid, 1, j)) - level;
    contour_set contours;
    if (!contour_trace(&contours, grid, phi[0]))
        return false;
    if (level == 0)
        map_inside(panel, grid, phi[0], RGB_SKY);
    map_contours(panel, &contours,
                 level == 0 ? (svg_pen){RGB_BLACK, 2, false} : (svg_pen){RGB_GREY, 1, false});
    contour_free(&contours);
    return true;
}

static void draw_profile(FILE *svg)
{
    const double x[] = {-0.5, 0, 0.5};
    double phi[3];
    for (int k = 0; k < 3; k++)
        phi[k] = distance_to_drops(x[k], 0);
    const svg_panel panel = {svg,
                             {640, 30, 480, 300},
                             {x[0], x[2], .label = "x"},
                             {phi[0], 0.3, .label = "phi"},
                             .title = "phi along the line through the centres"};
    panel_begin(&panel);
    panel_line(&panel, x[0], 0, x[2], 0, (svg_pen){.colour = RGB_GREY});
    plot_one_series(&panel, &(plot_series){NULL, x, phi, 3, .pen = {RGB_BLUE, 2.5, false}});
    panel_dot(&panel, 0, phi[1], 5, RGB_RED);
    svg_text(svg, panel_x(&panel, 0), panel_y(&panel, phi[1]) - 12,
             (svg_font){SVG_CENTRE, 14, RGB_RED, .bold = true}, "the kink");
    for (int side = -1; side <= 1; side += 2) {
        const double edge = side * (CENTRE - RADIUS);
        panel_dot(&panel, edge, 0, 4, RGB_BLACK);
        svg_text(svg, panel_x(&panel, edge) + side * 8, panel_y(&panel, 0) - 8,
                 (svg_font){side < 0 ? SVG_RIGHT : SVG_LEFT, .size = 14}, "interface");
    }
    panel_end(&panel);
}

bool kink_figure(FILE *svg, const Collision *runs, int count)
{
    (void)runs;
    (void)count;
    uniform_grid grid = grid_2d(COLUMNS, ROWS, SPACING, SPACING);
    grid.origin[0] = -SPACING * (COLUMNS - 1) / 2;
    grid.origin[1] = -SPACING * (ROWS - 1) / 2;
    const svg_panel panel = {svg,
                             {65, 30, 480, 300},
                             map_axis(&grid, 0, "x"),
                             map_axis(&grid, 1, "y"),
                             .title = "level curves of phi, and the kink between two drops"};
    svg_begin(svg, 1210, 380);
    panel_begin(&panel);
    for (int k = 0; k < LEVELS; k++)
        if (!draw_level(&panel, &grid, 0.11 * k))
            return false;
    panel_line(&panel, 0, panel.y.low, 0, panel.y.high, (svg_pen){RGB_RED, 2, true});
    panel_end(&panel);
    draw_profile(svg);
    svg_end(svg);
    return true;
}
