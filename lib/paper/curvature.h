/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_PAPER_CURVATURE_H
#define KG_PAPER_CURVATURE_H

#include "paper/method.h"

/* The signed distance to the closest interface alone, as a window of radius 1.
 * False if no interface is in reach, or too little of one to give a direction. */
bool kg_local_level_set(const kg_window *w, const kg_paper_settings *settings, kg_window *local);

/* The standard stencil on the local level set; false if there is none. */
bool kg_local_geometry(const kg_window *w, const kg_paper_settings *settings, kg_geometry *out);

#endif
