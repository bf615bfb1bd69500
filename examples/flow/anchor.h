/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The first half of reinitialisation: distances at the interface nodes. */
#ifndef FLOW_ANCHOR_H
#define FLOW_ANCHOR_H

#include "band.h"

/* Sets phi at the interface nodes to their signed distance from its zero
 * contour, without moving that contour. Ghosts must be filled, and stay so. */
void anchor_interface(const Grid *grid, Nodes interface, double *phi);

#endif
