/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_CORNER_H
#define KG_MODEL_CORNER_H

#include "window.h"

typedef struct {
    double sure; /* from 0 to 1: the interface has a corner, or a film thinner than the merge gap */
    double cusp; /* from 0 to 1: it is not taken for the tip of a small body */
    double rim;  /* the level of phi at which such a film has a neck */
} kg_corner;

/* Near the window's node. */
kg_corner kg_corner_nearby(const kg_window *w);

#endif
