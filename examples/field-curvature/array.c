/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Mapping a file, and decoding its elements. */
#define _POSIX_C_SOURCE 200809L
#include "array.h"

#include "common/report.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

static bool map_file(stored_array *array, int descriptor)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0)
        return FAIL("cannot read %s: %s", array->path, strerror(errno));
    if (S_ISDIR(status.st_mode))
        return FAIL("%s is a folder, not a file", array->path);
    if (!S_ISREG(status.st_mode))
        return FAIL("%s is a pipe or a device; save the data to a file first", array->path);
    if (status.st_size == 0)
        return FAIL("%s is empty", array->path);
    array->file_size = (size_t)status.st_size;
    unsigned char *bytes = mmap(NULL, array->file_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    if (bytes == MAP_FAILED)
        return FAIL("cannot map %s: %s", array->path, strerror(errno));
    array->bytes = bytes;
    return true;
}

bool array_open(stored_array *array, const char *path)
{
    *array = (stored_array){.path = path};
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK); /* a pipe must not make it wait */
    if (descriptor < 0)
        return FAIL("cannot open %s: %s", path, strerror(errno));
    const bool mapped = map_file(array, descriptor);
    close(descriptor);
    return mapped;
}

void array_close(stored_array *array)
{
    if (array->bytes)
        munmap(array->bytes, array->file_size);
    array->bytes = NULL;
}

bool array_starts_with(const stored_array *array, const char *magic)
{
    return array->file_size >= strlen(magic) && memcmp(array->bytes, magic, strlen(magic)) == 0;
}

bool machine_is_big_endian(void)
{
    const uint16_t one = 1;
    return *(const unsigned char *)&one == 0;
}

bool array_width_is_known(size_t width)
{
    return width == 2 || width == 4 || width == 8 || width == sizeof(long double);
}

double array_data_size(const stored_array *array)
{
    double size = (double)array->width;
    for (int axis = 0; axis < array->shape.rank; axis++)
        size *= (double)array->shape.length[axis];
    return size;
}

size_t shape_stride(const array_shape *shape, int axis)
{
    size_t stride = 1;
    for (int other = 0; other < shape->rank; other++)
        if (shape->fortran_order ? other < axis : other > axis)
            stride *= shape->length[other];
    return stride;
}

shape_text shape_in_words(const array_shape *shape)
{
    shape_text words = {"()"};
    size_t used = 1;
    for (int axis = 0; axis < shape->rank; axis++) {
        const char *after = axis + 1 < shape->rank ? ", " : axis == 0 ? ",)" : ")";
        used += (size_t)snprintf(words.text + used, sizeof words.text - used, "%zu%s",
                                 shape->length[axis], after);
    }
    return words;
}

/* IEEE 754 binary16: a sign, five bits of exponent and ten of fraction. */
static double from_half(uint16_t bits)
{
    const int exponent = bits >> 10 & 0x1f;
    const int fraction = bits & 0x3ff;
    double magnitude = ldexp(fraction + 0x400, exponent - 25);
    if (exponent == 0)
        magnitude = ldexp(fraction, -24);
    else if (exponent == 0x1f)
        magnitude = fraction ? NAN : INFINITY;
    return bits & 0x8000 ? -magnitude : magnitude;
}

double array_element(const stored_array *array, size_t index)
{
    union {
        unsigned char bytes[sizeof(long double)];
        uint16_t half;
        float single;
        double full;
        long double extended; /* as in NumPy, whatever this machine means by it */
    } element = {{0}};
    const size_t width = array->width;
    const unsigned char *stored = array->bytes + array->start + index * width;
    const bool swap = array->big_endian != machine_is_big_endian();
    for (size_t n = 0; n < width; n++)
        element.bytes[n] = stored[swap ? width - 1 - n : n];
    switch (width) {
    case sizeof element.half:
        return from_half(element.half);
    case sizeof element.single:
        return element.single;
    case sizeof element.full:
        return element.full;
    default:
        return (double)element.extended;
    }
}
