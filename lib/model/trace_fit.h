/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_TRACE_FIT_H
#define KG_MODEL_TRACE_FIT_H

#include "fit.h"

/* What speaks for or against a fit to a trace, besides its residuals. */
typedef struct {
    double cover;  /* the share of its full weight that it has */
    double shape;  /* how much the curvature varies near the node */
    double stray2; /* the square of its greatest residuals */
} kg_support;

/* With fewer layers, a trace is no wider than the narrow fit to phi. */
static inline bool trace_has_room(const kg_window *w)
{
    return 2 * w->radius > block_of(w->dim, true).radius;
}

/* Fits the interface of the sheet with this gradient at the node. The polynomial is a quadratic.
 * Few crossings leave no residuals, so noise that is known otherwise may be given. */
kg_support kg_trace_fit(const kg_window *w, const double gradient[3], double least_noise,
                        kg_fit *fit);

#endif
