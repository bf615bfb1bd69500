/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Tells a corner from a gap.
 *
 * Both are two sheets that meet in a kink, and below a gap of one cell the
 * signs of phi look the same for both. But phi on the kink, its crest, is half
 * the gap, and reaches zero only where the two interfaces join. There each sheet
 * would report its own 1/R and hide the curvature that opens the neck. */
#include "corner.h"

#include "block.h"
#include "geometry.h"
#include "ramp.h"

#include <stdint.h>

/* A kink counts from this jump in slope, relative to the slope. Noise makes lesser ones. */
static const double FAINT_KINK = 0.21;

/* From this jump it is a cusp. Less would blur the tips of small bodies. In 3D any corner counts as
 * one: the steps that a solver leaves pass for corners more often there. */
static const double CUSP = 0.58;

/* The jump is taken beyond this many times the bending on its two sides, which small drops have
 * too. */
static const double BACKGROUND = 1.65;

/* A corner's kink runs on into the body, but starts at the interface. From this many cells deep it
 * is no sign of one: fast marching and the tails of a profile leave kinks there too. */
static const double DEEP = 0.75;

/* An unfinished reinitialisation leaves kinks along the interface. Across them, the gradient's
 * growth is more than this share of its change. A neck between slopes of 1 and 3 has just that
 * share. */
static const double PARALLEL = 0.5;

/* A true corner shows on several edges. Less than this much of one is a misjudged crest. */
static const double FALSE_ALARM = 0.42;

/* The second differences along an edge's line: before it, at its two ends, and after it. */
typedef struct {
    double before, start, end, after;
} bends;

KG_INLINE bends bends_of(const double *v, ptrdiff_t step)
{
    const double rise[5] = {v[-step] - v[-2 * step], v[0] - v[-step], v[step] - v[0],
                            v[2 * step] - v[step], v[3 * step] - v[2 * step]};
    return (bends){rise[1] - rise[0], rise[2] - rise[1], rise[3] - rise[2], rise[4] - rise[3]};
}

/* The greater jump in slope across the edges before and after. NaN if either is missing. */
KG_INLINE double rival_jump(bends b)
{
    return greater(fabs(b.before + b.start), fabs(b.end + b.after)) + 0 * b.before;
}

/* The height of a kink in the edge from v[0] to v[step], times its jump in
 * slope. The jump is shared between the two ends by the lever rule. */
KG_INLINE double crest_times_jump(const double *v, ptrdiff_t step, double start, double end)
{
    return start * end - (start * v[0] + end * v[step]);
}

/* A second difference that is zero for a ramp on uneven layers. */
KG_APART static double uneven_bend(const kg_window *w, const double *v, int axis)
{
    const int step = window_step(axis);
    const double *x = w->x[axis] + (v - w->value) / step % WINDOW_ROW;
    return ((v[step] - v[0]) / (x[1] - x[0]) - (v[0] - v[-step]) / (x[0] - x[-1])) * w->h[axis];
}

KG_INLINE double bend_at(const kg_window *w, const double *v, int axis)
{
    return w->uneven ? uneven_bend(w, v, axis) : second_difference(v, window_step(axis));
}

/* Most edges are ruled out by a crude crest, several at a time. It may be too high by this much. */
static double crude_crest(const kg_window *w)
{
    return (w->merge_gap + thinnest_film(w->h)) / 2;
}

/* Sums over edges: of their corners, of those of ridges less those of valleys, and of the cusps.
 * Once the size is `enough` only cusps are sought, and as much of those ends the search. */
typedef struct {
    double size, ridge, cusp;
    double enough;
} evidence;

KG_INLINE double least_jump(const evidence *found)
{
    return found->size < found->enough ? FAINT_KINK : CUSP;
}

/* An edge that only grazes a kink tells nothing: another one crosses it, and bends more. */
KG_INLINE double strongest_bend(const kg_window *w, const double *v, int axis, bends b)
{
    double strongest = greater(fabs(b.before), fabs(b.after)) / w->h[axis];
    for (int a = 0; a < w->dim; a++) {
        for (int e = 0; e < 2 && a != axis; e++)
            strongest =
                greater(fabs(bend_at(w, v + e * window_step(axis), a)) / w->h[a], strongest);
    }
    return strongest;
}

/* From 0 to 1 whether the gradient turns across an edge, and does not just grow or shrink. */
KG_INLINE double turns(const kg_window *w, const double *v, int axis)
{
    double before[3] = {0};
    double after[3] = {0};
    double change[3] = {0};
    const double *ends[2] = {v - window_step(axis), v + 2 * window_step(axis)};
    for (int a = 0; a < w->dim; a++) {
        const int s = window_step(a);
        before[a] = (ends[0][s] - ends[0][-s]) / w->h[a];
        after[a] = (ends[1][s] - ends[1][-s]) / w->h[a];
        change[a] = after[a] - before[a];
    }
    const double growth = fabs(sqrt(kg_dot(after, after)) - sqrt(kg_dot(before, before)));
    return ramp(growth / sqrt(kg_dot(change, change)), 1.5 * PARALLEL, PARALLEL);
}

KG_APART static void examine_edge(const kg_window *w, const double *v, int axis, double slope,
                                  evidence *found)
{
    const int step = window_step(axis);
    const bends b = {bend_at(w, v - step, axis), bend_at(w, v, axis), bend_at(w, v + step, axis),
                     bend_at(w, v + 2 * step, axis)};

    /* The kink must stand out from the sheets' own bending, and lie in this edge. */
    const double sign = b.start + b.end < 0 ? -1 : 1;
    const double background = positive(sign * b.before) + positive(sign * b.after);
    double jump = (sign * (b.start + b.end) - BACKGROUND * background) / w->h[axis];
    if (!(jump > least_jump(found) * slope && jump < 4 * slope))
        return;

    /* In the void between three bodies, two other kinks hide that bending. */
    const double sheets = minmod(b.before, b.after);
    const double fade = thinnest_film(w->h) / 4;
    if (sign * sheets < 0)
        jump -= ramp(lesser(sign * v[0], sign * v[step]) / slope, -fade, fade) *
                lesser(fabs(sheets) / w->h[axis], FAINT_KINK * slope);

    const double start = sign * positive(sign * (b.start - sheets));
    const double end = sign * positive(sign * (b.end - sheets));
    const double total = fabs(start + end);
    const double crest =
        (crest_times_jump(v, step, start, end) + sign * sheets * start * end / (2 * total)) /
        (total * slope);
    const double crude = crest_times_jump(v, step, b.start, b.end) / fabs(b.start + b.end);
    const double low = ramp(crest, w->merge_gap / 2, w->merge_gap / 2 - fade) *
                       ramp(crude / slope, crude_crest(w), crude_crest(w) - fade) *
                       fading(-crest, DEEP);
    if (low == 0)
        return;

    /* Two edges share a kink that lies near the node between them. */
    const double share =
        ramp(rival_jump(b) / fabs(b.start + b.end), 1 + FAINT_KINK / 2, 1 - FAINT_KINK / 2);
    const double corner = low * share * onset(jump / slope, FAINT_KINK) *
                          (1 - onset(strongest_bend(w, v, axis, b), jump)) * turns(w, v, axis);
    found->size += corner;
    found->ridge -= sign * corner;
    found->cusp += w->dim == 3 ? corner : corner * onset(jump / slope, CUSP);
}

KG_INLINE bool may_hold_corner(const double *v, ptrdiff_t step, double faint, double high)
{
    const bends b = bends_of(v, step);
    const double jump = fabs(b.start + b.end);
    const bool leads = (1 + FAINT_KINK / 2) * jump >= greater(faint, rival_jump(b));
    const bool low = crest_times_jump(v, step, b.start, b.end) < high * jump;
    return leads & low;
}

/* The edges that are searched start at these offsets along their axis, and so have two more nodes
 * at each end. */
enum { FIRST_EDGE = 2 - WINDOW_RADIUS, EDGES = -2 * FIRST_EDGE };

/* Among the edges along an axis that start in some rows and columns from v, up to EDGES of each. */
KG_INLINE void search_tile(const kg_window *w, const double *v, int rows, int columns, int axis,
                           double slope, evidence *found)
{
    static const uint64_t BIT[EDGES] = {1, 2, 4, 8, 16, 32, 64, 128};
    const double high = crude_crest(w) * slope;
    const double faint = least_jump(found) * slope * w->h[axis];
    uint64_t column[EDGES] = {0};
    KG_ROLLED
    for (int j = rows - 1; j >= 0; j--) {
        KG_VECTOR
        for (int i = 0; i < whole_lanes(columns); i++) {
            const bool may =
                may_hold_corner(v + j * WINDOW_ROW + i, window_step(axis), faint, high);
            column[i] = column[i] << EDGES | (may ? BIT[i] : 0);
        }
    }
    uint64_t bits = 0;
    for (int i = 0; i < columns; i++)
        bits |= column[i];
    for (; bits && found->cusp < found->enough; bits &= bits - 1) {
        const int m = lowest_bit(bits);
        examine_edge(w, v + m / EDGES * WINDOW_ROW + m % EDGES, axis, slope, found);
    }
}

/* A corner in 3D is a line, and so meets enough edges near the node. */
KG_INLINE void search(int dim, const kg_window *w, double slope, evidence *found)
{
    const int across = dim == 2 ? WINDOW_RADIUS - 1 : SMALL_RADIUS;
    KG_UNROLL
    for (int axis = 0; axis < dim; axis++) {
        int first[3];
        int end[3];
        for (int a = 0; a < 3; a++) {
            first[a] = a == axis ? FIRST_EDGE : a < dim ? -across : 0;
            end[a] = (a != axis) - first[a];
        }
        for (int k = first[2]; k < end[2] && found->cusp < found->enough; k++) {
            KG_UNROLL
            for (int j = first[1]; j < end[1]; j += EDGES) {
                KG_UNROLL
                for (int i = first[0]; i < end[0]; i += EDGES)
                    search_tile(w, w->value + window_index(i, j, k),
                                end[1] - j < EDGES ? end[1] - j : EDGES,
                                end[0] - i < EDGES ? end[0] - i : EDGES, axis, slope, found);
            }
        }
    }
}

KG_SPECIALISE(search, (const kg_window *w, double slope, evidence *found), (w, slope, found))

/* Of the two differences along an axis, one across a kink is the smaller. */
static double node_slope(const kg_window *w)
{
    const double *node = w->value + WINDOW_CENTRE;
    double rise[3] = {0};
    for (int a = 0; a < w->dim; a++) {
        const int s = window_step(a);
        rise[a] = greater(fabs(node[s] - node[0]), greater(fabs(node[-s] - node[0]), 0)) / w->h[a];
    }
    return kg_normalise(rise);
}

kg_corner kg_corner_nearby(const kg_window *w)
{
    /* In 3D a corner is a line, of which even a short one meets five times as many edges. */
    const double alarm = w->dim == 3 ? 5 * FALSE_ALARM : FALSE_ALARM;
    const double slope = node_slope(w);

    /* The contour at phi = 0 has its neck where a film is as thin as the nodes can show. */
    const double widened = slope * (w->merge_gap - thinnest_film(w->h)) / 2;
    evidence found = {.enough = widened > 0 ? INFINITY : 2 * alarm};
    search_for(w->isa, w->dim, w, slope, &found);
    return (kg_corner){ramp(found.size, alarm, 2 * alarm), ramp(found.cusp, 0, alarm),
                       widened * found.ridge / greater(found.size, alarm)};
}
