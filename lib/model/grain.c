/* SPDX-License-Identifier: GPL-3.0-or-later */
#include "grain.h"

#include "ramp.h"

KG_INLINE void measure_grain(int dim, const double *node, double slope2, double *grain)
{
    enum { SAMPLES = WINDOW_ROW - 6 };
    double sum = 0;
    KG_UNROLL
    for (int m = 0; m < dim * SAMPLES; m++) {
        const int s = window_step(m / SAMPLES);
        const double *v = node + (m % SAMPLES - SAMPLES / 2) * s;
        const double sixth = ((v[-3 * s] + v[3 * s]) - 6 * (v[-2 * s] + v[2 * s])) +
                             (15 * (v[-s] + v[s]) - 20 * v[0]);
        sum += greater(sixth * sixth, 0);
    }
    *grain = sqrt(sum / (SAMPLES * slope2));
}

KG_SPECIALISE_LANES(measure_grain, (const double *node, double slope2, double *grain),
                    (node, slope2, grain))

double kg_grain(const kg_window *w, const double *node, double slope2)
{
    double grain;
    measure_grain_for(w->isa, w->dim, node, slope2, &grain);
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

/* Of the values that are not NaN; NaN if all are. */
KG_INLINE double mean_square(const double *values, int count)
{
    double sum = -0.0;
    KG_UNROLL
    for (int m = 0; m < count; m++)
        sum += values[m] * values[m];
    if (!isnan(sum))
        return sum * (1.0 / count);
    int known = 0;
    sum = 0;
    KG_UNROLL
    for (int m = 0; m < count; m++) {
        sum += greater(values[m] * values[m], 0);
        known += !isnan(values[m]);
    }
    return sum / known;
}

KG_INLINE void survey(int dim, const double *node, double slope2, kg_roughness *out)
{
    kg_roughness least = {INFINITY, INFINITY};
    KG_UNROLL
    for (int orthant = 0; orthant < 1 << dim; orthant++) {
        double second[3 * LINES];
        double fifth[3 * LINES];
        KG_UNROLL
        for (int m = 0; m < dim * LINES; m++) {
            const int line = 1 + m % LINES;
            const int s = outwards(orthant, m / LINES);
            const double *v = node + line * (diagonal_of(dim, orthant) - s);
            second[m] = second_difference(v + 3 * s, s);
            fifth[m] = (v[5 * s] - v[0]) - 5 * (v[4 * s] - v[s]) + 10 * (v[3 * s] - v[2 * s]);
        }
        least = (kg_roughness){lesser(mean_square(fifth, dim * LINES), least.fifth),
                               lesser(mean_square(second, dim * LINES), least.bend)};
    }
    *out =
        (kg_roughness){lesser(sqrt(least.fifth / slope2), 1), lesser(sqrt(least.bend / slope2), 1)};
}

KG_SPECIALISE_LANES(survey, (const double *node, double slope2, kg_roughness *out),
                    (node, slope2, out))

kg_roughness kg_roughness_of(const kg_window *w, const double *node, double slope2)
{
    kg_roughness phi;
    survey_for(w->isa, w->dim, node, slope2, &phi);
    phi.fifth = w->uneven ? 0 : phi.fifth;
    return phi;
}

/* An orthant's far corner is on a plateau if phi is level there. */
KG_INLINE kg_plateaus plateaus_in(int dim, const kg_window *w)
{
    kg_plateaus level = {INFINITY, -INFINITY};
    KG_UNROLL
    for (int orthant = 0; orthant < 1 << dim; orthant++) {
        const double *corner = w->value + WINDOW_CENTRE + w->radius * diagonal_of(dim, orthant);
        bool flat = true;
        for (int a = 0; a < dim && flat; a++)
            flat = corner[-outwards(orthant, a)] == *corner;
        if (flat)
            level = (kg_plateaus){lesser(*corner, level.least), greater(*corner, level.greatest)};
    }
    return level;
}

kg_plateaus kg_plateaus_of(const kg_window *w)
{
    return w->dim == 3 ? plateaus_in(3, w) : plateaus_in(2, w);
}

KG_INLINE void drop(int dim, const kg_window *restrict w, kg_plateaus level,
                    double *restrict values)
{
    const int half = (dim == 3 ? WINDOW_SIZE : WINDOW_PLANE) / 2;
    for (int m = WINDOW_CENTRE - half; m <= WINDOW_CENTRE + half; m++) {
        const double value = w->value[m];
        const bool flat = (value == level.least) | (value == level.greatest);
        values[m] = flat ? NAN : value;
    }
}

KG_SPECIALISE_LANES(drop, (const kg_window *w, kg_plateaus level, double *values),
                    (w, level, values))

void kg_drop_plateaus(const kg_window *w, kg_plateaus level, double values[WINDOW_SIZE])
{
    drop_for(w->isa, w->dim, w, level, values);
}
