/* SPDX-License-Identifier: GPL-3.0-or-later */
/* NumPy's .npy format, versions 1.0 to 3.0, for floating-point arrays. */
#ifndef FIELD_CURVATURE_NPY_H
#define FIELD_CURVATURE_NPY_H

#include "array.h"

#include <stdio.h>

#define NPY_MAGIC "\x93NUMPY"

/* Describes an open file that starts with NPY_MAGIC, and checks its size. */
bool npy_read_header(stored_array *array);

/* Writes the header for an array of this machine's doubles. */
void npy_write_header(FILE *stream, const array_shape *shape);

#endif
