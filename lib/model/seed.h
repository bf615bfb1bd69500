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

/* One of a seed's sheets. */
typedef struct {
    double gradient[3];
    double sure; /* from 0 to 1 whether the node is known to lie on it */
} kg_side;

/* The likelier sheet is 0. Its gradient is lengthened if it is steeper nearby: a solver rounds a
 * ridge, and judged by the lesser slope there, the rounded nodes would pass for the sheet's. */
kg_side kg_side_of(const kg_window *w, const kg_seed *seed, int sheet);

#endif
