/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_SMOOTH_H
#define KG_MODEL_SMOOTH_H

#include "sheet.h"
#include "stencil.h"
#include "window.h"

/* The stencil's answer at a window's node, and how far it is to be believed. */
typedef struct {
    kg_geometry geometry;
    double doubt;        /* from 0 to 1, for the curvature */
    double normal_doubt; /* no greater, for the normal */
    kg_stencil stencil;
} kg_smooth;

/* The window must be padded. */
kg_smooth kg_smooth_of(const kg_window *w);

/* A tight curve brings its own centre of curvature into the star. phi is rough
 * there, but a fit, which is wider, does worse than the stencil. Given the
 * fitted sheet, this says from 0 to 1 whether that is so. */
double kg_smooth_cone(const kg_smooth *smooth, const kg_sheet *sheet);

#endif
