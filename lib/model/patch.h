/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_PATCH_H
#define KG_MODEL_PATCH_H

#include "block.h"
#include "window.h"

/* A window's block, ready to be split into sheets. */
typedef struct {
    const kg_window *window;
    double slope;                    /* about |grad phi| at the node */
    double value[BLOCK_SIZE_MAX];    /* phi / slope: about a distance, in cell units */
    double calmness[BLOCK_SIZE_MAX]; /* 1 clear of kinks and missing values, 0 next to one */
    kg_node_set calm;                /* the nodes where that is not 0 */
    double noise; /* from 0 to 1: whether phi is too noisy to have sheets at all */
} kg_patch;

/* False if phi is flat at the node. The window must be padded. */
bool kg_patch_of(const kg_window *w, kg_patch *patch);

/* The calm nodes that are joined to a calm seed by grid edges. They all lie on one sheet. */
void kg_patch_core(const kg_patch *patch, int seed, kg_node_set *core);

#endif
