/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Finds where a sheet's interface crosses the edges that are steep to it.
 *
 * phi must rise along an edge as the sheet does, which leaves out the other side of a film. Weights
 * are reckoned in steps of the grid, and vanish wherever a crossing can come or go. */
#include "trace.h"

#include "block.h"
#include "geometry.h"
#include "ramp.h"

/* An axis counts from this share of the normal's mean square component. */
static const double STEEP = 0.75;

/* The weight has a crest of this height at the node's foot. That outweighs the side lobes of a wide
 * fit, which would feed short wrinkles. */
static const double CREST = 1.7;
static const double CREST_RADIUS = 1.5;

/* A crossing is left out if a kink may have moved it this far, for a jump in slope of 1. Roughness
 * bends phi too, and adds this share of itself. */
static const double MOVED = 0.012;
static const double MOVED_PER_ROUGHNESS = 0.12;

/* A crossing is another body's if the square of its height above the tangent plane exceeds that of
 * its distance along it by this much. */
static const double OVERHEAD = 2;

/* A node takes a nearer level set for the interface, if that is beyond this share of the block. */
static const double NEAR = 0.4;

/* A plane of the block is one run of the window's values. Its sides have a bit for each. */
enum { WORD = 64, WORDS = (WINDOW_PLANE + WORD - 1) / WORD };
typedef uint64_t plane_of_sides[WORDS + 1];

/* phi at the two ends of each crossed edge, and at the nodes before and after. */
typedef struct {
    _Alignas(32) double value[4][POINTS_MAX];
} edges;

/* How the sheet meets the grid, in steps. */
typedef struct {
    double reach; /* of the weight */
    double most_moved;
    double foot[3], normal[3];
    double per_rise[3]; /* one over phi's rise along each axis, at the node */
} bearing;

/* Edges end this far from the node, so that each has a further neighbour in line. */
KG_INLINE int edge_reach(kg_block b)
{
    return b.radius < WINDOW_RADIUS ? b.radius : WINDOW_RADIUS - 1;
}

KG_INLINE int run_length(kg_block b)
{
    return 2 * b.radius * (WINDOW_ROW + 1) + 1;
}

KG_INLINE int word_count(kg_block b)
{
    return (run_length(b) + WORD - 1) / WORD;
}

KG_INLINE void read_sides(kg_block b, const double *run, double level, plane_of_sides inside)
{
    KG_UNROLL
    for (int n = 0; n < word_count(b); n++) {
        const int left = whole_lanes(run_length(b)) - n * WORD;
        inside[n] = bits_below(run + n * WORD, left < WORD ? left : WORD, level);
    }
    inside[word_count(b)] = 0;
}

/* The nodes of a plane's word n from which an edge along the axis may start. */
KG_INLINE uint64_t starts_in(kg_block b, int axis, int n)
{
    const int first = b.radius - edge_reach(b);
    const int end = b.radius + edge_reach(b);
    const uint64_t row = axis == 0 ? (1U << end) - (1U << first) : (1U << block_layers(b)) - 1;
    uint64_t word = 0;
    KG_UNROLL
    for (int j = 0; j < block_layers(b); j++) {
        const int place = j * WINDOW_ROW - n * WORD;
        if (abs(place) < WORD && (axis != 1 || (j >= first && j < end)))
            word |= place < 0 ? row >> -place : row << place;
    }
    return word;
}

/* Lists where in the window the crossed edges along an axis start, and returns how many do. */
KG_INLINE int find_edges(kg_block b, plane_of_sides *inside, int axis, bool rises, int most,
                         int *restrict start)
{
    const int depth = b.dim == 3 ? b.radius : 0;
    const int shift = window_step(axis % 2);
    ptrdiff_t count = 0;
    for (int k = 0; k <= 2 * depth - (axis == 2); k++) {
        KG_UNROLL
        for (int n = 0; n < word_count(b); n++) {
            const uint64_t own = inside[k][n];
            const uint64_t next =
                axis == 2 ? inside[k + 1][n] : own >> shift | inside[k][n + 1] << (WORD - shift);
            const int first = window_index(-b.radius, -b.radius, k - depth) + n * WORD;
            uint64_t bits = (own ^ next) & (rises ? own : next) & starts_in(b, axis, n);
            for (; bits && count < most; bits &= bits - 1)
                start[count++] = first + lowest_bit(bits);
        }
    }
    return (int)count;
}

/* Puts a vector of points at their edges' starts, and reads phi along those. */
KG_INLINE void read_edges(int dim, const kg_window *restrict w, int axis, const int *restrict start,
                          int p, edges *restrict found, kg_trace *restrict trace)
{
    KG_UNROLL
    for (int m = 0; m < 4; m++) {
        const double *v = w->value + (m - 1) * window_step(axis);
        LANES_TO(found->value[m] + p) = LANES_FROM(v, start);
    }
    KG_VECTOR
    for (int lane = 0; lane < LANES; lane++) {
        double rest = start[lane] - (dim == 3 ? 0 : WINDOW_RADIUS * WINDOW_PLANE);
        KG_UNROLL
        for (int a = dim - 1; a >= 0; a--) {
            const double layer = a == 0 ? rest : (int)((rest + 0.5) * (1.0 / window_step(a)));
            rest -= layer * window_step(a);
            trace->x[a][p + lane] = layer - WINDOW_RADIUS;
        }
    }
}

KG_INLINE double weight_at(int dim, const bearing *sheet, const double x[3])
{
    const double *foot = sheet->foot;
    const double away[3] = {x[0] - foot[0], x[1] - foot[1], x[2] - foot[2]};
    const double r2 = dot_in(dim, away, away);
    const double wide = positive(1 - r2 * (1 / (sheet->reach * sheet->reach)));
    const double crest = positive(1 - r2 * (1 / (CREST_RADIUS * CREST_RADIUS)));
    const double height = dot_in(dim, away, sheet->normal);
    return (wide * wide + CREST * crest * crest) * fading(2 * height * height - r2, OVERHEAD);
}

/* The integral of that weight over a plane. */
KG_INLINE double full_weight(int dim, double reach)
{
    return dim == 2 ? 16.0 / 15 * (reach + CREST * CREST_RADIUS)
                    : acos(0.5) * (reach * reach + CREST * CREST_RADIUS * CREST_RADIUS);
}

/* Moves a point from its edge's start to the crossing, and weighs it by phi along the edge. */
KG_INLINE void cross_edge(kg_block b, const bearing *sheet, int axis, int p, const edges *found,
                          kg_trace *trace)
{
    const double per_rise = sheet->per_rise[axis];
    const double before = (found->value[1][p] - found->value[0][p]) * per_rise;
    const double rise = (found->value[2][p] - found->value[1][p]) * per_rise;
    const double after = (found->value[3][p] - found->value[2][p]) * per_rise;
    const double t =
        positive((trace->level - found->value[1][p]) / (found->value[2][p] - found->value[1][p]));

    /* The parabola takes van Albada's mean of the bends at the two ends, which is the lesser one
     * where the other is a kink's. */
    const double start = rise - before;
    const double end = after - rise;
    const double mean = start * end * (start + end) / ((start * start + end * end) * rise);
    const double bend = unit_share(mean) - unit_share(-mean); /* 0 for NaN */
    const double x = trace->x[axis][p] + t;
    trace->x[axis][p] = x + t * (1 - t) / 2 * bend * (1 - bend * (t - 0.5));

    /* A crossing can pass a node only if phi goes on rising beyond it. */
    const double onward =
        (1 - t) * lesser(positive(before), rise) + t * lesser(positive(after), rise);
    const double lasting = unit_share(lesser(edge_reach(b) - fabs(x), 3 * onward));
    const double moved = lesser(t * start * (start + end), (1 - t) * end * (start + end));
    trace->weight[p] = trace->share[axis] * lasting * fading(moved, sheet->most_moved);
}

/* On uneven layers, makes the edges before and after as long as the crossed one. */
static void even_edges(const kg_window *w, int axis, int count, edges *found, const kg_trace *trace)
{
    for (int p = trace->count; p < count; p++) {
        const double *x = w->x[axis] + WINDOW_RADIUS + (int)trace->x[axis][p];
        double(*v)[POINTS_MAX] = found->value;
        v[0][p] = v[1][p] + (v[0][p] - v[1][p]) * (x[1] - x[0]) / (x[0] - x[-1]);
        v[3][p] = v[2][p] + (v[3][p] - v[2][p]) * (x[1] - x[0]) / (x[2] - x[1]);
    }
}

static void place_unevenly(const kg_window *w, kg_trace *trace)
{
    for (int a = 0; a < w->dim; a++) {
        const double per_h = 1 / w->h[a];
        for (int p = 0; p < trace->count; p++) {
            const double steps = trace->x[a][p] + WINDOW_RADIUS;
            const int layer = (int)lesser(steps, WINDOW_ROW - 2);
            const double *x = w->x[a] + layer;
            trace->x[a][p] = (x[0] + (steps - layer) * (x[1] - x[0])) * per_h;
        }
    }
}

/* Sets the trace's level and shares too. An axis has crossings in proportion to the normal's
 * component. */
KG_INLINE bearing bearing_of(int dim, const kg_window *w, const double *gradient, double rough,
                             kg_trace *trace)
{
    double rise[3] = {0};
    for (int a = 0; a < dim; a++)
        rise[a] = gradient[a] * w->h[a];
    const double slope2 = dot_in(dim, rise, rise);
    const double own = w->value[WINDOW_CENTRE];
    const double near = NEAR * block_of(dim, true).radius;
    const bool far = own * own > near * near * slope2;
    trace->level = far ? own - copysign(near * sqrt(slope2), own) : 0;

    bearing sheet = {.reach = trace_reach(w), .most_moved = MOVED + MOVED_PER_ROUGHNESS * rough};
    double density = 0;
    for (int a = 0; a < dim; a++) {
        sheet.foot[a] = (trace->level - own) * rise[a] * (1 / slope2);
        trace->share[a] = greater(rise[a] * rise[a] - STEEP / dim * slope2, 0);
        sheet.per_rise[a] = 1 / rise[a];
        density += trace->share[a] * fabs(rise[a]);
    }
    for (int a = 0; a < dim; a++) {
        trace->share[a] *= sqrt(slope2) / density;
        sheet.normal[a] = rise[a] * (1 / slope2) * sqrt(slope2);
    }
    return sheet;
}

KG_INLINE void collect(int dim, const kg_window *w, const double *gradient, double rough,
                       kg_trace *trace)
{
    const kg_block b = block_of(dim, true);
    const bearing sheet = bearing_of(dim, w, gradient, rough, trace);
    plane_of_sides inside[WINDOW_ROW];
    const int depth = dim == 3 ? b.radius : 0;
    KG_ROLLED
    for (int k = -depth; k <= depth; k++)
        read_sides(b, w->value + window_index(-b.radius, -b.radius, k), trace->level,
                   inside[depth + k]);

    edges found;
    trace->count = 0;
    KG_UNROLL
    for (int axis = 0; axis < dim; axis++) {
        if (!(trace->share[axis] > 0))
            continue;
        int start[POINTS_MAX];
        const int room = POINTS_MAX - LANES - trace->count;
        const int crossed = find_edges(b, inside, axis, gradient[axis] > 0, room, start);
        for (int lane = 0; lane < LANES && crossed > 0; lane++) /* to fill the last vector */
            start[crossed + lane] = start[0];
        const int count = trace->count + crossed;
        for (int first = trace->count; first < count; first += LANES)
            read_edges(dim, w, axis, start + first - trace->count, first, &found, trace);
        if (w->uneven)
            even_edges(w, axis, count, &found, trace);
        for (int first = trace->count; first < count; first += LANES) {
            KG_VECTOR
            for (int lane = 0; lane < LANES; lane++)
                cross_edge(b, &sheet, axis, first + lane, &found, trace);
        }
        trace->count = count;
    }
    LANES_TO(trace->weight + trace->count) = (kg_lanes){0};
    for (int a = 0; a < dim; a++)
        LANES_TO(trace->x[a] + trace->count) = (kg_lanes){0};
    trace->count = whole_lanes(trace->count);
    for (int p = 0; p < trace->count; p++) {
        const double x[3] = {trace->x[0][p], trace->x[1][p], dim == 3 ? trace->x[2][p] : 0};
        trace->weight[p] *= weight_at(dim, &sheet, x);
    }
    trace->expected = full_weight(dim, sheet.reach);
}

KG_SPECIALISE_LANES(collect,
                    (const kg_window *w, const double *gradient, double rough, kg_trace *trace),
                    (w, gradient, rough, trace))

void kg_trace_of(const kg_window *w, const double gradient[3], double rough, kg_trace *trace)
{
    collect_for(w->isa, w->dim, w, gradient, rough, trace);
    if (w->uneven)
        place_unevenly(w, trace);
}
