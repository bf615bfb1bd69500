/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Line plots: axis ranges from the data, the series and the legend. */
#include "plot.h"

#include <math.h>
#include <string.h>

static const double marker_radius = 2.5;

/* Gives an axis without a range that of the series' x or y values, and a margin. */
static void fit_axis(svg_axis *axis, const plot_series *series, size_t count, bool is_x)
{
    if (axis->low != axis->high)
        return;
    double low = INFINITY;
    double high = -INFINITY;
    for (const plot_series *s = series; s < series + count; s++)
        for (size_t n = 0; n < s->count; n++) {
            const double value = is_x ? s->x[n] : s->y[n];
            const double place = axis->log ? log(value) : value;
            if (isfinite(place)) {
                low = fmin(low, place);
                high = fmax(high, place);
            }
        }
    if (low > high)
        low = high = 0;
    const double margin = high > low ? 0.04 * (high - low) : fmax(1, 0.04 * fabs(low));
    axis->low = axis->log ? exp(low - margin) : low - margin;
    axis->high = axis->log ? exp(high + margin) : high + margin;
}

void plot_one_series(const svg_panel *panel, const plot_series *series)
{
    svg_path path = path_begin(panel, series->pen);
    for (size_t n = 0; n < series->count; n++)
        path_to(&path, series->x[n], series->y[n]);
    path_end(&path);
    for (size_t n = 0; series->markers && n < series->count; n++)
        panel_dot(panel, series->x[n], series->y[n], marker_radius, series->pen.colour);
}

void plot_legend(const svg_panel *panel, const plot_series *series, size_t count,
                 legend_corner corner)
{
    const double row = 16; /* all in pixels */
    const double inset = 6;
    const double sample = 24;
    const double letter = 6.6;
    svg_box box = {.height = inset};
    for (const plot_series *s = series; s < series + count; s++)
        if (s->label) {
            box.width = fmax(box.width, 3 * inset + sample + letter * (double)strlen(s->label));
            box.height += row;
        }
    if (corner == LEGEND_NONE || box.width == 0)
        return;
    const bool left = corner == LEGEND_TOP_LEFT || corner == LEGEND_BOTTOM_LEFT;
    const bool top = corner == LEGEND_TOP_LEFT || corner == LEGEND_TOP_RIGHT;
    box.left = panel->box.left + (left ? inset : panel->box.width - box.width - inset);
    box.top = panel->box.top + (top ? inset : panel->box.height - box.height - inset);
    svg_rectangle(panel->svg, box, RGB_WHITE);

    const double x = box.left + inset;
    double y = box.top + (inset + row) / 2;
    for (const plot_series *s = series; s < series + count; s++) {
        if (!s->label)
            continue;
        svg_line(panel->svg, x, y, x + sample, y, s->pen);
        if (s->markers)
            svg_dot(panel->svg, x + sample / 2, y, marker_radius, s->pen.colour);
        svg_text(panel->svg, x + sample + inset, y + 4, (svg_font){.align = SVG_LEFT}, "%s",
                 s->label);
        y += row;
    }
}

void plot_lines(const svg_panel *panel, const plot_series *series, size_t count,
                legend_corner legend)
{
    svg_panel fitted = *panel;
    fit_axis(&fitted.x, series, count, true);
    fit_axis(&fitted.y, series, count, false);
    panel_begin(&fitted);
    for (size_t n = 0; n < count; n++)
        plot_one_series(&fitted, &series[n]);
    plot_legend(&fitted, series, count, legend);
    panel_end(&fitted);
}
