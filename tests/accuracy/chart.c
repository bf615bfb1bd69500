/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Maximum and RMS error side by side, on logarithmic axes. */
#include "chart.h"

#include "common/output.h"
#include "common/plot.h"

#include <stdlib.h>

static void draw_panel(const study *run, const chart *plot, FILE *svg, bool rms)
{
    double y[METHODS][MOST_CHART_POINTS];
    plot_series series[METHODS];
    size_t count = 0;
    for (int method = 0; method < METHODS; method++) {
        if (!study_shows(run, method, plot->dimension))
            continue;
        for (int m = 0; m < plot->count; m++)
            y[method][m] = (rms ? tally_rms : tally_max)(&plot->errors[m].of[method]);
        series[count++] = (plot_series){method_choices[method],
                                        plot->x,
                                        y[method],
                                        plot->count,
                                        {method_colours[method], 2, false},
                                        true};
    }
    const svg_panel panel = {
        svg,
        {rms ? 470 : 70, 60, 320, 300},
        {plot->x[0] / 1.2, plot->x[plot->count - 1] * 1.2, plot->x_label, .log = true},
        {1e-6, 1e4, "curvature error times R", .log = true},
        rms ? "RMS" : "Maximum",
        true};
    plot_lines(&panel, series, count, LEGEND_BOTTOM_LEFT);
}

void chart_write(const study *run, const chart *plot)
{
    if (!run->documents)
        return;
    char path[OUTPUT_PATH_SIZE];
    char name[80];
    snprintf(path, sizeof path, "%s/img", run->documents);
    snprintf(name, sizeof name, "accuracy-%s-%dd.svg", plot->name, plot->dimension);
    const output_folder folder = {path, (const char *[]){name, NULL}, .force = true};
    output_file file;
    if (!output_prepare(&folder) || !output_open(&file, &folder, name))
        exit(EXIT_FAILURE);
    svg_begin(file.stream, 810, 415);
    svg_text(file.stream, 405, 22, (svg_font){SVG_CENTRE, 15, .bold = true}, "%dD, %s",
             plot->dimension, plot->title);
    draw_panel(run, plot, file.stream, false);
    draw_panel(run, plot, file.stream, true);
    svg_end(file.stream);
    if (!output_close(&file))
        exit(EXIT_FAILURE);
    fprintf(run->out, "![Error against %s](img/%s)\n\n", plot->name, name);
}
