/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Choosing slices and a colour scale, and drawing them. */
#include "picture.h"

#include "common/map.h"

#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

/* The layout, in pixels. A side is stretched to LEAST_SIDE, out of proportion. */
enum { LEFT = 70, TOP = 85, GUTTER = 75, SIDE_2D = 768, SIDE_3D = 384, LEAST_SIDE = 96 };
enum { LEAST_WIDTH = 720, LEAST_BAR = 160 };

/* The contour is drawn only where cells have this many pixels, or it would hide their colours. */
static const double least_cell_for_contour = 4;

/* The colour scale ends at `headroom` times the curvature that this share of the nodes stay below.
 * Less shows more detail, and more nodes in the end colours. */
static const double share_in_scale = 0.9;
static const double headroom = 1.25;

static const rgb inside_colour = 0xf7f1d8;

/* The plane across an axis at an index. */
typedef struct {
    int across, index;
    int axis[2]; /* the field's axes that run to the right and upwards */
    uniform_grid grid;
} plane;

static plane plane_across(const uniform_grid *field, int across, int index)
{
    const int right = across == 0 ? 1 : 0;
    const int up = across == 2 ? 1 : 2;
    return (plane){
        across,
        index,
        {right, up},
        grid_2d(field->size[right], field->size[up], field->spacing[right], field->spacing[up])};
}

static ptrdiff_t node_of(const survey *v, const plane *p, int i, int j)
{
    const ptrdiff_t *stride = v->grid.stride;
    return p->index * stride[p->across] + i * stride[p->axis[0]] + j * stride[p->axis[1]];
}

static size_t crossings_in(const survey *v, const plane *p)
{
    size_t count = 0;
    for (int j = 0; j < p->grid.size[1]; j++)
        for (int i = 0; i < p->grid.size[0]; i++) {
            const ptrdiff_t node = node_of(v, p, i, j);
            count += i > 0 && survey_is_crossed(v, node, node_of(v, p, i - 1, j));
            count += j > 0 && survey_is_crossed(v, node, node_of(v, p, i, j - 1));
        }
    return count;
}

/* The middle one of the first run of planes that share the most crossings. */
static plane richest_plane(const survey *v, int across)
{
    size_t most = 0;
    int first = 0;
    int last = -1;
    for (int index = 0; index < v->grid.size[across]; index++) {
        const plane p = plane_across(&v->grid, across, index);
        const size_t count = crossings_in(v, &p);
        if (count > most)
            first = last = index;
        else if (count == most && last == index - 1)
            last = index;
        most = count > most ? count : most;
    }
    return plane_across(&v->grid, across, first + (last - first) / 2);
}

typedef struct {
    size_t count; /* of nodes with a curvature */
    double least, greatest;
    double limit; /* of the colour scale */
} value_range;

static bool find_range(const survey *v, value_range *range)
{
    enum { SAMPLE_SIZE = 1 << 16 }; /* enough to set a colour scale */
    const size_t nodes = grid_node_count(&v->grid);
    *range = (value_range){.least = INFINITY, .greatest = -INFINITY, .limit = 1};
    for (size_t node = 0; node < nodes; node++)
        range->count += v->scheme[node] != NO_SCHEME;
    double *sample = calloc(SAMPLE_SIZE, sizeof *sample);
    if (!sample)
        return FAIL("no memory for the picture");

    const size_t every = range->count / SAMPLE_SIZE + 1;
    size_t sampled = 0;
    for (size_t node = 0, seen = 0; node < nodes; node++) {
        if (v->scheme[node] == NO_SCHEME)
            continue;
        range->least = fmin(range->least, v->kappa[node]);
        range->greatest = fmax(range->greatest, v->kappa[node]);
        if (seen++ % every == 0)
            sample[sampled++] = fabs(v->kappa[node]);
    }
    if (sampled > 0) {
        /* This keeps a flat interface's rounding errors from filling the scale. */
        const double least_limit = 0.01 / (v->grid.size[0] * v->grid.spacing[0]);
        const size_t rank = (size_t)(share_in_scale * (double)sampled);
        range->limit = fmax(headroom * gsl_stats_select(sample, 1, sampled, rank), least_limit);
    }
    free(sample);
    return true;
}

static bool fill_panel(const svg_panel *panel, const survey *v, const plane *p,
                       const colour_scale *scale)
{
    const size_t nodes = grid_node_count(&p->grid);
    double *phi = calloc(nodes, 2 * sizeof *phi); /* negative inside, as the maps expect */
    if (!phi)
        return FAIL("no memory for the picture");
    double *kappa = phi + nodes;
    for (int j = 0; j < p->grid.size[1]; j++)
        for (int i = 0; i < p->grid.size[0]; i++) {
            const ptrdiff_t from = node_of(v, p, i, j);
            const ptrdiff_t to = grid_offset(&p->grid, i, j, 0);
            phi[to] = survey_height(v, from);
            kappa[to] = v->scheme[from] == NO_SCHEME ? NAN : v->kappa[from];
        }
    map_inside(panel, &p->grid, phi, inside_colour);
    map_cells(panel, &p->grid, kappa, scale);

    contour_set contours = {0};
    const double cell =
        fmin(panel->box.width / p->grid.size[0], panel->box.height / p->grid.size[1]);
    const bool drawn = cell < least_cell_for_contour || contour_trace(&contours, &p->grid, phi);
    map_contours(panel, &contours, (svg_pen){.colour = RGB_BLACK, .width = cell < 8 ? 0.5 : 1});
    contour_free(&contours);
    free(phi);
    return drawn;
}

static bool draw_plane(FILE *svg, svg_box box, const survey *v, const plane *p,
                       const colour_scale *scale)
{
    static const char *const labels[] = {"x", "y", "z"};
    char title[80];
    snprintf(title, sizeof title, "%s = %g (%c = %d)", labels[p->across],
             grid_position(&v->grid, p->across, p->index), 'i' + p->across, p->index);
    const svg_panel panel = {.svg = svg,
                             .box = box,
                             .x = map_axis(&p->grid, 0, labels[p->axis[0]]),
                             .y = map_axis(&p->grid, 1, labels[p->axis[1]]),
                             .title = v->dimensions == 3 ? title : NULL};
    panel_begin(&panel);
    const bool drawn = fill_panel(&panel, v, p, scale);
    panel_end(&panel);
    return drawn;
}

/* The pixels that an axis of the field takes, at one scale for all. */
static double side_length(const survey *v, int axis)
{
    double longest = 0;
    for (int other = 0; other < v->dimensions; other++)
        longest = fmax(longest, v->grid.size[other] * v->grid.spacing[other]);
    const double share = v->grid.size[axis] * v->grid.spacing[axis] / longest;
    return round(fmax(share * (v->dimensions == 2 ? SIDE_2D : SIDE_3D), LEAST_SIDE));
}

static void draw_heading(FILE *svg, const char *title, const value_range *range)
{
    const svg_font font = {.colour = RGB_GREY};
    svg_text(svg, LEFT, 26, (svg_font){.size = 16, .bold = true}, "%s", title);
    if (range->count == 0)
        svg_text(svg, LEFT, 46, font, "No interface. The inside is shaded.");
    else
        svg_text(svg, LEFT, 46, font,
                 "Curvature from %.4g to %.4g at %zu interface nodes. The inside is shaded.",
                 range->least, range->greatest, range->count);
}

bool picture_draw(FILE *svg, const survey *v, const char *title, const int *slice)
{
    value_range range;
    if (!find_range(v, &range))
        return false;
    const colour_scale scale = {-range.limit, range.limit, COLOUR_DIVERGING};

    const int count = v->dimensions == 2 ? 1 : 3;
    plane planes[3];
    svg_box boxes[3];
    double right = LEFT - GUTTER;
    double height = LEAST_BAR;
    for (int n = 0; n < count; n++) {
        const int across = 2 - n;
        planes[n] =
            slice ? plane_across(&v->grid, across, slice[across]) : richest_plane(v, across);
        boxes[n] = (svg_box){right + GUTTER, TOP, side_length(v, planes[n].axis[0]),
                             side_length(v, planes[n].axis[1])};
        right = boxes[n].left + boxes[n].width;
        height = fmax(height, boxes[n].height);
    }

    svg_begin(svg, fmax(right + 110, LEAST_WIDTH), TOP + height + 50);
    draw_heading(svg, title, &range);
    bool drawn = true;
    for (int n = 0; n < count && drawn; n++)
        drawn = draw_plane(svg, boxes[n], v, &planes[n], &scale);
    svg_colour_bar(svg, (svg_box){right + 20, TOP, 14, fmin(height, SIDE_3D)}, &scale, "curvature");
    svg_end(svg);
    return drawn;
}
