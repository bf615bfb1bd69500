/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_AUTO_SMOOTH_H
#define KG_AUTO_SMOOTH_H

#include "geometry.h"
#include "window.h"

/* The stencil's answer at a window's node, and how far it is to be believed. */
typedef struct {
    kg_geometry geometry;
    double doubt;        /* from 0 to 1, for the curvature */
    double normal_doubt; /* no greater, for the normal */
} kg_smooth;

/* The window must be padded. */
kg_smooth kg_smooth_of(const kg_window *w);

#endif
