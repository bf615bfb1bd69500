/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The default method. Its windows must be padded. */
#ifndef KG_MODEL_METHOD_H
#define KG_MODEL_METHOD_H

#include "geometry.h"
#include "stencil.h"

/* Normal and curvature at the window's node. Fails with KG_ERROR_NOT_FINITE if
 * too many values around it are missing. */
kg_status kg_model_geometry(const kg_window *w, kg_geometry *out);

/* The same, if stencil_fails() is known to hold there. */
kg_status kg_model_beyond_stencil(const kg_window *w, kg_geometry *out);

/* The same where the interface crosses the edge from the node of end[0] to that
 * of end[1], which is the next along the axis. */
kg_geometry kg_model_crossing(const kg_window end[2], int axis);

/* The same where phi is smooth at four nodes in line, with the crossing between the middle two: the
 * root of the cubic through their values, and their geometry interpolated to it. */
kg_geometry kg_stencil_crossing(const double v[4], const kg_stencil at[4]);

/* The same at a point of the interface within a cell or so of the node, in cell units. */
kg_geometry kg_model_on_interface(const kg_window *w, const double x[3]);

#endif
