/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_MODEL_TRACE_FIT_H
#define KG_MODEL_TRACE_FIT_H

#include "fit.h"
#include "trace.h"

/* What speaks for or against a fit to a trace, besides its residuals. */
typedef struct {
    double cover;  /* the share of its full weight that it has */
    double shape;  /* how much the curvature varies near the node */
    double gain;   /* the error that noise of 1 would cause */
    double stray2; /* the square of its greatest residuals */
    bool made;     /* false until there is a fit */
} kg_support;

/* Fits what kg_trace_of() finds. The polynomial is a quadratic. */
kg_support kg_trace_fit(const kg_window *w, const double gradient[3], double rough, kg_fit *fit);

#endif
