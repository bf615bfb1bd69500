/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The host's other arrays, of either precision, and boxes of nodes. */
#ifndef KG_DISTANCE_ARRAY_H
#define KG_DISTANCE_ARRAY_H

#include "field/field.h"

/* Positions, both included. */
typedef struct {
    int first[3], last[3];
} kg_box;

static inline int box_extent(const kg_box *box, int axis)
{
    return box->last[axis] - box->first[axis] + 1;
}

static inline kg_box box_of_node(const int node[3])
{
    return (kg_box){{node[0], node[1], node[2]}, {node[0], node[1], node[2]}};
}

/* The offsets from a node up to a radius, on each of the dim axes. */
static inline kg_box box_of_offsets(int dim, int radius)
{
    const int depth = dim == 3 ? radius : 0;
    return (kg_box){{-radius, -radius, -depth}, {radius, radius, depth}};
}

/* Moves to a box's next node, axis 0 fastest. False after the last. */
static inline bool box_next(const kg_box *box, int node[3])
{
    for (int a = 0; a < 3; a++) {
        if (node[a]++ < box->last[a])
            return true;
        node[a] = box->first[a];
    }
    return false;
}

/* An array with phi's layout. One of the two pointers is null. */
typedef struct {
    const double *f64;
    const float *f32;
} kg_input;

static inline double input_at(const kg_input *input, ptrdiff_t offset)
{
    return input->f64 ? input->f64[offset] : input->f32[offset];
}

/* The entries of a box, from that of its first node. One of the two pointers is null. */
typedef struct {
    double *f64;
    float *f32;
    kg_box box;
    ptrdiff_t stride[3];
} kg_output;

static inline ptrdiff_t output_offset(const kg_output *out, const int node[3])
{
    return (node[0] - out->box.first[0]) * out->stride[0] +
           (node[1] - out->box.first[1]) * out->stride[1] +
           (node[2] - out->box.first[2]) * out->stride[2];
}

/* True if any element of the one shares a byte with any of the other. Arrays that are
 * interleaved, such as the members of an array of structures, do not. */
bool kg_arrays_overlap(const kg_field *field, const kg_input *input, const kg_output *output);

#endif
