/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Describing a raw file, with a hint at the likely cause when its size is wrong. */
#include "raw.h"

#include "foreign.h"

#include "common/report.h"

#include <math.h>

static bool refuse_size(const stored_array *array, bool stack)
{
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
    const bool described = s->size_count >= 2 && s->width != 0;
    if (foreign_reported(array, described && !s->axes))
        return false;
    if (!described)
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
        return !foreign_reported(array, false) && refuse_size(array, first);
    if (first)
        array->shape.length[0] = (size_t)frames;
    return true;
}
