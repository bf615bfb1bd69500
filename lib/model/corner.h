/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_CORNER_H
#define KG_MODEL_CORNER_H

#include "window.h"

/* From 0 to 1: how surely the interface has a true corner near the window's
 * node. */
double kg_corner_nearby(const kg_window *w);

#endif
