/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Gauss-Newton steps on the logarithm of the slope in each box between nodes, with weights that
 * soon leave out the boxes that hold a kink. */
#include "tails.h"

#include "model/ramp.h"

enum { BOXES = (TAILS_ROW - 1) * (TAILS_ROW - 1) * (TAILS_ROW - 1), STEPS = 4, REWEIGHTINGS = 4 };

/* Slopes that differ by this share are as even as a curved distance's. */
static const double EVEN = 1e-3;

/* Where the profile is too wide for the slopes to tell, this holds q where it is. */
static const double INERTIA = 1e-4;

/* A q below this is taken for a tanh's, and the fit takes up the rest. */
static const double LEAST_TAILS = 0.02;

typedef struct {
    double slope; /* its logarithm */
    double rate;  /* of that, with q */
} box;

/* A relabelled value, and its derivative by q. */
static void relabel(const double logarithm[2], double q, double out[2])
{
    out[0] = out[1] = 0;
    for (int side = 0; side < 2; side++) {
        const double l = logarithm[side];
        const double value = q < EVEN * EVEN ? l : (exp(q * l) - 1) / q;
        const double rate = q < EVEN ? l * l / 2 : l * value + (l - value) / q;
        out[0] += side ? -value : value;
        out[1] += side ? -rate : rate;
    }
}

/* Returns how many boxes have all their corners and a slope. */
static int boxes_of(const kg_window *w, double (*node)[2], box boxes[BOXES])
{
    const int step[3] = {1, TAILS_ROW, TAILS_ROW * TAILS_ROW};
    const int side = TAILS_ROW - 1;
    int count = 0;
    for (int b = 0; b < (w->dim == 3 ? BOXES : side * side); b++) {
        const int at[3] = {b % side, b / side % side, b / (side * side)};
        double rise[3][2] = {{0}};
        for (int corner = 0; corner < (w->dim == 3 ? 8 : 4); corner++) {
            int m = 0;
            for (int a = 0; a < 3; a++)
                m += (at[a] + (corner >> a & 1)) * step[a];
            for (int a = 0; a < 3; a++) {
                rise[a][0] += corner >> a & 1 ? node[m][0] : -node[m][0];
                rise[a][1] += corner >> a & 1 ? node[m][1] : -node[m][1];
            }
        }
        double slope2 = 0;
        double change = 0;
        for (int a = 0; a < (w->dim == 3 ? 3 : 2); a++) {
            const double *x = w->x[a] + WINDOW_RADIUS - TAILS_RADIUS + at[a];
            const double per_length2 = 1 / ((x[1] - x[0]) * (x[1] - x[0]));
            slope2 += rise[a][0] * rise[a][0] * per_length2;
            change += rise[a][0] * rise[a][1] * per_length2;
        }
        if (isnormal(slope2))
            boxes[count++] = (box){log(slope2) / 2, change / slope2};
    }
    return count;
}

/* The change of q that evens the slopes. A kink only ever lessens a slope, so the line is drawn
 * through the steeper boxes. */
static double evening_step(const box *boxes, int count)
{
    double change = 0;
    double level = 0;
    double scale = INFINITY;
    for (int pass = 0; pass <= REWEIGHTINGS; pass++) {
        double mass = 0;
        box mean = {0};
        box by_rate = {0};
        double squares = 0;
        for (const box *b = boxes; b < boxes + count; b++) {
            const double lack = greater(level - (b->slope + change * b->rate), 0) / scale;
            const double weight = 1 / ((1 + lack * lack) * (1 + lack * lack));
            mass += weight;
            mean = (box){mean.slope + weight * b->slope, mean.rate + weight * b->rate};
            by_rate.slope += weight * b->slope * b->rate;
            by_rate.rate += weight * b->rate * b->rate;
            squares += weight * b->slope * b->slope;
        }
        const double covariance = by_rate.slope - mean.slope * mean.rate / mass;
        change = -covariance / (by_rate.rate - mean.rate * mean.rate / mass + INERTIA * mass);
        level = (mean.slope + change * mean.rate) / mass;
        squares += change * covariance - mean.slope * mean.slope / mass;
        scale = sqrt(fabs(squares) / mass) / 2 + EVEN;
    }
    return change;
}

double kg_tails_of(const kg_window *w, const kg_shares block[TAILS_NODES])
{
    const int nodes = w->dim == 3 ? TAILS_NODES : TAILS_ROW * TAILS_ROW;
    double logarithm[TAILS_NODES][2];
    for (int m = 0; m < nodes; m++) {
        logarithm[m][0] = log(block[m].inside);
        logarithm[m][1] = log(block[m].outside);
    }
    double q = 0;
    for (int step = 0; step < STEPS; step++) {
        double node[TAILS_NODES][2] = {{0}};
        box boxes[BOXES];
        for (int m = 0; m < nodes; m++)
            relabel(logarithm[m], q, node[m]);
        const int count = boxes_of(w, node, boxes);
        const double last = q;
        q = count > 0 ? clamp(q + evening_step(boxes, count), 0, 1) : q;
        if (fabs(q - last) < EVEN)
            break;
    }
    return q * onset(q, LEAST_TAILS);
}
