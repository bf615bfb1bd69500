/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_TAUT_H
#define KG_MODEL_TAUT_H

#include "fit.h"

/* Makes a fit to noisy values feel the shortest wrinkles, as far as the window is clear of kinks.
 */
void kg_tighten(const kg_window *w, double clear, kg_fit *fit);

#endif
