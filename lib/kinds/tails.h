/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Tukey's lambda family of relabellings, ((1 + u)^q - (1 - u)^q) / q. It straightens a tanh with
 * q = 0, a ramp with 1, and nearly so an error function with 0.14 and a cosine with 0.5. */
#ifndef KG_KINDS_TAILS_H
#define KG_KINDS_TAILS_H

#include "window.h"

/* A value's shares of the way from each bulk value, which are 1 on the interface. */
typedef struct {
    double inside, outside;
} kg_shares;

static inline double straightened(kg_shares s, double q)
{
    return q == 0 ? log(s.inside / s.outside) : (pow(s.inside, q) - pow(s.outside, q)) / q;
}

/* The block of nodes that chooses q. Its shares are NaN where they are not to be believed. */
enum { TAILS_RADIUS = 2, TAILS_ROW = 2 * TAILS_RADIUS + 1 };
enum { TAILS_NODES = TAILS_ROW * TAILS_ROW * TAILS_ROW };

/* The q, from 0 to 1, that makes the slope most even. The window gives only the positions. */
double kg_tails_of(const kg_window *w, const kg_shares block[TAILS_NODES]);

#endif
