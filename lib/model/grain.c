/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "grain.h"

#include "ramp.h"

/* Reads several lines side by side, one in each lane. */
KG_INLINE void read_lines(const double *node, const int *start, const int *step, int length,
                          kg_lanes *v)
{
    KG_UNROLL
    for (int m = 0; m < length; m++) {
        int at[LANES];
        KG_UNROLL
        for (int lane = 0; lane < LANES; lane++)
            at[lane] = start[lane] + m * step[lane];
        v[m] = LANES_FROM(node, at);
    }
}

KG_INLINE void measure_grain(int dim, const double *node, double slope2, kg_grain *grain)
{
    enum { HALF = WINDOW_RADIUS - 3 }; /* differences on each side of the node's own */
    const int step[4] = {1, WINDOW_ROW, dim == 3 ? WINDOW_PLANE : 0, 0};
    const int start[4] = {-WINDOW_RADIUS, -WINDOW_RADIUS * step[1], -WINDOW_RADIUS * step[2], 0};
    double all = 0;
    double quiet = 0;
    for (int a = 0; a < dim; a += LANES) {
        kg_lanes line[WINDOW_ROW];
        read_lines(node, start + a, step + a, WINDOW_ROW, line);
        kg_lanes sum[3] = {0}; /* before the node, at it and after it */
        KG_UNROLL
        for (int m = -HALF; m <= HALF; m++) {
            const kg_lanes *v = line + WINDOW_RADIUS + m;
            const kg_lanes sixth =
                ((v[-3] + v[3]) - 6 * (v[-2] + v[2])) + (15 * (v[-1] + v[1]) - 20 * v[0]);
            const kg_lanes square = sixth * sixth;
            sum[(m >= 0) + (m > 0)] += LANES_IF(square >= 0, square);
        }
        const kg_lanes least =
            LANES_IF(sum[0] < sum[2], sum[0]) + LANES_IF(sum[0] >= sum[2], sum[2]);
        all += lane_sum((kg_lanes[1]){(sum[0] + sum[2]) + sum[1]});
        quiet += lane_sum((kg_lanes[1]){least + sum[1]});
    }
    grain->all = sqrt(all / ((2 * HALF + 1) * slope2));
    grain->quiet = dim == 3 ? sqrt(quiet / ((HALF + 1) * slope2)) : grain->all;
}

KG_SPECIALISE_LANES(measure_grain, (const double *node, double slope2, kg_grain *grain),
                    (node, slope2, grain))

kg_grain kg_grain_of(const kg_window *w, double slope2)
{
    kg_grain grain;
    measure_grain_for(w->isa, w->dim, w->value + WINDOW_CENTRE, slope2, &grain);
    return grain;
}

/* A step away from the node along an axis. */
KG_INLINE int outwards(int orthant, int axis)
{
    return orthant >> axis & 1 ? -window_step(axis) : window_step(axis);
}

KG_INLINE int diagonal_of(int dim, int orthant)
{
    return outwards(orthant, 0) + outwards(orthant, 1) + (dim == 3 ? outwards(orthant, 2) : 0);
}

enum { LINES = 4 }; /* along each axis of an orthant, of six nodes each */

/* Of the values that are not NaN. */
typedef struct {
    kg_lanes squares, count;
} tally;

KG_INLINE void count_in(const kg_lanes *value, tally *t)
{
    const kg_lanes square = *value * *value;
    t->squares += LANES_IF(square >= 0, square);
    t->count += LANES_IF(square >= 0, (kg_lanes){0} + 1);
}

KG_INLINE void lower_to_means(const tally *t, double *least)
{
    double mean[LANES];
    LANES_TO(mean) = t->squares / t->count;
    KG_UNROLL
    for (int lane = 0; lane < LANES; lane++)
        *least = lesser(mean[lane], *least);
}

KG_INLINE void survey(int dim, const double *node, double slope2, kg_roughness *out)
{
    kg_roughness least = {slope2, slope2};
    KG_UNROLL
    for (int first = 0; first < 1 << dim; first += LANES) {
        tally second = {0};
        tally fifth = {0};
        KG_UNROLL
        for (int m = 0; m < dim * LINES; m++) {
            int start[LANES];
            int step[LANES];
            KG_UNROLL
            for (int lane = 0; lane < LANES; lane++) {
                step[lane] = outwards(first + lane, m / LINES);
                start[lane] = (1 + m % LINES) * (diagonal_of(dim, first + lane) - step[lane]);
            }
            kg_lanes v[6];
            read_lines(node, start, step, 6, v);
            count_in((kg_lanes[1]){(v[2] + v[4]) - 2 * v[3]}, &second);
            count_in((kg_lanes[1]){(v[5] - v[0]) - 5 * (v[4] - v[1]) + 10 * (v[3] - v[2])}, &fifth);
        }
        lower_to_means(&fifth, &least.fifth);
        lower_to_means(&second, &least.bend);
    }
    *out = (kg_roughness){sqrt(least.fifth / slope2), sqrt(least.bend / slope2)};
}

KG_SPECIALISE_LANES(survey, (const double *node, double slope2, kg_roughness *out),
                    (node, slope2, out))

kg_roughness kg_roughness_of(const kg_window *w, double slope2)
{
    kg_roughness phi;
    survey_for(w->isa, w->dim, w->value + WINDOW_CENTRE, slope2, &phi);
    phi.fifth = w->uneven ? 0 : phi.fifth;
    return phi;
}
