/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_DIRECTION_H
#define KG_PAPER_DIRECTION_H

#include "paper/quality.h"

typedef struct {
    kg_offset side;    /* as kg_difference() takes it */
    bool undetermined; /* the paper's table gave no answer, so the gradient decided */
} kg_direction;

/* The direction function D at the window's node. It reads two nodes each way. */
kg_direction kg_direction_at(const kg_window *w, double eta);

#endif
