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
 * misses of a sheet with curvature H, in proportion to H^3, up to a cap. */
static const double NOISE_ALLOWED = 0.0015;
static const double TRUNCATION_ALLOWED = 6;
static const double MOST_ALLOWED = 0.03;

/* Doubt grows from none to full between these distances, in cells, of a node from any sheet. */
static const double STRAY_ALLOWED = 0.015;
static const double STRAY_REFUSED = 0.04;

/* And between these shares of the block's weight. A sheet cut in half has 0.5 or more. */
static const double ENOUGH_SUPPORT = 0.2;
static const double SCANT_SUPPORT = 0.1;

/* The sum of the squares of a sheet's coefficients of one degree, along the coarsest axis. */
static double size_of_degree(const kg_polynomial *p, int dim, int degree)
{
    double sum = 0;
    for (int t = terms_below(dim, degree); t < terms_below(dim, degree + 1); t++)
        sum += p->c[t] * p->c[t];
    return sqrt(sum);
}

/* What a quartic may miss of a sheet that bends as this one does. */
static double truncation(const kg_polynomial *p, int dim)
{
    const double bend =
        greater(2 * size_of_degree(p, dim, 2), 1.0 * sqrt(size_of_degree(p, dim, 3)));
    return lesser(TRUNCATION_ALLOWED * bend * bend * bend, MOST_ALLOWED);
}

/* How far v[0] is from the smooth continuation of the values beyond it. Where
 * too few of them are in reach to tell, it gets the benefit of the doubt. */
static double stray_from_line(const double *v, ptrdiff_t step)
{
    const double near = second_difference(v + step, step);
    const double middle = second_difference(v + 2 * step, step);
    const double far = second_difference(v + 3 * step, step);
    if (isnan(middle))
        return isnan(near) ? INFINITY : fabs(near) / 10;
    return lesser(fabs(near - 2 * middle + far), lesser(fabs(near - middle), fabs(near))) -
           0.7 * fabs(middle);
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
        if (rise * rise > 0.2 * slope2 * (e[0] * e[0] + e[1] * e[1] + e[2] * e[2])) {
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
    const double excused = truncation(&sheet->p, patch->window->dim);
    const double strayed = worst_stray(patch, sheet) - 3 * excused;

    double doubt = ramp(sheet->scatter / (NOISE_ALLOWED + excused), 1, 2.5);
    doubt = greater(doubt, ramp(sheet->support, ENOUGH_SUPPORT, SCANT_SUPPORT));
    doubt = greater(doubt, ramp(strayed, STRAY_ALLOWED, STRAY_REFUSED));
    return doubt < 1 ? greater(doubt, kg_corner_nearby(patch->window, patch->slope)) : 1;
}
