/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Carries two drops across the grid, less than a cell apart, and draws the film between them. */
#include "cases.h"
#include "page.h"

#include "common/map.h"

/* The grid; the cells and samples across a picture; the pictures in a row; their side in pixels. */
enum { CELLS = 48, VIEW = 12, SAMPLES = 61, FRAMES = 4, SIDE = 267, PITCH = SIDE + 6 };

/* The drops move this many cells from a picture to the next, at unit speed. */
static const double STRIDE = 1;

/* The nodes' signs cannot show a film that passes between them, so the picture
 * samples the distance to the interface. Positions are in cells. */
static void sample_distance(const Flow *flow, const uniform_grid *grid,
                            double distance[SAMPLES][SAMPLES])
{
    const double h = flow->grid.h;
    for (int j = 0; j < SAMPLES; j++)
        for (int i = 0; i < SAMPLES; i++) {
            const double position[2] = {h * grid_position(grid, 0, i),
                                        h * grid_position(grid, 1, j)};
            distance[j][i] = geometry_distance(&flow->geometry, position);
        }
}

static bool draw_film(FILE *svg, svg_box box, const Flow *flow, double moved)
{
    static double distance[SAMPLES][SAMPLES];
    const double spacing = VIEW / (SAMPLES - 1.0);
    const int first[2] = {(CELLS - VIEW) / 2 + (int)moved, (CELLS - VIEW) / 2};
    uniform_grid grid = grid_2d(SAMPLES, SAMPLES, spacing, spacing);
    for (int axis = 0; axis < 2; axis++)
        grid.origin[axis] = first[axis] - 0.5;
    sample_distance(flow, &grid, distance);
    contour_set contours;
    if (!contour_trace(&contours, &grid, distance[0]))
        return false;

    svg_panel panel = {svg, box, map_axis(&grid, 0, NULL), .y = map_axis(&grid, 1, NULL)};
    panel.x.bare = panel.y.bare = true;
    panel_begin(&panel);
    map_inside(&panel, &grid, distance[0], RGB_SKY);
    map_contours(&panel, &contours, (svg_pen){.colour = RGB_BLACK, .width = 2});
    for (int j = 0; j < VIEW; j++)
        for (int i = 0; i < VIEW; i++)
            panel_dot(&panel, first[0] + i, first[1] + j, 1.3, RGB_GREY);
    panel_end(&panel);
    contour_free(&contours);
    return true;
}

static bool draw_row(FILE *svg, Upkeep upkeep, double top)
{
    Numerics numerics = default_numerics;
    numerics.upkeep = upkeep;
    const Problem problem = pair_problem(CELLS, 1, numerics);
    svg_text(svg, 20, top + SIDE / 2.0, (svg_font){SVG_CENTRE, 14, .bold = true, .upright = true},
             "%s",
             upkeep == UPKEEP_PAPER ? "WENO5 and reinitialisation" : "libkinkgeom's transport");
    Flow flow;
    const char *failure = flow_create(&flow, &problem);
    bool drawn = true;
    for (int k = 0; k < FRAMES && drawn && !failure; k++) {
        failure = flow_advance(&flow, k * STRIDE * problem.h);
        drawn = failure ||
                draw_film(svg, (svg_box){32 + PITCH * k, top, SIDE, SIDE}, &flow, k * STRIDE);
    }
    flow_destroy(&flow);
    return failure ? FAIL("the thin film's run stopped: %s", failure) : drawn;
}

bool film_figure(FILE *svg, const Collision *runs, int count)
{
    (void)runs;
    (void)count;
    svg_begin(svg, 117 + PITCH * FRAMES, 32 + 2 * PITCH);
    for (int k = 0; k < FRAMES; k++)
        svg_text(svg, 32 + PITCH * k + SIDE / 2.0, 18, (svg_font){.align = SVG_CENTRE, .size = 14},
                 "moved %g cell%s", k * STRIDE, k * STRIDE == 1 ? "" : "s");
    if (!draw_row(svg, UPKEEP_PAPER, 26) || !draw_row(svg, UPKEEP_LIBRARY, 26 + PITCH))
        return false;
    svg_end(svg);
    return true;
}
