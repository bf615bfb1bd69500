/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fourth-order stencil in a window, with a closer look at what its own test refuses. */
#include "smooth.h"

/* Sixth differences over fourth ones: below 2 on a resolved sheet, 3.6 for
 * white noise, and far more where the lines end beyond a kink. */
static const double SHEET_RATIO = 1.8;
static const double NOISE_RATIO = 2.8;

/* A kink can cancel in the sixth difference, but then a second one exceeds these. */
static const double SHEET_BEND = 0.25;
static const double KINK_BEND = 0.4;

/* Between these roughnesses, longer lines cease to excuse the stencil. */
static const double EXCUSABLE = 0.3;
static const double INEXCUSABLE = 0.6;

/* A curve counts as tight from a curvature between these, in inverse cells. */
static const double GENTLE = 0.2;
static const double TIGHT = 0.3;

/* A sheet's wave counts as this much curvature. More lets noise through. */
static const double INFLECTION = 2;

/* On a cone, the slope changes along the normal by less than these shares of the curvature. */
static const double CONE = 0.3;
static const double RIDGE = 0.5;

/* And its roughness is below this many times the curvature cubed. */
static const double CONE_ROUGHNESS = 10;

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
        const double sixth = fourth_difference(bend + 2, 1);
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
    double star[STAR_SIZE_MAX] = {0};
    KG_UNROLL
    for (int m = 0; m < star_size(dim); m++)
        star[m] = w->value[window_index(star_offset(m, 0), star_offset(m, 1), star_offset(m, 2))];
    return stencil_apply(dim, star, 1, (const double[3]){1 / w->h[0], 1 / w->h[1], 1 / w->h[2]});
}

kg_smooth kg_smooth_of(const kg_window *w)
{
    const kg_stencil s = w->dim == 3 ? stencil_in(3, w) : stencil_in(2, w);
    kg_smooth smooth = {stencil_geometry(&s), ramp(s.roughness, s.allowance, 2 * s.allowance), 1,
                        s};
    if (smooth.doubt > 0 && s.roughness < INEXCUSABLE)
        smooth.doubt = lesser(smooth.doubt, greater(doubt_from_longer_lines(w, sqrt(s.slope2)),
                                                    ramp(s.roughness, EXCUSABLE, INEXCUSABLE)));
    smooth.normal_doubt =
        lesser(smooth.doubt, ramp(s.roughness, NORMAL_ALLOWANCE, 2 * NORMAL_ALLOWANCE));
    return smooth;
}

double kg_smooth_cone(const kg_smooth *smooth, const kg_sheet *sheet)
{
    const double k = greater(sheet->bend, INFLECTION * sheet->wave);
    if (k <= GENTLE)
        return 0;

    /* Unlike the ridge in a film, a cone bends only across the normal. */
    const kg_stencil *s = &smooth->stencil;
    double change[3];
    for (int a = 0; a < 3; a++)
        change[a] = kg_dot(s->jet.hessian[a], s->jet.gradient);
    const double ridge = ramp(kg_normalise(change) / k, CONE, RIDGE);
    const double rough = ramp(s->roughness / (k * k * k), CONE_ROUGHNESS, 2 * CONE_ROUGHNESS);
    return ramp(k, GENTLE, TIGHT) * (1 - greater(ridge, rough));
}
