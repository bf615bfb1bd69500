/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_SAMPLE_H
#define KG_MODEL_SAMPLE_H

#include "block.h"

/* Which nodes a fit should believe. */
typedef struct {
    int radius;   /* of the block; more than BLOCK_RADIUS only in 2D */
    double decay; /* a node r steps away has this weight to the power r^2 */
    double peak;  /* a further factor for each of the node's own layers that it lies in */
    double turn2; /* the square of how far its gradient may be from the sheet's, over the slope */
} kg_scale;

/* A block's values, and their weights in the fit of one sheet. */
typedef struct {
    kg_scale scale;
    bool plain; /* the values are not phi's, and are fitted as they are */
    double per_slope;
    double normal[3];
    double value[BLOCK_SIZE_MAX]; /* (phi - the node's) / slope; 0 if missing */
    double weight[BLOCK_SIZE_MAX];
} kg_sample;

/* For the sheet with this gradient at the node, which has at least the share `sure` of its full
 * weight. */
void kg_sample_of(const kg_window *w, const double gradient[3], kg_scale scale, double sure,
                  kg_sample *sample);

/* Moves the weights, by a share, to the nodes that a fit predicted within a gate.
 * The radius must be BLOCK_RADIUS. */
void kg_sample_admit(const kg_window *w, const double *residual, double gate, double share,
                     kg_sample *sample);

/* The share of its full weight that a sample has. The radius must be BLOCK_RADIUS. */
double kg_sample_share(const kg_window *w, const kg_sample *sample);

#endif
