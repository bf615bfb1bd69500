/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The connected regions on each side of the interface. */
#ifndef FLOW_REGIONS_H
#define FLOW_REGIONS_H

#include "flow.h"

typedef struct {
    int inside, outside; /* how many there are */
    double *label;       /* a number from 1 for each, at every node and ghost; to be freed */
} Regions;

/* Nodes are connected along edges that no film cuts, also across periodic sides. */
Regions find_regions(const Flow *flow);

#endif
