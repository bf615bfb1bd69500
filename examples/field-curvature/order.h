/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Whether the numbers of --size are in the right order, which the file's size cannot tell. */
#ifndef FIELD_CURVATURE_ORDER_H
#define FIELD_CURVATURE_ORDER_H

#include "input.h"

/* For a raw file: refuses it if another order gives a far smoother field, and warns if that is
 * somewhat smoother. */
bool order_check(const input *in);

#endif
