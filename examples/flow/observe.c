/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Measures the inside as a set of polygons, one for each square between four
 * nodes, with phi taken as linear along the square's edges. */
#include "observe.h"

#include "regions.h"

#include <gsl/gsl_math.h>
#include <stdlib.h>

typedef struct {
    double x, y, v; /* a place, and the vertical velocity there */
} Vertex;

/* A piece of the contour. */
typedef struct {
    Vertex from, to;
    double body;
} Segment;

typedef struct {
    double area, y_integral, v_integral, perimeter;
    Segment *segments;
    size_t segment_count;
} Outline;

static void add_polygon(Outline *outline, const Vertex *vertex, int count)
{
    const Vertex a = vertex[0];
    for (int k = 2; k < count; k++) {
        const Vertex b = vertex[k - 1];
        const Vertex c = vertex[k];
        const double area = ((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
        outline->area += area;
        outline->y_integral += area * (a.y + b.y + c.y) / 3;
        outline->v_integral += area * (a.v + b.v + c.v) / 3;
    }
}

static Vertex crossing_between(Vertex a, double phi_a, Vertex b, double phi_b)
{
    const double s = phi_a / (phi_a - phi_b);
    return (Vertex){a.x + s * (b.x - a.x), a.y + s * (b.y - a.y), a.v + s * (b.v - a.v)};
}

/* A ghost beyond a wall stands on the wall. */
static double place(const Flow *flow, int axis, int m)
{
    const Grid *grid = &flow->grid;
    return flow_coordinate(flow, axis,
                           grid->periodic[axis] ? m : clamp(m, -0.5, grid->n[axis] - 0.5));
}

/* The square with node (i, j) at its lower left. Each run of inside corners is one polygon. */
static void add_square(Outline *outline, const Flow *flow, const double *label, int i, int j)
{
    static const int corner[4][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    Vertex vertex[4];
    double phi[4];
    ptrdiff_t node[4];
    int inside = 0;
    for (int k = 0; k < 4; k++) {
        node[k] = grid_at(&flow->grid, i + corner[k][0], j + corner[k][1]);
        phi[k] = flow->phi[node[k]];
        inside += is_inside(phi[k]);
    }
    for (int k = 0; k < 4 && inside > 0; k++)
        vertex[k] = (Vertex){place(flow, 0, i + corner[k][0]), place(flow, 1, j + corner[k][1]),
                             flow_centre_velocity(flow, 1, node[k])};
    if (inside == 4)
        add_polygon(outline, vertex, 4);

    for (int first = 0; first < 4; first++) {
        int before = (first + 3) % 4;
        if (!is_inside(phi[first]) || is_inside(phi[before]))
            continue;
        Vertex polygon[5] = {
            crossing_between(vertex[before], phi[before], vertex[first], phi[first])};
        int count = 1;
        int k = first;
        for (; is_inside(phi[k]); before = k, k = (k + 1) % 4)
            polygon[count++] = vertex[k];
        const Vertex end = crossing_between(vertex[before], phi[before], vertex[k], phi[k]);
        polygon[count++] = end;
        add_polygon(outline, polygon, count);
        outline->perimeter += hypot(end.x - polygon[0].x, end.y - polygon[0].y);
        outline->segments[outline->segment_count++] =
            (Segment){polygon[0], end, label[node[first]]};
    }
}

/* The shortest way to go `distance` along an axis, perhaps across a periodic side. */
static double shortest(const Grid *grid, int axis, double distance)
{
    const double period = grid->n[axis] * grid->h;
    if (!grid->periodic[axis] || fabs(distance) < period / 2)
        return distance;
    return distance - copysign(period, distance);
}

static double squared_distance(const Grid *grid, Vertex point, const Segment *segment)
{
    const double x = shortest(grid, 0, point.x - segment->from.x);
    const double y = shortest(grid, 1, point.y - segment->from.y);
    const double dx = segment->to.x - segment->from.x;
    const double dy = segment->to.y - segment->from.y;
    const double s = clamp((x * dx + y * dy) / (dx * dx + dy * dy + DBL_MIN), 0, 1);
    return gsl_pow_2(x - s * dx) + gsl_pow_2(y - s * dy);
}

static double least_gap(const Grid *grid, const Outline *outline)
{
    const Segment *end = outline->segments + outline->segment_count;
    double least = INFINITY;
    for (const Segment *a = outline->segments; a < end; a++)
        for (const Segment *b = outline->segments; b < end; b++)
            if (a->body != b->body)
                least = fmin(least, squared_distance(grid, a->from, b));
    return sqrt(least) / grid->h;
}

static double greatest_speed(const Flow *flow)
{
    double greatest = 0;
    FOR_EACH_CELL (&flow->grid, c)
        greatest = fmax(greatest, gsl_pow_2(flow_centre_velocity(flow, 0, c)) +
                                      gsl_pow_2(flow_centre_velocity(flow, 1, c)));
    return sqrt(greatest);
}

Observation observe(const Flow *flow)
{
    const Grid *grid = &flow->grid;
    const Regions regions = find_regions(flow);
    /* A crossing ends a segment in each of its two squares. */
    Outline outline = {.segments = allocate(2 * flow->geometry.crossing_count, sizeof(Segment))};
    for (int j = grid->periodic[1] ? 0 : -1; j < grid->n[1]; j++)
        for (int i = grid->periodic[0] ? 0 : -1; i < grid->n[0]; i++)
            add_square(&outline, flow, regions.label, i, j);

    const bool any = outline.area > 0 && outline.perimeter > 0;
    const Observation seen = {.time = flow->time,
                              .bodies = regions.inside,
                              .holes = regions.outside > 0 ? regions.outside - 1 : 0,
                              .area = outline.area,
                              .min_gap = regions.inside > 1 ? least_gap(grid, &outline) : 0,
                              .kappa = curvature_range(flow),
                              .centroid_y = any ? outline.y_integral / outline.area : 0,
                              .mean_v = any ? outline.v_integral / outline.area : 0,
                              .circularity =
                                  any ? 2 * sqrt(M_PI * outline.area) / outline.perimeter : 0,
                              .max_speed = greatest_speed(flow)};
    free(outline.segments);
    free(regions.label);
    return seen;
}

Range curvature_range(const Flow *flow)
{
    const Geometry *geometry = &flow->geometry;
    const size_t count =
        geometry->per_crossing ? geometry->crossing_count : flow->band.interface.count;
    Range range = {0, 0};
    for (size_t k = 0; k < count; k++) {
        const double kappa = geometry->per_crossing
                                 ? geometry->crossings[k].kappa
                                 : geometry->node_kappa[flow->band.interface.at[k]];
        range = k == 0 ? (Range){kappa, kappa}
                       : (Range){fmin(range.low, kappa), fmax(range.high, kappa)};
    }
    return range;
}

double *curvature_array(const Flow *flow)
{
    const Grid *grid = &flow->grid;
    const Geometry *geometry = &flow->geometry;
    double *kappa = grid_array(grid);
    double *nearness = grid_array(grid);
    for (size_t k = 0; k < 2 * geometry->crossing_count; k++) {
        const Crossing *x = &geometry->crossings[k / 2];
        const int after = grid_index(grid, x->face, x->axis);
        const int index = k % 2 ? after : grid_wrap(grid, x->axis, after - 1);
        const ptrdiff_t c = x->face + (index - after) * grid->step[x->axis];
        const double near = k % 2 ? x->fraction : 1 - x->fraction;
        if (near >= nearness[c]) {
            nearness[c] = near;
            kappa[c] = geometry->per_crossing ? x->kappa : geometry->node_kappa[c];
        }
    }
    free(nearness);
    return kappa;
}

uniform_grid centre_grid(const Flow *flow)
{
    const Grid *grid = &flow->grid;
    return (uniform_grid){.size = {grid->n[0], grid->n[1], 1},
                          .stride = {grid->step[0], grid->step[1], (ptrdiff_t)grid->size},
                          .spacing = {grid->h, grid->h, grid->h},
                          .origin = {flow_coordinate(flow, 0, 0), flow_coordinate(flow, 1, 0), 0}};
}
