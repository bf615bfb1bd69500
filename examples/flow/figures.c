/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Draws the interface at the paper's seven times, the pressure in the film, and
 * the gap and curvature against time. */
#include "figures.h"

#include "common/map.h"
#include "common/plot.h"

#include <math.h>
#include <stdlib.h>

static const char *const METHOD_TITLES[] = {"libkinkgeom", "the paper's spline",
                                            "central differences"};

/* A square about the origin, where the drops meet. */
static svg_panel film_panel(FILE *svg, svg_box box, double half_width, bool bare)
{
    const svg_axis x = {-half_width, half_width, bare ? NULL : "x", .bare = bare};
    const svg_axis y = {-half_width, half_width, bare ? NULL : "y", .bare = bare};
    return (svg_panel){.svg = svg, .box = box, .x = x, .y = y};
}

static bool draw_interface(const svg_panel *panel, const Collision *run, const Snapshot *shot,
                           const colour_scale *scale)
{
    contour_set contours;
    if (!contour_trace(&contours, &run->grid, shot->phi + run->first))
        return false;
    panel_begin(panel);
    if (scale)
        map_cells(panel, &run->grid, shot->kappa + run->first, scale);
    else
        map_inside(panel, &run->grid, shot->phi + run->first, RGB_SKY);
    map_contours(panel, &contours, (svg_pen){.colour = RGB_BLACK, .width = 0.8});
    panel_end(panel);
    contour_free(&contours);
    return true;
}

/* A row of squares for each run, and a column for every `stride` snapshots. */
typedef struct {
    double side, half_width; /* of a square: in pixels, and in the flow's units */
    int stride;
    const colour_scale *scale; /* of the curvature; null to fill the drops instead */
} Strip;

static bool draw_strip(FILE *svg, const Collision *runs, int count, Strip strip)
{
    const double side = strip.side;
    const double pitch = side + 6;
    const int columns = (runs->snapshot_count + strip.stride - 1) / strip.stride;
    const double right = 32 + pitch * columns;
    svg_begin(svg, right + 85, 32 + pitch * count);
    for (int r = 0; r < count; r++) {
        const double top = 26 + pitch * r;
        svg_text(svg, 20, top + side / 2, (svg_font){SVG_CENTRE, 14, .bold = true, .upright = true},
                 "%s", METHOD_TITLES[runs[r].method]);
        for (int k = 0; k < columns; k++) {
            const Snapshot *shot = &runs[r].snapshots[(ptrdiff_t)k * strip.stride];
            const svg_box box = {32 + pitch * k, top, side, side};
            const svg_panel panel = film_panel(svg, box, strip.half_width, true);
            if (!draw_interface(&panel, &runs[r], shot, strip.scale))
                return false;
            if (r == 0)
                svg_text(svg, box.left + side / 2, 18, (svg_font){.align = SVG_CENTRE, .size = 14},
                         "t = %.2f", shot->time);
        }
    }
    if (strip.scale)
        svg_colour_bar(svg, (svg_box){right + 4, 26, 12, pitch * count - 6}, strip.scale,
                       "curvature");
    svg_end(svg);
    return true;
}

static bool interface_figure(FILE *svg, const Collision *runs, int count)
{
    const colour_scale scale = {-6, 6, COLOUR_DIVERGING};
    return draw_strip(svg, runs, count, (Strip){150, 0.5, 1, &scale});
}

bool drops_figure(FILE *svg, const Collision *runs, int count)
{
    return draw_strip(svg, runs, count, (Strip){267, 1.25, 2, NULL});
}

/* The last run's range within a square about the origin, and a quarter more on each side. */
static colour_scale pressure_scale(const Collision *run, double half_width)
{
    const double *pressure = run->snapshots[PRESSURE_SNAPSHOT].pressure + run->first;
    Range range = {INFINITY, -INFINITY};
    for (int j = 0; j < run->grid.size[1]; j++)
        for (int i = 0; i < run->grid.size[0]; i++)
            if (fabs(grid_position(&run->grid, 0, i)) < half_width &&
                fabs(grid_position(&run->grid, 1, j)) < half_width) {
                const double p = pressure[grid_offset(&run->grid, i, j, 0)];
                range = (Range){fmin(range.low, p), fmax(range.high, p)};
            }
    const double margin = (range.high - range.low) / 4;
    return (colour_scale){range.low - margin, range.high + margin, COLOUR_SEQUENTIAL};
}

static bool pressure_figure(FILE *svg, const Collision *runs, int count)
{
    const double side = 420;
    const double pitch = side + 75;
    const double half_width = 0.45;
    const colour_scale scale = pressure_scale(&runs[count - 1], half_width);
    svg_begin(svg, pitch * count + 95, side + 80);
    for (int r = 0; r < count; r++) {
        const Snapshot *shot = &runs[r].snapshots[PRESSURE_SNAPSHOT];
        char title[80];
        snprintf(title, sizeof title, "%s, t = %.2f", METHOD_TITLES[runs[r].method], shot->time);
        svg_panel panel =
            film_panel(svg, (svg_box){65 + pitch * r, 30, side, side}, half_width, false);
        panel.title = title;
        contour_set contours;
        if (!contour_trace(&contours, &runs[r].grid, shot->phi + runs[r].first))
            return false;
        panel_begin(&panel);
        map_cells(&panel, &runs[r].grid, shot->pressure + runs[r].first, &scale);
        map_contours(&panel, &contours, (svg_pen){.colour = RGB_BLACK, .width = 1.5});
        panel_end(&panel);
        contour_free(&contours);
    }
    svg_colour_bar(svg, (svg_box){pitch * count + 8, 30, 14, side}, &scale, "pressure");
    svg_end(svg);
    return true;
}

static bool history_figure(FILE *svg, const Collision *runs, int count)
{
    plot_series *gaps = allocate(2 * (size_t)count, sizeof(plot_series));
    plot_series *peaks = gaps + count;
    for (int r = 0; r < count; r++) {
        gaps[r] = (plot_series){METHOD_TITLES[runs[r].method], runs[r].time, runs[r].gap,
                                runs[r].rows, .pen = {method_colours[runs[r].method], 2, false}};
        peaks[r] = gaps[r];
        peaks[r].y = runs[r].peak_kappa;
    }
    const double end = runs->time[runs->rows - 1];
    const svg_axis time = {runs->snapshot_count > 0 ? 1.5 : 0, end, .label = "t"};
    svg_begin(svg, 1085, 360);
    plot_lines(&(svg_panel){svg,
                            {65, 30, 450, 280},
                            time,
                            {.label = "cells", .log = true},
                            "gap between the drops, until they merge",
                            true},
               gaps, (size_t)count, LEGEND_BOTTOM_LEFT);
    plot_lines(&(svg_panel){svg,
                            {605, 30, 450, 280},
                            time,
                            {.label = "|curvature|", .log = true},
                            "greatest curvature; a fresh neck is truly sharp",
                            true},
               peaks, (size_t)count, LEGEND_TOP_LEFT);
    svg_end(svg);
    free(gaps);
    return true;
}

bool write_figure(const output_folder *folder, const char *name, Figure *draw,
                  const Collision *runs, int count)
{
    output_file file;
    if (!output_open(&file, folder, name))
        return false;
    if (draw(file.stream, runs, count))
        return output_close(&file);
    output_discard(&file);
    return false;
}

bool write_figures(const output_folder *folder, const Collision *runs, int count)
{
    static const char *const names[] = {FIGURE_FILES};
    static const struct {
        Figure *draw;
        int snapshots_needed;
    } figures[] = {
        {interface_figure, 1}, {pressure_figure, PRESSURE_SNAPSHOT + 1}, {history_figure, 0}};

    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        if (runs->snapshot_count < figures[k].snapshots_needed)
            remove_result(folder, names[k]);
        else if (!write_figure(folder, names[k], figures[k].draw, runs, count))
            return false;
    }
    return true;
}
