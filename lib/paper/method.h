/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_METHOD_H
#define KG_PAPER_METHOD_H

#include "geometry.h"
#include "window.h"

typedef struct {
    double eta; /* a node is at a kink if its quality exceeds this */
    double mu;  /* the least distance between interface points, in cell units */
    int points; /* how many interface points carry the spline */
} kg_paper_settings;

#define KG_PAPER_DEFAULTS ((kg_paper_settings){.eta = 0.1, .mu = 0.3, .points = 7})

/* True if the standard stencil is safe at the node of a 2D window; `out` is then
 * what kg_paper_geometry() gives. A window of radius 2 is enough to tell. */
bool kg_paper_smooth_geometry(const kg_window *w, const kg_paper_settings *settings,
                              kg_geometry *out);

/* Normal and curvature at the node of a 2D window, by the paper's method. */
kg_status kg_paper_geometry(const kg_window *w, const kg_paper_settings *settings,
                            kg_geometry *out);

/* The same normal alone, which is much cheaper. */
kg_status kg_paper_normal(const kg_window *w, const kg_paper_settings *settings, double normal[3]);

#endif
