/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Files of bare numbers, which only the command line describes. */
#ifndef FIELD_CURVATURE_RAW_H
#define FIELD_CURVATURE_RAW_H

#include "array.h"
#include "settings.h"

/* Describes an open file as a C-order array [t][z][y][x], with t only if frames
 * are wanted and z only in 3D, and checks its size. */
bool raw_describe(stored_array *array, const settings *s);

#endif
