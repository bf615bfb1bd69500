/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The windows must be padded. */
#ifndef KG_MODEL_CONTOUR_H
#define KG_MODEL_CONTOUR_H

#include "corner.h"
#include "geometry.h"
#include "window.h"

/* The geometry of the contour of phi = corner.rim: of its parallel through the window's node, or
 * else of the contour itself there. Returns the distance in nodes to the nearest crossing along an
 * axis; if that is Inf, as it is when there is none within two nodes, `out` is not set. */
double kg_contour_at_node(const kg_window *w, kg_corner corner, bool parallel, kg_geometry *out);

/* The contour's geometry where it crosses the edge from the window's node to
 * the next along an axis. */
kg_geometry kg_contour_at_crossing(const kg_window *w, int axis, double cusp);

/* Where it crosses the edge from offset u to u + 1 along an axis, in [0, 1]. */
double kg_contour_crossing(const kg_window *w, int axis, int u);

#endif
