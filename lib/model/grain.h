/* SPDX-License-Identifier: GPL-3.0-or-later */
/* How rough phi is around a node, from its high differences over a slope with this square. */
#ifndef KG_MODEL_GRAIN_H
#define KG_MODEL_GRAIN_H

#include "window.h"

/* The RMS of the sixth differences along the axes through the node. Missing ones count as 0. */
typedef struct {
    double all;
    double quiet; /* on the smoother half of each axis; in 2D, which has too few, the same as all */
} kg_grain;

kg_grain kg_grain_of(const kg_window *w, double slope2);

/* The least, over the orthants, of phi's RMS differences. A kink that passes the node leaves one
 * orthant alone. */
typedef struct {
    double fifth; /* 1 if none is known, and 0 on uneven layers */
    double bend;  /* the second */
} kg_roughness;

kg_roughness kg_roughness_of(const kg_window *w, double slope2);

#endif
