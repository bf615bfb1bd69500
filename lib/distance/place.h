/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The model's fit, at the scales that suit placing an interface rather than differentiating it. */
#ifndef KG_DISTANCE_PLACE_H
#define KG_DISTANCE_PLACE_H

#include "model/fit.h"

/* The sheet of the window's node. False where phi is flat, or the fit fails. */
bool kg_place_sheet(const kg_window *w, kg_fit *fit);

/* The fit, on that sheet's nodes, of another block of values. Those that are not finite are left
 * out, and if that is all of them the polynomial is NaN. */
kg_polynomial kg_place_values(const kg_window *w, const double *values);

#endif
