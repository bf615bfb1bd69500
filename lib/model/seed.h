/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_SEED_H
#define KG_MODEL_SEED_H

#include "window.h"

/* A first guess at the gradient of the sheet that the window's node lies on. */
typedef struct {
    double gradient[2][3]; /* that of the likelier sheet, and that of its rival */
    double rivalry;        /* from 0 to 1: whether the node is too near a kink to tell */
} kg_seed;

/* What a tight curve is taken for. Upkeep that took a blunted corner for a curve would round it
 * further at every step. */
typedef enum { TIGHT_IS_CURVE, TIGHT_IS_KINK } kg_tight;

kg_seed kg_seed_of(const kg_window *w, kg_tight tight);

/* How many times steeper than a seed's gradient its sheet is nearby: 1 or more. A solver rounds a
 * ridge, and judged by the lesser slope there, the rounded nodes would pass for the sheet's. */
double kg_steepening(const kg_window *w, const double gradient[3]);

#endif
