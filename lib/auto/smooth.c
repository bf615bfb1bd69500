/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fourth-order stencil in a window, with a closer look at what its own test refuses. */
#include "smooth.h"

#include "stencil.h"

/* Sixth differences over fourth ones: below 2 on a resolved sheet, 3.6 for
 * white noise, and far more where the lines end beyond a kink. */
static const double SHEET_RATIO = 1.8;
static const double NOISE_RATIO = 2.8;

/* A kink can cancel in the sixth difference, but then a second one exceeds these. */
static const double SHEET_BEND = 0.25;
static const double KINK_BEND = 0.4;

/* Large fourth differences are harmless if the curvature just varies quickly. */
static double doubt_from_longer_lines(const kg_window *w, double slope)
{
    const double *node = w->value + WINDOW_CENTRE;
    double fourth2 = 0;
    double sixth2 = 0;
    double sharpest = 0;
    for (int line = 0; line < w->dim * w->dim; line++) {
        const int *e = STAR_LINE[line];
        const ptrdiff_t step = window_index(e[0], e[1], e[2]) - WINDOW_CENTRE;
        double bend[5];
        for (int m = 0; m < 5; m++)
            bend[m] = second_difference(node + (m - 2) * step, step);
        const double fourth = second_difference(bend + 2, 1);
        const double sixth = second_difference(bend + 2, 2) - 4 * fourth;
        const double length2 = abs(e[0]) * w->h[0] + abs(e[1]) * w->h[1] + abs(e[2]) * w->h[2];
        fourth2 += fourth * fourth;
        sixth2 += sixth * sixth;
        sharpest = greater(greater(fabs(bend[0]), fabs(bend[4])) / length2, sharpest);
    }
    return greater(ramp(sqrt(sixth2 / fourth2), SHEET_RATIO, NOISE_RATIO),
                   ramp(sharpest / slope, SHEET_BEND, KINK_BEND));
}

KG_INLINE kg_stencil stencil_in(int dim, const kg_window *w)
{
    double star[STAR_SIZE_MAX];
    KG_UNROLL
    for (int m = 0; m < star_size(dim); m++)
        star[m] = w->value[window_index(star_offset(m, 0), star_offset(m, 1), star_offset(m, 2))];
    return stencil_apply(dim, star, 1, (const double[3]){1 / w->h[0], 1 / w->h[1], 1 / w->h[2]});
}

kg_smooth kg_smooth_of(const kg_window *w)
{
    const kg_stencil s = w->dim == 3 ? stencil_in(3, w) : stencil_in(2, w);
    kg_smooth smooth = {stencil_geometry(&s), ramp(s.roughness, s.allowance, 2 * s.allowance), 1};
    if (smooth.doubt > 0 && s.roughness < 1)
        smooth.doubt = lesser(smooth.doubt, greater(doubt_from_longer_lines(w, sqrt(s.slope2)),
                                                    ramp(s.roughness, 0.3, 0.6)));
    smooth.normal_doubt =
        lesser(smooth.doubt, ramp(s.roughness, NORMAL_ALLOWANCE, 2 * NORMAL_ALLOWANCE));
    return smooth;
}
