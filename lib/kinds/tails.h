/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Tukey's lambda family of relabellings, ((1 + u)^q - (1 - u)^q) / q. It straightens a tanh with
 * q = 0, a ramp with 1, and nearly so an error function with 0.14 and a cosine with 0.5. */
#ifndef KG_KINDS_TAILS_H
#define KG_KINDS_TAILS_H

#include "window.h"

/* The block of nodes that chooses q. */
enum { TAILS_RADIUS = 2, TAILS_ROW = 2 * TAILS_RADIUS + 1 };
enum { TAILS_PLANE = TAILS_ROW * TAILS_ROW, TAILS_NODES = TAILS_ROW * TAILS_PLANE };

/* The logarithms of 1 + u and 1 - u there. NaN where they are not to be believed. */
typedef struct {
    double side[2][TAILS_NODES];
} kg_tails_block;

/* The q, from 0 to 1, that makes the slope most even. The window gives only the positions. */
double kg_tails_of(const kg_window *w, const kg_tails_block *block);

#endif
