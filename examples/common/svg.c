/* SPDX-License-Identifier: GPL-3.0-or-later */
/* SVG's elements: text, lines, arrows, rectangles and dots. */
#include "svg.h"

#include <math.h>
#include <stdarg.h>

void svg_begin(FILE *svg, double width, double height)
{
    fprintf(svg,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
            "viewBox=\"0 0 %.0f %.0f\" font-family=\"Helvetica, Arial, sans-serif\" "
            "stroke-linecap=\"round\" stroke-linejoin=\"round\">\n",
            width, height, width, height);
    svg_rectangle(svg, (svg_box){0, 0, width, height}, RGB_WHITE);
}

void svg_end(FILE *svg)
{
    fputs("</svg>\n", svg);
}

/* The length of the UTF-8 character at `text`, or 0 if XML does not allow what is there. */
static int character_length(const unsigned char *text)
{
    if (*text < 0x80)
        return *text >= ' ';
    if (*text < 0xc2 || *text > 0xf4)
        return 0;
    const int length = 2 + (*text >= 0xe0) + (*text >= 0xf0);
    unsigned code = *text & (0x7fU >> length);
    for (int n = 1; n < length; n++) {
        if ((text[n] & 0xc0) != 0x80)
            return 0;
        code = code << 6 | (text[n] & 0x3fU);
    }
    const bool allowed = length == 4 ? code >= 0x10000 && code <= 0x10ffff
                                     : length == 2 || (code >= 0x800 && code < 0xd800) ||
                                           (code >= 0xe000 && code <= 0xfffd);
    return allowed ? length : 0;
}

/* A file's name may hold any bytes, and a browser rejects a whole picture for one bad one. */
static void write_escaped(FILE *svg, const char *text)
{
    while (*text) {
        const int length = character_length((const unsigned char *)text);
        if (length == 0)
            fputc('?', svg);
        else if (*text == '<' || *text == '>' || *text == '&')
            fprintf(svg, "&#%d;", *text);
        else
            fwrite(text, 1, (size_t)length, svg);
        text += length ? length : 1;
    }
}

void svg_text(FILE *svg, double x, double y, svg_font font, const char *format, ...)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    char text[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    fprintf(svg, "<text x=\"%.1f\" y=\"%.1f\" font-size=\"%g\" text-anchor=\"%s\" fill=\"#%06x\"",
            x, y, font.size > 0 ? font.size : 12, anchors[font.align], font.colour);
    if (font.upright)
        fprintf(svg, " transform=\"rotate(-90 %.1f %.1f)\"", x, y);
    fputs(font.bold ? " font-weight=\"bold\">" : ">", svg);
    write_escaped(svg, text);
    fputs("</text>\n", svg);
}

/* Opens a path element, up to its list of points. */
static void open_stroke(FILE *svg, svg_pen pen)
{
    fprintf(svg, "<path fill=\"none\" stroke=\"#%06x\" stroke-width=\"%g\"%s d=\"", pen.colour,
            pen.width > 0 ? pen.width : 1, pen.dashed ? " stroke-dasharray=\"5 5\"" : "");
}

void svg_line(FILE *svg, double x0, double y0, double x1, double y1, svg_pen pen)
{
    if (!isfinite(x0 + y0 + x1 + y1))
        return;
    open_stroke(svg, pen);
    fprintf(svg, "M%.1f %.1fL%.1f %.1f\"/>\n", x0, y0, x1, y1);
}

void svg_rectangle(FILE *svg, svg_box box, rgb fill)
{
    fprintf(svg, "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"#%06x\"/>\n",
            box.left, box.top, box.width, box.height, fill);
}

void svg_dot(FILE *svg, double x, double y, double radius, rgb fill)
{
    if (isfinite(x + y))
        fprintf(svg, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%g\" fill=\"#%06x\"/>\n", x, y, radius,
                fill);
}

/* 0 at the axis's low end and 1 at its high end. */
static double place_on(const svg_axis *axis, double value)
{
    if (axis->log)
        return (log(value) - log(axis->low)) / (log(axis->high) - log(axis->low));
    return (value - axis->low) / (axis->high - axis->low);
}

double panel_x(const svg_panel *panel, double x)
{
    return panel->box.left + panel->box.width * place_on(&panel->x, x);
}

double panel_y(const svg_panel *panel, double y)
{
    return panel->box.top + panel->box.height * (1 - place_on(&panel->y, y));
}

void panel_line(const svg_panel *panel, double x0, double y0, double x1, double y1, svg_pen pen)
{
    svg_line(panel->svg, panel_x(panel, x0), panel_y(panel, y0), panel_x(panel, x1),
             panel_y(panel, y1), pen);
}

void panel_arrow(const svg_panel *panel, double x, double y, double dx, double dy, svg_pen pen)
{
    const double barb_length = 0.28; /* both as shares of the shaft */
    const double barb_spread = 0.14;
    const double tip_x = panel_x(panel, x + dx);
    const double tip_y = panel_y(panel, y + dy);
    const double u = panel_x(panel, x) - tip_x; /* from the tip to the tail */
    const double v = panel_y(panel, y) - tip_y;
    if (!isfinite(u + v))
        return;
    open_stroke(panel->svg, pen);
    fprintf(panel->svg, "M%.1f %.1fl%.1f %.1f", tip_x, tip_y, u, v);
    for (int side = -1; side <= 1; side += 2)
        fprintf(panel->svg, "M%.1f %.1fl%.1f %.1f", tip_x, tip_y,
                barb_length * u - side * barb_spread * v, barb_length * v + side * barb_spread * u);
    fputs("\"/>\n", panel->svg);
}

void panel_dot(const svg_panel *panel, double x, double y, double radius, rgb fill)
{
    svg_dot(panel->svg, panel_x(panel, x), panel_y(panel, y), radius, fill);
}

svg_path path_begin(const svg_panel *panel, svg_pen pen)
{
    open_stroke(panel->svg, pen);
    return (svg_path){.panel = panel};
}

void path_to(svg_path *path, double x, double y)
{
    const double across = panel_x(path->panel, x);
    const double down = panel_y(path->panel, y);
    const bool placed = isfinite(across + down);
    if (placed)
        fprintf(path->panel->svg, "%c%.1f %.1f", path->drawing ? 'L' : 'M', across, down);
    path->drawing = placed;
}

void path_end(const svg_path *path)
{
    fputs("\"/>\n", path->panel->svg);
}
