/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Gauss-Newton steps on the logarithm of the slope in each box between nodes, with weights that
 * soon leave out the boxes that hold a kink. */
#include "tails.h"

#include "elementary.h"
#include "model/ramp.h"

enum { SIDE = TAILS_ROW - 1, BOXES = SIDE * SIDE * SIDE, STEPS = 4, REWEIGHTINGS = 4 };

/* Slopes that differ by this share are as even as a curved distance's. */
static const double EVEN = 1e-3;

/* Where the profile is too wide for the slopes to tell, this holds q where it is. */
static const double INERTIA = 1e-4;

/* A q below this is taken for a tanh's, and the fit takes up the rest. */
static const double LEAST_TAILS = 0.02;

/* The relabelled values, and their derivatives by q. */
typedef struct {
    double value[TAILS_NODES], rate[TAILS_NODES];
} labels;

typedef struct {
    double known[BOXES]; /* 1 if it has all its corners and a slope; else all three are 0 */
    double slope[BOXES]; /* its logarithm */
    double rate[BOXES];  /* of that, with q */
} boxes;

KG_INLINE int box_count(int dim)
{
    return dim == 3 ? BOXES : SIDE * SIDE;
}

KG_INLINE void relabel(int dim, const kg_tails_block *restrict block, double q,
                       labels *restrict out)
{
    const int count = dim == 3 ? TAILS_NODES : TAILS_PLANE;
    for (int side = 0; side < 2; side++) {
        const double *l = block->side[side];
        double power[TAILS_NODES];
        for (int m = 0; m < count; m++)
            power[m] = l[m];
        if (q > 0)
            box_cox(count, power, q);
        for (int m = 0; m < count; m++) {
            const double rate =
                q < EVEN ? l[m] * l[m] / 2 : l[m] * power[m] + (l[m] - power[m]) * (1 / q);
            out->value[m] = side ? out->value[m] - power[m] : power[m];
            out->rate[m] = side ? out->rate[m] - rate : rate;
        }
    }
}

/* The sum of the rises along a box's edges in one direction, from its first corner. */
KG_INLINE double rise_of(int dim, const double *corner, int axis)
{
    static const int STEP[3] = {1, TAILS_ROW, TAILS_PLANE};
    double rise = -0.0;
    KG_UNROLL
    for (int edge = 0; edge < 2 * dim - 2; edge++) {
        const int start = edge % 2 * STEP[(axis + 1) % dim] + edge / 2 * STEP[(axis + 2) % dim];
        rise += corner[start + STEP[axis]] - corner[start];
    }
    return rise;
}

KG_INLINE void measure_boxes(int dim, const kg_window *w, const labels *restrict node,
                             boxes *restrict out)
{
    double per_length2[3][SIDE];
    for (int a = 0; a < dim; a++) {
        const double *x = w->x[a] + WINDOW_RADIUS - TAILS_RADIUS;
        for (int i = 0; i < SIDE; i++)
            per_length2[a][i] = 1 / ((x[i + 1] - x[i]) * (x[i + 1] - x[i]));
    }
    for (int row = 0; row < box_count(dim) / SIDE; row++) {
        const int first = row % SIDE * TAILS_ROW + row / SIDE * TAILS_PLANE;
        KG_VECTOR
        for (int i = 0; i < SIDE; i++) {
            double slope2 = -0.0;
            double change = -0.0;
            KG_UNROLL
            for (int a = 0; a < dim; a++) {
                const double rise = rise_of(dim, node->value + first + i, a);
                const double scaled = rise * per_length2[a][a == 0   ? i
                                                            : a == 1 ? row % SIDE
                                                                     : row / SIDE];
                slope2 += scaled * rise;
                change += scaled * rise_of(dim, node->rate + first + i, a);
            }
            out->slope[row * SIDE + i] = slope2;
            out->rate[row * SIDE + i] = change / slope2;
            out->known[row * SIDE + i] = slope2 >= DBL_MIN ? 1 : 0;
        }
    }
    logs(box_count(dim), out->slope);
    for (int m = 0; m < box_count(dim); m++) {
        out->slope[m] = out->known[m] > 0 ? out->slope[m] / 2 : 0;
        out->rate[m] = out->known[m] > 0 ? out->rate[m] : 0;
    }
}

/* The change of q that evens the slopes, or NaN if none is known. A kink only ever lessens a slope,
 * so the line is drawn through the steeper boxes. */
KG_INLINE double evening_step(int dim, const boxes *b)
{
    enum { MASS, SLOPE, RATE, SLOPE2, BOTH, RATE2, SUMS };
    double change = 0;
    double level = 0;
    double per_scale = 0;
    for (int pass = 0; pass <= REWEIGHTINGS; pass++) {
        kg_lanes partial[SUMS] = {0};
        for (int m = 0; m < box_count(dim); m += LANES) {
            const kg_lanes slope = LANES_AT(b->slope + m);
            const kg_lanes rate = LANES_AT(b->rate + m);
            const kg_lanes lack = (level - (slope + change * rate)) * per_scale;
            const kg_lanes doubt = 1 + LANES_IF(lack > 0, lack * lack);
            const kg_lanes weight = LANES_AT(b->known + m) / (doubt * doubt);
            partial[MASS] += weight;
            partial[SLOPE] += weight * slope;
            partial[RATE] += weight * rate;
            partial[SLOPE2] += weight * slope * slope;
            partial[BOTH] += weight * slope * rate;
            partial[RATE2] += weight * rate * rate;
        }
        double mean[SUMS];
        KG_UNROLL
        for (int k = SLOPE; k < SUMS; k++)
            mean[k] = lane_sum(&partial[k]) * (1 / lane_sum(&partial[MASS]));
        const double covariance = mean[BOTH] - mean[SLOPE] * mean[RATE];
        change = -covariance / (mean[RATE2] - mean[RATE] * mean[RATE] + INERTIA);
        level = mean[SLOPE] + change * mean[RATE];
        const double left = mean[SLOPE2] - mean[SLOPE] * mean[SLOPE] + change * covariance;
        per_scale = 1 / (sqrt(fabs(left)) / 2 + EVEN);
    }
    return change;
}

KG_INLINE void find_tails(int dim, const kg_window *w, const kg_tails_block *block, double *q)
{
    *q = 0;
    for (int step = 0; step < STEPS; step++) {
        labels nodes;
        boxes found;
        relabel(dim, block, *q, &nodes);
        measure_boxes(dim, w, &nodes, &found);
        const double last = *q;
        *q = clamp(last + evening_step(dim, &found), 0, 1);
        if (fabs(*q - last) < EVEN)
            break;
    }
}

KG_SPECIALISE_LANES(find_tails, (const kg_window *w, const kg_tails_block *block, double *q),
                    (w, block, q))

double kg_tails_of(const kg_window *w, const kg_tails_block *block)
{
    double q;
    find_tails_for(w->isa, w->dim, w, block, &q);
    return q * onset(q, LEAST_TAILS);
}
