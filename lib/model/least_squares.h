/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_LEAST_SQUARES_H
#define KG_MODEL_LEAST_SQUARES_H

#include "polynomial.h"

/* What is believed before looking at the values. */
typedef struct {
    kg_polynomial likely;
    double noise;     /* the error of a value of weight 1, in cell units */
    double normal[3]; /* the direction in which the third derivative nearly vanishes */
} kg_prior;

/* Makes p the weighted least-squares fit to a block of values, given their
 * residuals from p as it is. Where a weight is 0 the residual may be NaN. */
void kg_least_squares(const kg_window *w, const double *weight, const double *residual,
                      const kg_prior *prior, kg_polynomial *p);

#endif
