/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_SAMPLE_H
#define KG_MODEL_SAMPLE_H

#include "block.h"

/* A block's values, and their weights in the fit of one sheet. */
typedef struct {
    _Alignas(32) double value[BLOCK_SIZE_MAX]; /* (phi - the node's) / slope; 0 if missing */
    double weight[BLOCK_SIZE_MAX];
    double full; /* the sum of the weights, were no node left out */
    double per_slope;
    double normal[3];
    bool large; /* the block */
    bool plain; /* the values are not phi's, and are fitted as they are */
} kg_sample;

/* For the sheet with this gradient at the node, which has at least the share `sure` of its full
 * weight. */
void kg_sample_of(const kg_window *w, const double gradient[3], kg_scale scale, double sure,
                  kg_sample *sample);

/* Gives the weight to the nodes that a fit predicted within a gate. The scale is that fit's. */
void kg_sample_admit(const kg_window *w, const double *residual, double gate, kg_scale scale,
                     kg_sample *sample);

#endif
