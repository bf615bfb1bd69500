/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_CORNER_H
#define KG_MODEL_CORNER_H

#include "window.h"

/* From 0 to 1: how surely the interface has a corner near the window's node, or a film thinner
 * than the merge gap. Such a film has a neck in the contour of phi = rim. */
double kg_corner_nearby(const kg_window *w, double *rim);

#endif
