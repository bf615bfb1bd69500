/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The user's file as frames on a grid: which of the array's axes is x, y, z and
 * the frame t. Frames are handed out packed, with x fastest. */
#ifndef FIELD_CURVATURE_INPUT_H
#define FIELD_CURVATURE_INPUT_H

#include "array.h"
#include "settings.h"

#include "common/grid.h"

typedef struct {
    stored_array array;
    char axes[MAX_RANK + 1]; /* a letter for each of the array's axes */
    uniform_grid grid;       /* of one frame */
    int dimensions;
    size_t first_frame, frames; /* those to be done */
    bool is_series;             /* the results have a t axis */
} input;

/* Opens the file and checks it against the settings; reports what is wrong.
 * Call input_close() whatever the outcome. */
bool input_open(input *in, const settings *s);
void input_close(input *in);

/* Prints how the file is understood. */
void input_describe(const input *in, const settings *s);

void input_read_frame(const input *in, size_t frame, double *phi);

/* The shape of an array of results with the input's axes, in an order that
 * keeps each frame together. */
array_shape input_result_shape(const input *in);

/* A frame's grid with its axes in that array's order, the fastest first. */
uniform_grid input_result_order(const input *in);

#endif
