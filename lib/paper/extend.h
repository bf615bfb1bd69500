/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_EXTEND_H
#define KG_PAPER_EXTEND_H

#include "paper/spline.h"

/* Adds points on an arc beyond each end that was cut close to the window's node. */
void kg_extend_points(kg_points *points);

#endif
