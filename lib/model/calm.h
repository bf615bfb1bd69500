/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_CALM_H
#define KG_MODEL_CALM_H

#include "fit.h"
#include "seed.h"

/* Fits the trace of the likelier sheet. Returns from 0 to 1 whether that will do; with 0 the fit
 * may not be set. */
double kg_calm_fit(const kg_window *w, const kg_seed *seed, kg_fit *fit);

#endif
