/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_DISTANCE_EXTENT_H
#define KG_DISTANCE_EXTENT_H

#include "patch.h"

/* Sets how far a patch reaches, given all else about it and its node's window. False if phi shows
 * that not even its foot is on the interface. */
bool kg_set_extent(const kg_field *field, const kg_window *w, kg_patch *patch);

#endif
