/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What a patch can say besides where the interface is. The window is that of its node. */
#ifndef KG_DISTANCE_CARGO_H
#define KG_DISTANCE_CARGO_H

#include "array.h"
#include "patch.h"

/* The host's values, fitted to the nodes of the patch's sheet alone. NaN if it has none. */
kg_polynomial kg_values_on_patch(const kg_field *field, const kg_window *w, const kg_patch *patch,
                                 const kg_input *values);

/* The geometry at a point of the interface, given relative to a node in its window's units. */
kg_result kg_result_on_patch(const kg_field *field, const kg_window *w, const int node[3],
                             const double x[3]);

#endif
