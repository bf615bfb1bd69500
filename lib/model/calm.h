/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_CALM_H
#define KG_MODEL_CALM_H

#include "fit.h"

/* Fits the window as one sheet, by fixed filters. Returns from 0 to 1 whether that will do;
 * with 0 the fit is not set. */
double kg_calm_fit(const kg_window *w, kg_fit *fit);

#endif
