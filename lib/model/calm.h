/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_CALM_H
#define KG_MODEL_CALM_H

#include "seed.h"
#include "trace_fit.h"

typedef struct {
    double share; /* from 0 to 1 whether the fit will do */
    double clear; /* from 0 to 1 whether the window is known to have no kink */
    double rough; /* for any other fit to a trace in the window */
} kg_calm;

/* Fits the trace of the likelier sheet. With a share of 0, the fit and its support may be left as
 * they were. */
kg_calm kg_calm_fit(const kg_window *w, const kg_seed *seed, kg_fit *fit, kg_support *support);

#endif
