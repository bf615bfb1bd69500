/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_CENTRAL_H
#define KG_CENTRAL_H

#include "geometry.h"
#include "window.h"

/* The standard second-order stencil at the window's node, in 2D or 3D. Where an
 * axis neighbour is missing, as on an open boundary, it moves one node inwards.
 * Fails with KG_ERROR_NOT_FINITE if it still needs a missing value. */
kg_status kg_central_geometry(const kg_window *w, kg_geometry *out);

#endif
