/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The least-squares problem behind a sheet: g(phi) = p(x) at the nodes of a block. */
#ifndef KG_MODEL_FIT_H
#define KG_MODEL_FIT_H

#include "polynomial.h"
#include "sample.h"

enum { NEIGHBOURHOOD = 7 };

typedef struct {
    kg_polynomial p;      /* has phi's level sets: it is 0 on the interface, and its slope near 1 */
    kg_geometry geometry; /* at the node, with the error that white noise would cause */
    double noise;         /* the RMS of the residuals, allowing for what was fitted */
    double profile;       /* the size of g's cubic term, which a distance lacks */
    double level[NEIGHBOURHOOD]; /* g(phi) at the node, then at its axis neighbours, low and high */
} kg_fit;

/* The stiffness is how strongly the terms above the second degree are held to zero. */
void kg_fit_sample(const kg_window *w, const kg_sample *sample, double stiffness, kg_fit *fit,
                   double residual[BLOCK_SIZE_MAX]);

#endif
