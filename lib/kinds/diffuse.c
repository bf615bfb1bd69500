/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Straightens a diffuse profile with the relabelling that makes its slope most even: for a tanh
 * of any width, the logit. What that leaves is smooth, and the fit's own relabelling takes it up.
 *
 * It is very sensitive to the bulk values, which a phase field misses by a per cent or so.
 * So each is checked against the tail of the profile in the window, and values that are too near
 * it to be believed are a plateau, which the fits leave out. */
#include "diffuse.h"

#include "elementary.h"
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

/* But for its last value, a window is a table with this many columns. */
enum { COLUMNS = WINDOW_ROW - 1 };

/* The bulk value nearest to 1 that the window's extreme allows. */
KG_INLINE bulk bulk_of(const kg_window *w, int first, int last, double sign, double precision)
{
    double column[COLUMNS] = {sign * w->value[last] > 0 ? sign * w->value[last] : 0};
    for (int m = first; m < last; m += COLUMNS) {
        KG_VECTOR
        for (int c = 0; c < COLUMNS; c++)
            column[c] = greater(sign * w->value[m + c], column[c]);
    }
    double top = 0;
    for (int c = 0; c < COLUMNS; c++)
        top = greater(column[c], top);
    const double levelled = top < 1 ? 1 - onset(1 - top, GREATEST_MISS) : 0;
    double step = 0;
    for (int c = 0; c < COLUMNS && levelled > 0; c++) {
        for (int m = first + c; column[c] == top && m <= last; m += COLUMNS) {
            if (sign * w->value[m] == top)
                step = greater(last_step(w, m, sign), step);
        }
    }
    const double value = greater(top, 1 - levelled * greater(1 - (top + TAIL_STEPS * step), 0));
    const double miss = lesser(fabs(value - 1), GREATEST_MISS);
    return (bulk){value, value * (1 - LEAST_MARGIN * precision - MARGIN_PER_MISS * miss)};
}

KG_INLINE bool on_plateau(double u, const bulk b[2])
{
    return (u < -b[0].plateau) | (u > b[1].plateau);
}

/* A value's share of the way from the bulk value inside, or else outside: 1 on the interface. */
KG_INLINE double share_of(double u, const bulk b[2], int side)
{
    return 1 + u * ((side ? -1 : 1) / b[side].value);
}

KG_INLINE double tails_of(int dim, const kg_window *w, const bulk b[2])
{
    const int depth = dim == 3 ? TAILS_RADIUS : 0;
    kg_tails_block block;
    int count = 0;
    for (int k = -depth; k <= depth; k++) {
        for (int j = -TAILS_RADIUS; j <= TAILS_RADIUS; j++) {
            for (int i = -TAILS_RADIUS; i <= TAILS_RADIUS; i++)
                block.side[0][count++] = w->value[window_index(i, j, k)];
        }
    }
    for (int m = 0; m < count; m++) {
        const double u = on_plateau(block.side[0][m], b) ? NAN : block.side[0][m];
        block.side[0][m] = share_of(u, b, 0);
        block.side[1][m] = share_of(u, b, 1);
    }
    for (int side = 0; side < 2; side++)
        logs(count, block.side[side]);
    return kg_tails_of(w, &block);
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

/* A plateau's values get `spoiler` added, which is 0 or NaN. Each value stays on its side. */
KG_INLINE void relabel_plane(double q, const bulk b[2], double spoiler, double *restrict value)
{
    double e[2][WINDOW_PLANE];
    for (int m = 0; m < WINDOW_PLANE; m++) {
        const double u = lesser(b[1].plateau, greater(-b[0].plateau, value[m]));
        e[0][m] = share_of(u, b, 0) + (u != value[m] ? spoiler : 0);
        e[1][m] = share_of(u, b, 1);
    }
    if (q == 0) {
        log_ratios(WINDOW_PLANE, e[0], e[1]);
    } else {
        for (int side = 0; side < 2; side++) {
            logs(WINDOW_PLANE, e[side]);
            box_cox(WINDOW_PLANE, e[side], q);
        }
        for (int m = 0; m < WINDOW_PLANE; m++)
            e[0][m] -= e[1][m];
    }
    for (int m = 0; m < WINDOW_PLANE; m++)
        value[m] = value[m] < 0 ? lesser(-DBL_MIN, e[0][m]) : greater(0, e[0][m]);
}

KG_INLINE void straighten(int dim, kg_window *w, double precision, bool drop_plateaus)
{
    const int half = (dim == 3 ? WINDOW_SIZE : WINDOW_PLANE) / 2;
    const int first = WINDOW_CENTRE - half;
    const bulk b[2] = {bulk_of(w, first, first + 2 * half, -1, precision),
                       bulk_of(w, first, first + 2 * half, 1, precision)};
    const double q = tails_of(dim, w, b);
    const double spoiler = drop_plateaus && within_profile(w, b) ? NAN : 0;
    for (int m = first; m < first + 2 * half; m += WINDOW_PLANE)
        relabel_plane(q, b, spoiler, w->value + m);
}

KG_SPECIALISE(straighten, (kg_window * w, double precision, bool drop_plateaus),
              (w, precision, drop_plateaus))

void kg_diffuse_straighten(kg_window *w, double precision, bool drop_plateaus)
{
    straighten_for(w->isa, w->dim, w, precision, drop_plateaus);
}
