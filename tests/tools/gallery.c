/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Writes the kinds of output that disc-line and field-curvature do not, for
 * test_gallery.py to read: vectors, a strided grid, a log, and line plots. */
#include "common/map.h"
#include "common/output.h"
#include "common/plot.h"
#include "common/vtk.h"

#include <math.h>
#include <stdlib.h>

/* 4 x 3 nodes within one ghost layer, y fastest, whose values are their positions. */
static void write_vectors(FILE *stream)
{
    const uniform_grid grid = {{4, 3, 1}, {5, 1, 0}, {0.5, 0.25, 1}, {-1, 2, 0}};
    double x[6][5];
    double y[6][5];
    for (int i = 0; i < 6; i++)
        for (int j = 0; j < 5; j++) {
            x[i][j] = -1 + 0.5 * (i - 1);
            y[i][j] = 2 + 0.25 * (j - 1);
        }
    const vtk_writer vtk = vtk_begin(stream, &grid, VTK_FLOAT64);
    vtk_vectors(&vtk, "position", (double *)x + 6, (double *)y + 6, NULL);
    vtk_scalars(&vtk, "x", (double *)x + 6);
}

/* One spike among 1000 x 4 zeros. */
static void draw_spike(FILE *svg, svg_box box)
{
    static double values[4000];
    values[2501] = -1;
    const uniform_grid grid = grid_2d(1000, 4, 1, 1);
    const svg_panel panel = {svg, box, map_axis(&grid, 0, "i"), map_axis(&grid, 1, "j"),
                             .title = "spike"};
    panel_begin(&panel);
    map_cells(&panel, &grid, values, &(colour_scale){-1, 1, COLOUR_DIVERGING});
    panel_end(&panel);
}

static void draw_plots(FILE *svg)
{
    const double x[] = {1, 10, 100, 1000, 10000};
    const double y[] = {1, 0.1, 0, 0.001, 0.0001};
    const double unusable[] = {NAN, INFINITY, NAN, -INFINITY, NAN};
    const plot_series series[] = {{"a < b", x, y, 5, {RGB_PURPLE, 2, false}, true},
                                  {"nothing", x, unusable, 5, {RGB_GREEN, 1, true}, true}};
    svg_begin(svg, 1000, 520);
    svg_panel panel = {
        svg, {100, 30, 400, 200}, {1, 1e4, "x", .log = true}, {1e-4, 1, "y", .log = true}, "fixed",
        true};
    plot_lines(&panel, series, 2, LEGEND_TOP_RIGHT);
    panel = (svg_panel){svg, {580, 30, 400, 200}, .title = "fitted"};
    plot_lines(&panel, (plot_series[]){{"line", x, x, 5, .pen.colour = RGB_BLUE}}, 1,
               LEGEND_TOP_LEFT);
    panel = (svg_panel){svg, {100, 300, 400, 170}, .y.log = true, .title = "empty"};
    plot_lines(&panel, series + 1, 1, LEGEND_NONE);
    draw_spike(svg, (svg_box){580, 300, 400, 170});
    svg_end(svg);
}

int main(void)
{
    const output_folder folder = {
        ".", .names = (const char *const[]){"vectors.vtk", "plots.svg", "log.txt", NULL}};
    output_file file;
    if (!output_prepare(&folder) || output_open(&file, &folder, "unchecked.txt") ||
        !output_open(&file, &folder, "vectors.vtk"))
        return EXIT_FAILURE;
    write_vectors(file.stream);
    if (!output_close(&file) || !output_open(&file, &folder, "plots.svg"))
        return EXIT_FAILURE;
    draw_plots(file.stream);
    if (!output_close(&file) || !output_open_log(&file, &folder, "log.txt"))
        return EXIT_FAILURE;
    fputs("so far\n", file.stream);
    _Exit(output_flush(&file) ? EXIT_SUCCESS : EXIT_FAILURE); /* as if killed, with the log open */
}
