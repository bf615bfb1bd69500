/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_ERROR_H
#define KG_MODEL_ERROR_H

#include "fit.h"

/* The size of the curvature's gradient along the sheet. */
double kg_variation(int dim, const kg_fit *fit);

/* A fit with few nodes to spare passes near them all, however wrong it is. This adds the noise that
 * would cause its bias, and the error that goes with it. */
void kg_add_hidden_noise(int dim, kg_fit *fit);

/* The whole error of a fit to phi, which knows only what white noise would cause. `noise` is what
 * the first narrow fit left or hid, before any node was turned away. */
double kg_whole_error(int dim, const kg_fit *fit, double noise);

#endif
