/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The local model of the interface, which every query of the default method consults. */
#ifndef KG_MODEL_SHEET_H
#define KG_MODEL_SHEET_H

#include "corner.h"
#include "fit.h"

/* The smooth part of phi that a node lies on, continued past the kinks. */
typedef struct {
    kg_fit fit;
    double share;  /* the chance that the node is on this sheet and not on a rival */
    double traced; /* the share in it of the fit to the trace, which is only a quadratic */
    double doubt;  /* from 0 to 1: there is a corner nearby, or detail that no fit describes */
} kg_sheet;

/* Returns how many sheets there are: 2 for a node on a kink, and 0 where phi is flat.
 * Their shares sum to 1. At a sure corner they are wholly in doubt, and unless `at_corner` asks
 * for them a node beside the interface has none. `corner` is always set. The window must be padded.
 */
int kg_sheets_of(const kg_window *w, bool at_corner, kg_sheet sheets[2], kg_corner *corner);

#endif
