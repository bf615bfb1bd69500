/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Marching squares. Corners of a cell are numbered anticlockwise from the lower
 * left, and side s runs from corner s to corner s + 1. With the inside on its
 * left, a contour enters a cell by a side that starts inside, and leaves by one
 * that ends inside. */
#include "contour.h"

#include "report.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    int i, j, axis;
} edge;

/* One side of cell (i, j), whose corner 0 is node (i, j). */
typedef struct {
    int i, j, side;
} cell_side;

typedef struct {
    const uniform_grid *grid;
    const double *phi;
    bool *visited; /* for each edge */
    contour_set *set;
    size_t stored; /* points so far */
} tracer;

static double value_at(const tracer *t, int i, int j)
{
    const bool within = i >= 0 && j >= 0 && i < t->grid->size[0] && j < t->grid->size[1];
    return within ? t->phi[grid_offset(t->grid, i, j, 0)] : NAN;
}

static edge edge_numbered(const tracer *t, size_t number)
{
    const size_t nx = (size_t)t->grid->size[0];
    return (edge){(int)(number / 2 % nx), (int)(number / 2 / nx), (int)(number % 2)};
}

static size_t number_of(const tracer *t, edge e)
{
    return 2 * ((size_t)e.i + (size_t)t->grid->size[0] * (size_t)e.j) + (size_t)e.axis;
}

static bool is_crossed(const tracer *t, edge e)
{
    const double a = value_at(t, e.i, e.j);
    const double b = value_at(t, e.i + 1 - e.axis, e.j + e.axis);
    return isfinite(a) && isfinite(b) && (a < 0) != (b < 0);
}

/* The cell that the contour enters through a crossed edge, or the one that it leaves. */
static cell_side cell_beside(const tracer *t, edge e, bool entered)
{
    const bool starts_at_first_node = (value_at(t, e.i, e.j) < 0) == entered;
    if (e.axis == 0)
        return starts_at_first_node ? (cell_side){e.i, e.j, 0} : (cell_side){e.i, e.j - 1, 2};
    return starts_at_first_node ? (cell_side){e.i - 1, e.j, 1} : (cell_side){e.i, e.j, 3};
}

/* Reads a cell's corners, from the start of the given side; false if one is missing. */
static bool read_corners(const tracer *t, cell_side cell, double corner[4])
{
    bool whole = true;
    for (int n = 0; n < 4; n++) {
        const int c = (cell.side + n) % 4;
        corner[n] = value_at(t, cell.i + (c == 1 || c == 2), cell.j + (c >= 2));
        whole = whole && isfinite(corner[n]);
    }
    return whole;
}

/* Moves to the contour's next edge; false at its end. */
static bool advance(const tracer *t, edge *e)
{
    const cell_side cell = cell_beside(t, *e, true);
    double corner[4]; /* [0] is inside and [1] outside */
    if (!read_corners(t, cell, corner))
        return false;
    int turn = corner[2] < 0 ? 1 : corner[3] < 0 ? 2 : 3;
    if (corner[2] < 0 && corner[3] >= 0) {
        /* The saddle value is negative, and joins the inside corners, if their product is the
         * greater. Scaling keeps the products from underflowing. */
        const double scale = fmax(-corner[0], -corner[2]);
        const bool joined = corner[0] / scale * corner[2] > corner[1] / scale * corner[3];
        turn = joined ? 1 : 3;
    }
    const int side = (cell.side + turn) % 4;
    *e = (edge){cell.i + (side == 1), cell.j + (side == 2), side % 2};
    return true;
}

static contour_point point_on(const tracer *t, edge e)
{
    contour_point point = {.i = e.i, .j = e.j, .axis = e.axis};
    point.node[0] = grid_offset(t->grid, e.i, e.j, 0);
    point.node[1] = point.node[0] + t->grid->stride[e.axis];
    const double first = t->phi[point.node[0]];
    point.fraction = first / (first - t->phi[point.node[1]]);
    point.x = grid_position(t->grid, 0, e.i + (1 - e.axis) * point.fraction);
    point.y = grid_position(t->grid, 1, e.j + e.axis * point.fraction);
    return point;
}

static void follow(tracer *t, edge e)
{
    contour_line line = {.points = t->set->storage + t->stored};
    do {
        t->visited[number_of(t, e)] = true;
        t->set->storage[t->stored++] = point_on(t, e);
        line.count++;
        line.closed = advance(t, &e);
    } while (line.closed && !t->visited[number_of(t, e)]);
    if (line.count > 1)
        t->set->lines[t->set->count++] = line;
}

/* Follows the contours not yet found: all of them, or only those that have a start. */
static void follow_all(tracer *t, size_t edges, bool open_only)
{
    for (size_t number = 0; number < edges; number++) {
        const edge e = edge_numbered(t, number);
        double corner[4];
        if (!t->visited[number] && is_crossed(t, e) &&
            !(open_only && read_corners(t, cell_beside(t, e, false), corner)))
            follow(t, e);
    }
}

bool contour_trace(contour_set *set, const uniform_grid *grid, const double *phi)
{
    tracer t = {.grid = grid, .phi = phi, .set = set};
    const size_t edges = 2 * (size_t)grid->size[0] * (size_t)grid->size[1];
    size_t crossings = 0;
    for (size_t number = 0; number < edges; number++)
        crossings += is_crossed(&t, edge_numbered(&t, number));

    t.visited = calloc(edges + 1, sizeof *t.visited);
    *set = (contour_set){.lines = calloc(crossings / 2 + 1, sizeof *set->lines),
                         .storage = calloc(crossings + 1, sizeof *set->storage)};
    const bool allocated = t.visited && set->lines && set->storage;
    if (allocated) {
        follow_all(&t, edges, true);
        follow_all(&t, edges, false);
    } else {
        report("no memory for contours with %zu crossings", crossings);
        contour_free(set);
    }
    free(t.visited);
    return allocated;
}

void contour_free(contour_set *set)
{
    free(set->lines);
    free(set->storage);
    *set = (contour_set){0};
}

size_t contour_segment_count(const contour_line *line)
{
    return line->closed ? line->count : line->count - 1;
}

double contour_value(const contour_point *point, const double *values)
{
    return (1 - point->fraction) * values[point->node[0]] +
           point->fraction * values[point->node[1]];
}

double contour_integral(const contour_line *line, const double *values)
{
    double sum = 0;
    for (size_t n = 0; n < contour_segment_count(line); n++) {
        const contour_point *a = &line->points[n];
        const contour_point *b = &line->points[(n + 1) % line->count];
        const double mean = (contour_value(a, values) + contour_value(b, values)) / 2;
        sum += mean * hypot(b->x - a->x, b->y - a->y);
    }
    return sum;
}
