/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A sweep: one quantity at all the interface nodes of a box. */
#ifndef KG_HOST_SWEEP_H
#define KG_HOST_SWEEP_H

#include "field.h"

typedef enum { QUANTITY_CURVATURE, QUANTITY_NORMAL } kg_quantity;

typedef struct {
    const kg_field *field;
    kg_quantity quantity;
    int first[3], last[3]; /* positions, both included */
    double *f64;           /* the output at `first`: one of these two is null */
    float *f32;
    ptrdiff_t stride[3];
    ptrdiff_t component_stride;
} kg_sweep;

/* Returns KG_ERROR_NOT_FINITE if any node failed. The box is not empty. */
kg_status kg_sweep_run(const kg_sweep *sweep);

#endif
