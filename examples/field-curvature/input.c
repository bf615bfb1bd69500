/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Giving the array's axes their meaning, and checking the options that depend on it. */
#include "input.h"

#include "npy.h"
#include "raw.h"

#include "common/report.h"

#include <limits.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { LEAST_NODES = 3 };

/* The array's axis that has this letter, or -1. */
static int axis_named(const input *in, char letter)
{
    const char *place = strchr(in->axes, letter);
    return place ? (int)(place - in->axes) : -1;
}

/* Both are 1 for an axis that the array does not have. */
static size_t length_of(const input *in, char letter)
{
    const int axis = axis_named(in, letter);
    return axis < 0 ? 1 : in->array.shape.length[axis];
}

static size_t stride_of(const input *in, char letter)
{
    const int axis = axis_named(in, letter);
    return axis < 0 ? 1 : shape_stride(&in->array.shape, axis);
}

static bool describe_array(stored_array *array, const settings *s)
{
    if (!array_starts_with(array, NPY_MAGIC))
        return raw_describe(array, s);
    if (s->size_count || s->width || s->big_endian)
        return FAIL("%s is a .npy file, which describes itself; --size, --type and --big-endian "
                    "are for raw files",
                    array->path);
    return npy_read_header(array);
}

static bool name_axes(input *in, const settings *s)
{
    const int rank = in->array.shape.rank;
    const shape_text shape = shape_in_words(&in->array.shape);
    if (settings_want_frames(s) && rank == 2)
        return FAIL("%s has shape %s: it is one 2D field, not a stack of frames", s->input,
                    shape.text);
    const char *usual = settings_want_frames(s) && rank == 3 ? "tyx" : &"tzyx"[MAX_RANK - rank];
    const char *axes = s->axes ? s->axes : usual;
    if (strlen(axes) != (size_t)rank)
        return FAIL("--axes %s: %s has shape %s, which needs %d letters", axes, s->input,
                    shape.text, rank);
    snprintf(in->axes, sizeof in->axes, "%s", axes);

    const int t = axis_named(in, 't');
    in->dimensions = axis_named(in, 'z') < 0 ? 2 : 3;
    if (axis_named(in, 'x') < 0 || axis_named(in, 'y') < 0 || in->dimensions + (t >= 0) != rank)
        return FAIL("--axes %s: give x and y, and perhaps z and t, once each", axes);
    if (t > 0 && t < rank - 1)
        return FAIL("--axes %s: t must be the first axis or the last", axes);
    if (t < 0 && settings_want_frames(s))
        return FAIL("--axes %s has no t, which --stack and --frame need", axes);
    return true;
}

static bool choose_frames(input *in, const settings *s)
{
    const size_t stored = length_of(in, 't');
    if (stored == 0)
        return FAIL("%s holds no frames", s->input);
    if (s->frame != NOT_GIVEN && (size_t)s->frame >= stored)
        return FAIL("--frame %d: %s has frames 0 to %zu", s->frame, s->input, stored - 1);
    in->is_series = s->frame == NOT_GIVEN && axis_named(in, 't') >= 0;
    in->first_frame = s->frame == NOT_GIVEN ? 0 : (size_t)s->frame;
    in->frames = in->is_series ? stored : 1;
    return true;
}

static bool make_grid(input *in, const settings *s)
{
    if (s->spacing_count != 1 && s->spacing_count != in->dimensions)
        return FAIL("--spacing has %d numbers, but the field is %dD", s->spacing_count,
                    in->dimensions);
    ptrdiff_t stride = 1;
    for (int axis = 0; axis < 3; axis++) {
        const size_t length = length_of(in, grid_axis_name(axis));
        if (axis < in->dimensions && (length < LEAST_NODES || length > INT_MAX))
            return FAIL("%s, read as a[%s], has %zu node%s along %c; from %d to %d are needed%s",
                        s->input, in->axes, length, length == 1 ? "" : "s", grid_axis_name(axis),
                        LEAST_NODES, INT_MAX,
                        in->dimensions == 3 ? " (for 2D frames see --stack and --axes)" : "");
        in->grid.size[axis] = (int)length;
        in->grid.spacing[axis] = s->spacing[axis < s->spacing_count ? axis : 0];
        if (isinf(in->grid.size[axis] * in->grid.spacing[axis]))
            return FAIL("--spacing %g is so large that positions overflow", in->grid.spacing[axis]);
    }
    for (int axis = 0; axis < 3; axis++) { /* no overflow: the file holds this many elements */
        in->grid.stride[axis] = stride;
        stride *= in->grid.size[axis];
    }
    return true;
}

static bool check_slice(const input *in, const settings *s)
{
    if (s->slice_count && (in->dimensions != 3 || s->slice_count != 3))
        return FAIL("--slice needs a 3D field and three indices, I,J,K");
    for (int axis = 0; axis < s->slice_count; axis++)
        if (s->slice[axis] >= in->grid.size[axis])
            return FAIL("--slice: %d is outside the field, whose %c index runs from 0 to %d",
                        s->slice[axis], grid_axis_name(axis), in->grid.size[axis] - 1);
    return true;
}

bool input_open(input *in, const settings *s)
{
    *in = (input){.dimensions = 0};
    return array_open(&in->array, s->input) && describe_array(&in->array, s) && name_axes(in, s) &&
           choose_frames(in, s) && make_grid(in, s) && check_slice(in, s);
}

void input_close(input *in)
{
    array_close(&in->array);
}

void input_describe(const input *in, const settings *s)
{
    printf("%s: float%zu, shape %s, read as a[", s->input, 8 * in->array.width,
           shape_in_words(&in->array.shape).text);
    for (const char *letter = in->axes; *letter; letter++)
        printf("%c%s", *letter, letter[1] ? ", " : "]\n");

    const bool stacked = axis_named(in, 't') >= 0;
    if (in->is_series)
        printf("%zu frame%s, each a", in->frames, in->frames == 1 ? "" : "s");
    else if (stacked)
        printf("Frame %zu of 0 to %zu, a", in->first_frame, length_of(in, 't') - 1);
    else
        printf("One");
    printf(" %dD field, %s inside:", in->dimensions, s->positive_inside ? "positive" : "negative");
    for (int axis = 0; axis < in->dimensions; axis++)
        printf("%s n%c = %d, d%c = %g", axis ? ";" : "", grid_axis_name(axis), in->grid.size[axis],
               grid_axis_name(axis), in->grid.spacing[axis]);
    putchar('\n');
    if (in->dimensions == 3 && !stacked && !s->axes && !s->size_count)
        puts("(If this is a stack of 2D frames, give --stack or --frame N.)");
}

void input_read_frame(const input *in, size_t frame, double *phi)
{
    const size_t stride[3] = {stride_of(in, 'x'), stride_of(in, 'y'), stride_of(in, 'z')};
    const size_t first = frame * stride_of(in, 't');
    for (size_t k = 0; k < (size_t)in->grid.size[2]; k++)
        for (size_t j = 0; j < (size_t)in->grid.size[1]; j++)
            for (size_t i = 0; i < (size_t)in->grid.size[0]; i++)
                *phi++ = array_element(&in->array,
                                       first + i * stride[0] + j * stride[1] + k * stride[2]);
}

static bool results_in_fortran_order(const input *in)
{
    return in->is_series ? axis_named(in, 't') > 0 : in->array.shape.fortran_order;
}

array_shape input_result_shape(const input *in)
{
    array_shape shape = {.fortran_order = results_in_fortran_order(in)};
    for (const char *letter = in->axes; *letter; letter++)
        if (*letter != 't' || in->is_series)
            shape.length[shape.rank++] = length_of(in, *letter);
    return shape;
}

uniform_grid input_result_order(const input *in)
{
    const int rank = in->array.shape.rank;
    uniform_grid order = {.size = {1, 1, 1}};
    int placed = 0;
    for (int n = 0; n < rank; n++) {
        const char letter = in->axes[results_in_fortran_order(in) ? n : rank - 1 - n];
        if (letter != 't') {
            order.size[placed] = in->grid.size[letter - 'x'];
            order.stride[placed++] = in->grid.stride[letter - 'x'];
        }
    }
    return order;
}
