/* SPDX-License-Identifier: GPL-3.0-or-later */
/* An array of floating-point numbers in a .npy or raw file. The file is mapped,
 * not read, so its size is checked before anything is allocated, and one frame
 * of a huge file costs only that frame. */
#ifndef FIELD_CURVATURE_ARRAY_H
#define FIELD_CURVATURE_ARRAY_H

#include <stdbool.h>
#include <stddef.h>

enum { MAX_RANK = 4 }; /* t, z, y and x */

typedef struct {
    int rank;
    size_t length[MAX_RANK];
    bool fortran_order; /* the first axis is the fastest, not the last */
} array_shape;

typedef struct {
    const char *path;
    unsigned char *bytes; /* the whole file, read only */
    size_t file_size;
    size_t start; /* the byte of the first element */
    size_t width; /* bytes in an element */
    bool big_endian;
    array_shape shape;
} stored_array;

/* Maps a file, for npy_read_header() or raw_describe() to describe. Here and
 * there, false means that the cause has been reported. */
bool array_open(stored_array *array, const char *path);
void array_close(stored_array *array);

bool array_starts_with(const stored_array *array, const char *magic);
bool machine_is_big_endian(void);

/* Whether elements of this many bytes can be read. */
bool array_width_is_known(size_t width);

/* The bytes that the elements take; a double, as a shape may claim any number. */
double array_data_size(const stored_array *array);

/* Elements from one index of an axis to the next. */
size_t shape_stride(const array_shape *shape, int axis);

/* As Python writes it: "(3, 4)". */
typedef struct {
    char text[24 * MAX_RANK];
} shape_text;
shape_text shape_in_words(const array_shape *shape);

double array_element(const stored_array *array, size_t index);

#endif
