/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Straightens a diffuse profile with the logit, which undoes a tanh of any width. What it leaves
 * of other profiles is smooth, and the fit's own relabelling takes that up.
 *
 * The logit is very sensitive to the bulk values, which a phase field misses by a per cent or so.
 * So each is checked against the tail of the profile in the window, and values that are too near
 * it to be believed become a plateau, to which the fits give no weight. */
#include "diffuse.h"

#include "model/ramp.h"

#include <float.h>

/* The plateau starts this far below an exact bulk value. Nearer, single precision is noise. */
static const double LEAST_MARGIN = 2e-5;

/* It starts further below by this share of the amount by which the bulk value is off. Less keeps
 * more of a narrow profile, and more keeps out the slow variations of a real bulk. */
static const double MARGIN_PER_MISS = 0.2;

/* A profile that levels off more than this below its bulk value is a film or a small drop. */
static const double GREATEST_MISS = 0.04;

/* A tail is believed to rise by at most this many times its last step. Fewer mistakes a wide
 * profile for one that has levelled off, and more overlooks that in a narrow one. */
static const double TAIL_STEPS = 4;

typedef struct {
    double value;   /* that the profile tends to */
    double plateau; /* the greatest that is believed */
} bulk;

/* The greatest step down from a value of the window to its neighbours, on the side with a sign. */
static double last_step(const kg_window *w, int at, double sign)
{
    double step = 0;
    for (int a = 0; a < w->dim; a++) {
        const int layer = at / window_step(a) % WINDOW_ROW;
        for (int way = -1; way <= 1; way += 2) {
            if (layer + way >= 0 && layer + way < WINDOW_ROW)
                step = greater(sign * (w->value[at] - w->value[at + way * window_step(a)]), step);
        }
    }
    return step;
}

/* The bulk value nearest to 1 that the window's extreme allows. */
static bulk bulk_of(const kg_window *w, int first, int end, double sign)
{
    double top = 0;
    for (int m = first; m < end; m++)
        top = greater(sign * w->value[m], top);
    double step = 0;
    for (int m = first; m < end; m++) {
        if (sign * w->value[m] == top)
            step = greater(last_step(w, m, sign), step);
    }
    const double shortfall = greater(1 - (top + TAIL_STEPS * step), 0);
    const double value = greater(top, 1 - shortfall * (1 - onset(1 - top, GREATEST_MISS)));
    const double miss = lesser(fabs(value - 1), GREATEST_MISS);
    return (bulk){value, value * (1 - LEAST_MARGIN - MARGIN_PER_MISS * miss)};
}

void kg_diffuse_straighten(kg_window *w)
{
    const int count = w->dim == 3 ? WINDOW_SIZE : WINDOW_PLANE;
    const int first = WINDOW_CENTRE - count / 2;
    const bulk in = bulk_of(w, first, first + count, -1);
    const bulk out = bulk_of(w, first, first + count, 1);
    for (double *v = w->value + first; v < w->value + first + count; v++) {
        const double u = *v > out.plateau ? out.plateau : *v < -in.plateau ? -in.plateau : *v;
        const double logit = log((1 + u / in.value) / (1 - u / out.value));
        *v = u < 0 ? lesser(logit, -DBL_MIN) : logit;
    }
}
