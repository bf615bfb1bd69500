/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Describing a raw file, with a hint at the likely cause when its size is wrong. */
#include "raw.h"

#include "common/report.h"

#include <math.h>

/* Formats that are often mistaken for what this program reads. */
static const struct {
    const char *magic, *name;
} containers[] = {{"PK\x03\x04", "a zip or .npz archive"},
                  {"\x89HDF\r\n", "an HDF5 file"},
                  {"\x1f\x8b\x08", "compressed with gzip"},
                  {"# vtk DataFile", "a VTK file"}};

/* A container's name, or null. Only a file that cannot be read as raw is asked
 * this, as any bytes may start a number. */
static const char *container_name(const stored_array *array)
{
    for (size_t n = 0; n < sizeof containers / sizeof *containers; n++)
        if (array_starts_with(array, containers[n].magic))
            return containers[n].name;
    return NULL;
}

static bool refuse_container(const stored_array *array)
{
    return FAIL("%s is %s; take phi out of it and write that with numpy.save()", array->path,
                container_name(array));
}

static bool refuse_size(const stored_array *array, bool stack)
{
    if (container_name(array))
        return refuse_container(array);
    const double expected = array_data_size(array);
    const double found = (double)array->file_size;
    report("%s has the wrong size: expected %s%.0f bytes for %.0f values of float%zu, found %zu",
           array->path, stack ? "a multiple of " : "", expected, expected / (double)array->width,
           8 * array->width, array->file_size);
    if (found == expected * (array->width == 4 ? 2 : 0.5))
        report("that size would fit --type float%d", array->width == 4 ? 64 : 32);
    if (fmod(found, expected) == 0)
        report("that is exactly %.0f frames: give --stack for all, or --frame N for one",
               found / expected);
    else if (found > expected && fmod(found, expected + 8) == 0)
        report("8 bytes too many may be Fortran's record marks: write with access='stream'");
    return false;
}

bool raw_describe(stored_array *array, const settings *s)
{
    if (s->size_count == 0 && container_name(array))
        return refuse_container(array);
    if (s->size_count < 2 || s->width == 0)
        return FAIL("%s is not a .npy file; to read it as raw binary numbers give "
                    "--size NXxNY[xNZ] and --type float32 or float64",
                    array->path);
    if (s->axes)
        return FAIL("--axes is for .npy files; in a raw file x varies fastest, then y, then z");

    array->width = (size_t)s->width;
    array->big_endian = s->big_endian;
    const int first = settings_want_frames(s); /* the first axis that is not t */
    array->shape = (array_shape){.rank = first + s->size_count, .length = {1}};
    for (int axis = 0; axis < s->size_count; axis++)
        array->shape.length[array->shape.rank - 1 - axis] = (size_t)s->size[axis];

    const double frames = (double)array->file_size / array_data_size(array);
    if (first ? frames != floor(frames) : frames != 1)
        return refuse_size(array, first);
    if (first)
        array->shape.length[0] = (size_t)frames;
    return true;
}
