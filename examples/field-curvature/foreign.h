/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Formats that this program does not read, and must not take for raw numbers. */
#ifndef FIELD_CURVATURE_FOREIGN_H
#define FIELD_CURVATURE_FOREIGN_H

#include "array.h"

/* If the open file has such a format, names it and what reads it, and gives true.
 * Any bytes may start a number, so slight signs count only if it does not fit as raw. */
bool foreign_reported(const stored_array *array, bool fits_as_raw);

#endif
