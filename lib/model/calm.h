/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_CALM_H
#define KG_MODEL_CALM_H

#include "seed.h"
#include "trace_fit.h"

/* Fits the trace of the likelier sheet. Returns from 0 to 1 whether that will do; with 0 the fit
 * and its support may be left as they were. */
double kg_calm_fit(const kg_window *w, const kg_seed *seed, kg_fit *fit, kg_support *support);

#endif
