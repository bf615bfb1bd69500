/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_FIELD_PLATEAU_H
#define KG_FIELD_PLATEAU_H

#include "window.h"

/* Makes NaN of the constants that a narrow band is cut off with. If the node itself has one, it
 * only sets `beyond_band`. The window must be padded. */
void kg_drop_plateaus(kg_window *w);

#endif
