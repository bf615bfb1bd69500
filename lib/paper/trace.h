/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_TRACE_H
#define KG_PAPER_TRACE_H

#include "paper/locate.h"
#include "paper/spline.h"

/* Up to `wanted` points of the interface through an edge, in order and more
 * than mu apart. A closed contour too small for three becomes one, its centre. */
void kg_trace(const kg_window *w, kg_edge start, double mu, int wanted, kg_points *out);

#endif
