/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Straightens a diffuse profile with the relabelling that makes its slope most even: for a tanh
 * of any width, the logit. What that leaves is smooth, and the fit's own relabelling takes it up.
 *
 * It is very sensitive to the bulk values, which a phase field misses by a per cent or so.
 * So each is checked against the tail of the profile in the window, and values that are too near
 * it to be believed are a plateau, which the fits leave out. */
#include "diffuse.h"

#include "model/ramp.h"
#include "tails.h"

#include <float.h>

/* The plateau starts this many roundings below an exact bulk value. Nearer, they are noise. */
static const double LEAST_MARGIN = 500;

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
static bulk bulk_of(const kg_window *w, int first, int end, double sign, double precision)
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
    return (bulk){value, value * (1 - LEAST_MARGIN * precision - MARGIN_PER_MISS * miss)};
}

static bool on_plateau(double u, const bulk b[2])
{
    return u < -b[0].plateau || u > b[1].plateau;
}

static kg_shares shares_of(double u, const bulk b[2])
{
    const double cut = on_plateau(u, b) ? copysign(b[u > 0].plateau, u) : u;
    return (kg_shares){1 + cut / b[0].value, 1 - cut / b[1].value};
}

static double tails_of(const kg_window *w, const bulk b[2])
{
    kg_shares block[TAILS_NODES];
    for (int m = 0; m < (w->dim == 3 ? TAILS_NODES : TAILS_ROW * TAILS_ROW); m++) {
        const int k = w->dim == 3 ? m / (TAILS_ROW * TAILS_ROW) - TAILS_RADIUS : 0;
        const double u = w->value[window_index(m % TAILS_ROW - TAILS_RADIUS,
                                               m / TAILS_ROW % TAILS_ROW - TAILS_RADIUS, k)];
        block[m] = shares_of(on_plateau(u, b) ? NAN : u, b);
    }
    return kg_tails_of(w, block);
}

/* True if the node can do without the plateaus: it has a slope along each axis, and no crossing
 * that leads on to one. */
static bool within_profile(const kg_window *w, const bulk b[2])
{
    const double *node = w->value + WINDOW_CENTRE;
    bool within = !on_plateau(*node, b);
    for (int a = 0; a < w->dim; a++) {
        const double next[2] = {node[-window_step(a)], node[window_step(a)]};
        int believed = 0;
        for (int n = 0; n < 2; n++) {
            believed += !isnan(next[n]) && !on_plateau(next[n], b);
            within &= !(on_plateau(next[n], b) && sides_differ(*node, next[n]));
        }
        within &= believed > 0;
    }
    return within;
}

void kg_diffuse_straighten(kg_window *w, double precision, bool drop_plateaus)
{
    const int count = w->dim == 3 ? WINDOW_SIZE : WINDOW_PLANE;
    const int first = WINDOW_CENTRE - count / 2;
    const bulk b[2] = {bulk_of(w, first, first + count, -1, precision),
                       bulk_of(w, first, first + count, 1, precision)};
    const double q = tails_of(w, b);
    const bool drop = drop_plateaus && within_profile(w, b);
    for (double *v = w->value + first; v < w->value + first + count; v++) {
        const double e = drop && on_plateau(*v, b) ? NAN : straightened(shares_of(*v, b), q);
        *v = isnan(e) ? e : *v < 0 ? lesser(e, -DBL_MIN) : greater(e, 0);
    }
}
