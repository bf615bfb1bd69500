/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Ticks at round numbers, frames, labels and colour bars. */
#include "axes.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_TICKS = 32, TICK_LENGTH = 4 };

/* The least pixels between ticks: fewer give more numbers, until they collide. */
enum { X_TICK_ROOM = 45, Y_TICK_ROOM = 26 };

static const svg_pen frame_pen = {.colour = RGB_GREY};
static const svg_pen grid_pen = {.colour = RGB_LIGHT_GREY};

typedef struct {
    double value[MAX_TICKS];
    int count;
    bool powers; /* all are powers of ten, and some too long to write out */
} tick_list;

double round_up_nicely(double value)
{
    const double decade = pow(10, floor(log10(value)));
    const double digit = value / decade * (1 - 1e-12);
    return decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

static void add_tick(tick_list *ticks, const svg_axis *axis, double value)
{
    const double slack = 1e-9 * (axis->log ? value : axis->high - axis->low);
    if (ticks->count < MAX_TICKS && value >= axis->low - slack && value <= axis->high + slack)
        ticks->value[ticks->count++] = value + 0.0; /* never -0 */
}

/* About `wanted` ticks, or fewer. */
static tick_list choose_ticks(const svg_axis *axis, double wanted)
{
    tick_list ticks = {.count = 0};
    if (axis->bare)
        return ticks;
    wanted = fmin(fmax(wanted, 2), 10);
    const double decades = axis->log ? log10(axis->high) - log10(axis->low) : 0;
    if (decades < 0.7) { /* so short a log axis may hold fewer than two of 1, 2 and 5 */
        const double step = round_up_nicely((axis->high - axis->low) / wanted);
        for (int n = 0; n < MAX_TICKS; n++)
            add_tick(&ticks, axis, (floor(axis->low / step) + n) * step);
        return ticks;
    }
    const double step = ceil(decades / wanted);
    const bool subdivided = decades < 2 || 3 * decades <= wanted;
    ticks.powers = !subdivided && (axis->low <= 1e-4 || axis->high >= 1e5);
    for (int n = 0; n < MAX_TICKS; n++) {
        const double power = pow(10, (floor(log10(axis->low) / step) + n) * step);
        add_tick(&ticks, axis, power);
        if (subdivided) {
            add_tick(&ticks, axis, 2 * power);
            add_tick(&ticks, axis, 5 * power);
        }
    }
    return ticks;
}

static void draw_number(FILE *svg, double x, double y, svg_align align, const tick_list *ticks,
                        int n)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const double value = ticks->value[n];
    if (!ticks->powers) {
        svg_text(svg, x, y, (svg_font){.align = align, .size = 11}, "%s%g", value < 0 ? "−" : "",
                 fabs(value));
        return;
    }
    const long exponent = labs(lround(log10(value)));
    svg_text(svg, x, y, (svg_font){.align = align}, "10%s%s%s%s", value < 1 ? "⁻" : "",
             exponent >= 100 ? raised[exponent / 100] : "",
             exponent >= 10 ? raised[exponent / 10 % 10] : "", raised[exponent % 10]);
}

static void draw_x_axis(const svg_panel *panel)
{
    const svg_box box = panel->box;
    const double bottom = box.top + box.height;
    const tick_list ticks = choose_ticks(&panel->x, box.width / X_TICK_ROOM);
    for (int n = 0; n < ticks.count; n++) {
        const double x = panel_x(panel, ticks.value[n]);
        if (panel->grid_lines)
            svg_line(panel->svg, x, box.top, x, bottom, grid_pen);
        svg_line(panel->svg, x, bottom, x, bottom + TICK_LENGTH, frame_pen);
        draw_number(panel->svg, x, bottom + 17, SVG_CENTRE, &ticks, n);
    }
    if (panel->x.label)
        svg_text(panel->svg, box.left + box.width / 2, bottom + (panel->x.bare ? 16 : 35),
                 (svg_font){.align = SVG_CENTRE}, "%s", panel->x.label);
}

static void draw_y_axis(const svg_panel *panel)
{
    const svg_box box = panel->box;
    const tick_list ticks = choose_ticks(&panel->y, box.height / Y_TICK_ROOM);
    for (int n = 0; n < ticks.count; n++) {
        const double y = panel_y(panel, ticks.value[n]);
        if (panel->grid_lines)
            svg_line(panel->svg, box.left, y, box.left + box.width, y, grid_pen);
        svg_line(panel->svg, box.left - TICK_LENGTH, y, box.left, y, frame_pen);
        draw_number(panel->svg, box.left - 7, y + 4, SVG_RIGHT, &ticks, n);
    }
    if (panel->y.label)
        svg_text(panel->svg, box.left - (panel->y.bare ? 8 : 47), box.top + box.height / 2,
                 (svg_font){.align = SVG_CENTRE, .upright = true}, "%s", panel->y.label);
}

void panel_begin(const svg_panel *panel)
{
    const svg_box box = panel->box;
    if (panel->title)
        svg_text(panel->svg, box.left + box.width / 2, box.top - 9,
                 (svg_font){.align = SVG_CENTRE, .size = 13, .bold = true}, "%s", panel->title);
    draw_x_axis(panel);
    draw_y_axis(panel);
    /* A nested picture clips without an id, which could clash with another on the same page. */
    fprintf(panel->svg,
            "<svg x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" "
            "viewBox=\"%.1f %.1f %.1f %.1f\">\n",
            box.left, box.top, box.width, box.height, box.left, box.top, box.width, box.height);
}

void panel_end(const svg_panel *panel)
{
    const svg_box box = panel->box;
    fprintf(panel->svg,
            "</svg>\n<path d=\"M%.1f %.1fh%.1fv%.1fh%.1fz\" fill=\"none\" stroke=\"#%06x\"/>\n",
            box.left, box.top, box.width, box.height, -box.width, frame_pen.colour);
}

void svg_colour_bar(FILE *svg, svg_box box, const colour_scale *scale, const char *label)
{
    const svg_panel bar = {.svg = svg, .box = box, .y = {.low = scale->low, .high = scale->high}};
    /* Each band is painted over the last, down to the bottom, so that no seams show. */
    for (int n = 0; n < COLOUR_LEVELS; n++) {
        const double above = box.height * n / COLOUR_LEVELS;
        const double value = scale->high + (scale->low - scale->high) * n / (COLOUR_LEVELS - 1);
        svg_rectangle(svg, (svg_box){box.left, box.top + above, box.width, box.height - above},
                      colour_of(scale, value));
    }
    const double right = box.left + box.width;
    const tick_list ticks = choose_ticks(&bar.y, box.height / Y_TICK_ROOM);
    for (int n = 0; n < ticks.count; n++) {
        const double y = panel_y(&bar, ticks.value[n]);
        svg_line(svg, right, y, right + TICK_LENGTH, y, frame_pen);
        draw_number(svg, right + 7, y + 4, SVG_LEFT, &ticks, n);
    }
    svg_text(svg, right + 60, box.top + box.height / 2,
             (svg_font){.align = SVG_CENTRE, .upright = true}, "%s", label);
}
