/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_DISTANCE_EXTENT_H
#define KG_DISTANCE_EXTENT_H

#include "patch.h"

/* How many cells a patch reaches from its foot, given all else about it and its node's window. */
double kg_patch_extent(const kg_field *field, const kg_window *w, const kg_patch *patch);

#endif
