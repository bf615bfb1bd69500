/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Node values on a uniform 2D or 3D grid as a binary legacy VTK file (.vtk),
 * which ParaView and meshio open. Write errors show when the stream is closed. */
#ifndef COMMON_VTK_H
#define COMMON_VTK_H

#include "grid.h"

#include <stdio.h>

typedef enum { VTK_FLOAT32, VTK_FLOAT64 } vtk_precision;

typedef struct {
    FILE *stream;
    uniform_grid grid;
    vtk_precision precision;
} vtk_writer;

/* Writes the header. Any number of arrays may follow, named without spaces. */
vtk_writer vtk_begin(FILE *stream, const uniform_grid *grid, vtk_precision precision);

/* The array that a viewer shows first. Write one: by default VTK's reader skips any more. */
void vtk_scalars(const vtk_writer *vtk, const char *name, const double *values);

/* A further array of one value for each node. */
void vtk_field(const vtk_writer *vtk, const char *name, const double *values);

/* A vector from one array for each component; z may be null. */
void vtk_vectors(const vtk_writer *vtk, const char *name, const double *x, const double *y,
                 const double *z);

/* The name of file `index` of a time series: STEM-0000.vtk and so on. */
void vtk_series_name(char *name, size_t size, const char *stem, size_t index);

/* Writes the list that gives ParaView the times of a series; name it STEM.vtk.series.
 * If `times` is null, they are 0, 1, 2 and so on. */
void vtk_series(FILE *stream, const char *stem, const double *times, size_t count);

#endif
