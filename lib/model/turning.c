/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The curvature of a plane contour, as the slope of its direction against its length.
 *
 * That direction is smooth however tight the curve, and only steps at a corner. A cubic is fitted
 * to it. So a corner counts with its whole angle, the turning number is nearly kept, and a loop of
 * any size has the right sign. The higher terms would overshoot at a cusp, and are dropped all
 * around it: dropping them only at its tip would lose turning. */
#include "turning.h"

#include "polygon.h"

/* The weight's half-width in cells: wider damps noise, narrower keeps detail. */
static const double SUPPORT = 3.3;

/* Added to the higher terms' pivots, it steadies them where the contour ends. */
static const double STEADY = 0.02;

/* The error is these multiples of the residuals, and of what the higher terms would change. */
static const double ERROR_PER_RESIDUAL = 2;
static const double ERROR_PER_CHANGE = 0.66;

enum { TERMS = 4 };

/* Weighted sums over the sides. */
enum {
    CHORD,
    BY_POWER = CHORD + 2,                /* of the arc, from 0 to 6 */
    BY_ANGLE = BY_POWER + 2 * TERMS - 1, /* times its powers from 0 to 3 */
    ANGLE2 = BY_ANGLE + TERMS,
    LENGTH2,
    SUMS = 16
};

/* Wendland's function. With it, a straight line's slope damps every wrinkle. */
KG_INLINE double kernel(double arc)
{
    const double q = lesser(fabs(arc) * (1 / SUPPORT), kg_one);
    const double square = (1 - q) * (1 - q);
    return square * square * (4 * q + 1);
}

/* Sets the sums before `end`, in whole vectors. */
KG_INLINE void sum_sides(const kg_polygon *polygon, double centre, int end, double sum[SUMS])
{
    kg_lanes partial[SUMS] = {0};
    for (int m = 0; m < polygon->count; m += LANES) {
        double weight[LANES];
        KG_VECTOR
        for (int lane = 0; lane < LANES; lane++)
            weight[lane] = kernel(polygon->arc[m + lane] - centre);
        const kg_lanes length = LANES_AT(polygon->length + m);
        const kg_lanes angle = LANES_AT(polygon->angle + m);
        kg_lanes term = LANES_AT(weight) * length;
        partial[CHORD] += LANES_AT(weight) * LANES_AT(polygon->chord[0] + m);
        partial[CHORD + 1] += LANES_AT(weight) * LANES_AT(polygon->chord[1] + m);
        partial[LENGTH2] += term * length * length;
        partial[ANGLE2] += term * angle * angle;
        KG_UNROLL
        for (int k = 0; k < 2 * TERMS - 1; k++) {
            partial[BY_POWER + k] += term;
            if (k < TERMS)
                partial[BY_ANGLE + k] += term * angle;
            term *= LANES_AT(polygon->arc + m) - centre;
        }
    }
    KG_UNROLL
    for (int k = 0; k < end; k += LANES)
        lane_sums(partial + k, sum + k);
}

KG_INLINE vec2 unit_chord(const double sum[SUMS], vec2 otherwise)
{
    const vec2 chord = {sum[CHORD], sum[CHORD + 1]};
    const double size = vec2_norm(chord);
    return size > 0 ? vec2_scale(1 / size, chord) : otherwise;
}

/* Sets the curvature and its error, with a share of the higher terms. Returns how far its direction
 * is from the mean. */
KG_INLINE double fit_cubic(const double sum[SUMS], double kept, kg_turning *out)
{
    /* A single side has no slope. */
    const double ridge[TERMS] = {0, 1e-5 * sum[LENGTH2], STEADY, STEADY};
    double row[TERMS][TERMS + 1];
    double squares = sum[ANGLE2];
    KG_UNROLL
    for (int i = 0; i < TERMS; i++) {
        KG_UNROLL
        for (int j = i; j <= TERMS; j++)
            row[i][j] = j < TERMS ? sum[BY_POWER + i + j] : sum[BY_ANGLE + i];
    }
    KG_UNROLL
    for (int i = 0; i < TERMS; i++) {
        const double per_pivot = 1 / (row[i][i] + ridge[i]);
        squares -= row[i][TERMS] * row[i][TERMS] * per_pivot;
        KG_UNROLL
        for (int j = i + 1; j <= TERMS; j++) {
            const double multiple = row[i][j] * per_pivot;
            const int last = j < TERMS ? TERMS : 0; /* the right-hand side has no row */
            KG_UNROLL
            for (int k = j; k <= last; k++)
                row[j][k] -= multiple * row[i][k];
            row[i][j] = multiple;
        }
    }
    const double cubic = row[3][TERMS];
    const double square = row[2][TERMS] - row[2][3] * cubic;
    const double change = row[1][2] * square + row[1][3] * cubic;
    out->kappa = row[1][TERMS] - kept * change;
    out->error =
        ERROR_PER_RESIDUAL * sqrt(fabs(squares) / sum[BY_POWER]) + ERROR_PER_CHANGE * fabs(change);
    out->known = row[1][1] > ridge[1];
    return -kept * (row[0][1] * out->kappa + row[0][2] * square + row[0][3] * cubic);
}

KG_INLINE void measure(int dim, const kg_polygon *polygon, vec2 along, bool at_foot, double cusp,
                       kg_turning *out)
{
    (void)dim;
    double sum[SUMS];
    double centre = 0;
    if (at_foot) {
        sum_sides(polygon, 0, BY_POWER, sum);
        centre = clamp(-vec2_dot(polygon->origin, unit_chord(sum, along)), -1, 1);
    }
    sum_sides(polygon, centre, SUMS, sum);
    const double turn = fit_cubic(sum, 1 - cusp, out);

    /* Chords are shorter than their arcs. */
    out->kappa *= 1 - out->kappa * out->kappa * fading(fabs(out->kappa), CRUDE) * sum[LENGTH2] /
                          (24 * sum[BY_POWER]);
    const vec2 mean = unit_chord(sum, along);
    out->normal = vec2_scale(1 / sqrt(1 + turn * turn),
                             (vec2){mean.y + turn * mean.x, turn * mean.y - mean.x});
    out->sag = out->kappa * centre * centre / 2;
}

KG_SPECIALISE_LANES(measure,
                    (const kg_polygon *polygon, vec2 along, bool at_foot, double cusp,
                     kg_turning *out),
                    (polygon, along, at_foot, cusp, out))

kg_turning kg_slice_turning(const kg_slice *slice, int u, bool at_foot, double cusp)
{
    kg_polygon polygon;
    kg_turning turning;
    kg_polygon_of(slice, u, SUPPORT + 1, &polygon);
    const vec2 along = {0, slice->window->value[WINDOW_CENTRE + u * slice->step[0]] < 0 ? 1 : -1};
    measure_for(slice->window->isa, 2, &polygon, along, at_foot, cusp, &turning);
    return turning;
}
