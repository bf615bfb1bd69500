/* SPDX-License-Identifier: GPL-3.0-or-later */
/* When a fitted sheet must not be believed.
 *
 * A fit ignores the nodes that are off its sheet. That is right if they lie on
 * another sheet. If advection or reinitialisation has smeared them, they still
 * place the contour that the solver sees, and surface tension has to act on
 * that contour or it wrinkles. So the fit is believed only if it is good, and
 * every node that places the contour here lies on some sheet. */
#include "doubt.h"

#include "corner.h"
#include "ramp.h"

/* The scatter that raises no doubt: a floor for noise, plus what a quartic
 * misses of a sheet that bends or waves by k, in proportion to k^3, up to a cap. */
static const double NOISE_ALLOWED = 0.0015;
static const double TRUNCATION_ALLOWED = 10;
static const double MOST_ALLOWED = 0.03;

/* Doubt is full at this many times that scatter. */
static const double SCATTER_REFUSED = 2.5;

/* Doubt grows from none to full between these distances, in cells, of a node from any sheet. */
static const double STRAY_ALLOWED = 0.015;
static const double STRAY_REFUSED = 0.04;

/* A node may stray further by these multiples of the truncation and of its line's bending. */
static const double STRAY_PER_TRUNCATION = 3;
static const double STRAY_PER_BEND = 0.7;

/* A line counts as leaving the film if the squared cosine of its angle to the normal is this. */
static const double STEEP = 0.2;

/* And between these shares of the block's weight. A sheet cut in half has 0.5 or more. */
static const double ENOUGH_SUPPORT = 0.2;
static const double SCANT_SUPPORT = 0.1;

/* Where too few values are in reach to tell, a node strays by only this share of their bend. */
static const double BENEFIT_OF_DOUBT = 0.1;

/* How far v[0] is from the smooth continuation of the values beyond it. */
static double stray_from_line(const double *v, ptrdiff_t step)
{
    const double near = second_difference(v + step, step);
    const double middle = second_difference(v + 2 * step, step);
    const double far = second_difference(v + 3 * step, step);
    if (isnan(middle))
        return isnan(near) ? INFINITY : BENEFIT_OF_DOUBT * fabs(near);
    return lesser(fabs(near - 2 * middle + far), lesser(fabs(near - middle), fabs(near))) -
           STRAY_PER_BEND * fabs(middle);
}

/* How far a node that is `off` the own sheet is from any sheet. Lines that run
 * along the film are not asked, since a smear is smooth that way. */
static double stray(const kg_patch *patch, const kg_sheet *sheet, const double *v, double off)
{
    const int dim = patch->window->dim;
    const double gradient[3] = {sheet->p.c[1], sheet->p.c[2], dim == 3 ? sheet->p.c[3] : 0};
    const double slope2 =
        gradient[0] * gradient[0] + gradient[1] * gradient[1] + gradient[2] * gradient[2];
    double least = INFINITY;
    for (int way = 0; way < (dim == 3 ? 27 : 9) && least > STRAY_ALLOWED; way++) {
        const int e[3] = {way % 3 - 1, way / 3 % 3 - 1, dim == 3 ? way / 9 - 1 : 0};
        const double rise = e[0] * gradient[0] + e[1] * gradient[1] + e[2] * gradient[2];
        if (rise * rise > STEEP * slope2 * (e[0] * e[0] + e[1] * e[1] + e[2] * e[2])) {
            const int step = window_index(e[0], e[1], e[2]) - WINDOW_CENTRE;
            least = lesser(stray_from_line(v, step) / patch->slope, least);
        }
    }
    return isinf(least) ? 0 : lesser(least, off);
}

static double worst_stray(const kg_patch *patch, const kg_sheet *sheet)
{
    double worst = sheet->misfit;
    for (int way = 0; way < 2 * patch->window->dim; way++) {
        const double *v =
            patch->window->value + WINDOW_CENTRE + (way % 2 ? 1 : -1) * window_step(way / 2);
        const double off = fabs(sheet->step[way / 2][way % 2]);
        if (off > STRAY_ALLOWED)
            worst = greater(worst, stray(patch, sheet, v, off));
    }
    return worst;
}

double kg_sheet_doubt(const kg_patch *patch, const kg_sheet *sheet)
{
    const double k = greater(sheet->bend, sheet->wave);
    const double excused = lesser(TRUNCATION_ALLOWED * k * k * k, MOST_ALLOWED);
    const double strayed = worst_stray(patch, sheet) - STRAY_PER_TRUNCATION * excused;

    double doubt = ramp(sheet->scatter / (NOISE_ALLOWED + excused), 1, SCATTER_REFUSED);
    doubt = greater(doubt, ramp(sheet->support, ENOUGH_SUPPORT, SCANT_SUPPORT));
    doubt = greater(doubt, greater(patch->noise, sheet->rivalry));
    doubt = greater(doubt, ramp(strayed, STRAY_ALLOWED, STRAY_REFUSED));
    return doubt < 1 ? greater(doubt, kg_corner_nearby(patch->window, patch->slope)) : 1;
}
