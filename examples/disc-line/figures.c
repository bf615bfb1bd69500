/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Pictures of the static case. */
#include "figures.h"

#include "common/map.h"
#include "common/plot.h"

#include <math.h>

/* The layout, in pixels. */
enum { LEFT = 65, TOP = 85, PANEL = 310, GUTTER = 45, BAR = 14 };
enum { RIGHT = LEFT + METHODS * (PANEL + GUTTER) - GUTTER, WIDTH = RIGHT + 100 };

/* The map of curvature reaches this many cells from the middle of the disc and the gap. */
enum { MAP_REACH = 22 };

static const char *const titles[] = {[KG_METHOD_CENTRAL] = "Central differences",
                                     [KG_METHOD_SPLINE] = "The paper's method",
                                     [KG_METHOD_AUTO] = "The default method"};
static const svg_pen interface_pen = {.colour = RGB_BLACK, .width = 1.2};

static void begin_figure(FILE *svg, double height, const static_case *c, const char *subject,
                         const char *explanation)
{
    svg_begin(svg, WIDTH, height);
    svg_text(svg, LEFT, 24, (svg_font){.size = 16, .bold = true},
             "%s: a disc of radius 0.25, %g cell%s from a line", subject, c->gap,
             c->gap == 1 ? "" : "s");
    svg_text(svg, LEFT, 44, (svg_font){.colour = RGB_GREY}, "%s", explanation);
}

/* An axis that shows the cells within `reach` of an index. */
static svg_axis axis_around(const static_case *c, double index, int reach, const char *label)
{
    return (svg_axis){.low = grid_position(&c->grid, 0, index - reach - 0.5),
                      .high = grid_position(&c->grid, 0, index + reach + 0.5),
                      .label = label};
}

static svg_box column_box(int column, double top, double height)
{
    return (svg_box){LEFT + column * (PANEL + GUTTER), top, PANEL, height};
}

static void draw_verdict(FILE *svg, svg_box above, double error, const char *unit)
{
    svg_text(svg, above.left + PANEL / 2.0, above.top + above.height + 56,
             (svg_font){.align = SVG_CENTRE, .size = 13, .bold = true}, "worst error %.3g%s", error,
             unit);
}

static void draw_arrows(const svg_panel *panel, const static_case *c, const solution *s,
                        const colour_scale *scale)
{
    const double length = 0.8 * c->grid.spacing[0];
    for (int node = 0; node < NODES; node++) {
        if (!c->exact[node].near_gap)
            continue;
        const int row = node / CELLS;
        const double u = length * s->normal[node][0];
        const double v = length * s->normal[node][1];
        const double error = c->exact[node].ambiguous ? NAN : normal_error(c, s, node);
        panel_arrow(panel, grid_position(&c->grid, 0, node % CELLS) - u / 2,
                    grid_position(&c->grid, 1, row) - v / 2, u, v,
                    (svg_pen){.colour = colour_of(scale, error), .width = error > 5 ? 2.2 : 1.3});
    }
}

void draw_normals(FILE *svg, const figure_data *data)
{
    const static_case *c = data->problem;
    const double height = PANEL * (2 * WINDOW_Y + 1.0) / (2 * WINDOW_X + 1);
    const colour_scale scale = {0, 30, COLOUR_WARNING};
    begin_figure(svg, TOP + height + 72, c, "Normals",
                 "One arrow for each node. Black arrows are as near to one body as to the other, "
                 "and are not judged. Thin lines are the interfaces.");
    for (int column = 0; column < METHODS; column++) {
        const solution *s = &data->solutions[column];
        const svg_panel panel = {.svg = svg,
                                 .box = column_box(column, TOP, height),
                                 .x = axis_around(c, MIDDLE, WINDOW_X, "x"),
                                 .y = axis_around(c, MIDDLE, WINDOW_Y, column ? NULL : "y"),
                                 .title = titles[s->method]};
        panel_begin(&panel);
        map_contours(&panel, &data->interface, interface_pen);
        draw_arrows(&panel, c, s, &scale);
        panel_end(&panel);
        draw_verdict(svg, panel.box, s->gap_normal_error.worst, "°");
    }
    svg_colour_bar(svg, (svg_box){RIGHT + 16, TOP, BAR, height}, &scale, "error in degrees");
    svg_end(svg);
}

static void draw_errors(const svg_panel *panel, const static_case *c, const solution *s)
{
    const double least = 3 * panel->y.low; /* a log axis has no place for an exact result */
    panel_begin(panel);
    for (int node = 0; node < NODES; node++) {
        const exact_node *exact = &c->exact[node];
        if (exact->interface && !exact->ambiguous)
            panel_dot(panel, grid_position(&c->grid, 0, node % CELLS),
                      fmax(fabs(s->kappa[node] - exact->kappa), least), 2,
                      exact->of_disc ? RGB_RED : RGB_BLUE);
    }
    const plot_series keys[] = {{"disc", .pen.colour = RGB_RED, .markers = true},
                                {"line", .pen.colour = RGB_BLUE, .markers = true}};
    plot_legend(panel, keys, 2, LEGEND_TOP_RIGHT);
    panel_end(panel);
}

void draw_curvature(FILE *svg, const figure_data *data)
{
    const static_case *c = data->problem;
    const double errors_top = TOP + PANEL + 35;
    const double errors_height = 170;
    const colour_scale scale = {-8, 8, COLOUR_DIVERGING};
    begin_figure(svg, errors_top + errors_height + 72, c, "Curvature",
                 "At the nodes next to an interface; the exact value is about 4 on the disc and 0 "
                 "on the line. Colours stop at ±8, and errors at the foot of their axis.");
    for (int column = 0; column < METHODS; column++) {
        const solution *s = &data->solutions[column];
        svg_panel panel = {
            .svg = svg,
            .box = column_box(column, TOP, PANEL),
            .x = axis_around(c, c->centre[0], MAP_REACH, NULL),
            .y = axis_around(c, c->centre[1] - c->gap / 2, MAP_REACH, column ? NULL : "y"),
            .title = titles[s->method]};
        panel_begin(&panel);
        map_cells(&panel, &c->grid, s->kappa, &scale);
        map_contours(&panel, &data->interface, interface_pen);
        panel_end(&panel);

        panel = (svg_panel){.svg = svg,
                            .box = column_box(column, errors_top, errors_height),
                            .x = axis_around(c, c->centre[0], MAP_REACH, "x"),
                            .y = {.low = 1e-6, .high = 1e4, .log = true},
                            .grid_lines = true};
        panel.y.label = column ? NULL : "error in curvature";
        draw_errors(&panel, c, s);
        draw_verdict(svg, panel.box, s->kappa_error.worst, "");
    }
    svg_colour_bar(svg, (svg_box){RIGHT + 16, TOP, BAR, PANEL}, &scale, "curvature");
    svg_end(svg);
}
