/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Redistancing by scikit-fmm, which runs in a Python process beside this one.
 * KG_PYTHON names the interpreter; the default is the first Python that has it. */
#ifndef KG_ACCURACY_FAST_MARCH_H
#define KG_ACCURACY_FAST_MARCH_H

#include "trial.h"

/* False if Python or scikit-fmm is missing. */
bool fast_march_start(void);
void fast_march_stop(void);

/* Between those two calls: the distance up to a width, or everywhere if that is 0.
 * Returns the processor's seconds in scikit-fmm. */
double fast_march_into(const lattice *mesh, double width, double *distance);

/* Likewise. The truth becomes the distance. */
treatment fast_march;

#endif
