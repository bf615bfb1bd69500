/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The model's fit, at the scales that suit placing an interface rather than differentiating it. */
#ifndef KG_DISTANCE_PLACE_H
#define KG_DISTANCE_PLACE_H

#include "model/fit.h"

/* The sheet of the window's node, and whether it is so clean that no other can be near. False
 * where phi is flat, or the fit fails. */
bool kg_place_sheet(const kg_window *w, kg_fit *fit, bool *clean);

#endif
