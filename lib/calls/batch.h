/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Answering for many nodes: a job is cut into pieces, threads share the pieces,
 * and each thread answers for its nodes a batch at a time. */
#ifndef KG_CALLS_BATCH_H
#define KG_CALLS_BATCH_H

#include "field/star.h"

typedef struct {
    const kg_field *field;
    kg_quantity quantity;
    double *f64; /* the output: one of these three is set */
    float *f32;
    kg_result *results;
    ptrdiff_t component_stride;

    /* A box: positions, both included, and the output's strides from `first`. */
    int first[3], last[3];
    ptrdiff_t stride[3];

    /* Or a list. */
    const int *nodes;
    size_t count;
} kg_job;

/* Enough to fill the vectors several times, and to stay in the first cache. */
enum { BATCH_SIZE = 32 };

typedef struct {
    const kg_job *job;
    bool failed;
    int count;
    int position[BATCH_SIZE][3];
    ptrdiff_t target[BATCH_SIZE]; /* in the output */
} kg_batch;

/* Answers for the nodes in the batch, and empties it. */
void kg_batch_flush(kg_batch *batch);

KG_INLINE void batch_take(kg_batch *batch, const int position[3], ptrdiff_t target)
{
    const int n = batch->count++;
    KG_UNROLL
    for (int a = 0; a < 3; a++)
        batch->position[n][a] = position[a];
    batch->target[n] = target;
    if (batch->job->f64)
        KG_PREFETCH(batch->job->f64 + target);
    if (n + 1 == BATCH_SIZE)
        kg_batch_flush(batch);
}

/* Adds the nodes of one piece of the batch's job. */
typedef void kg_piece(kg_batch *batch, size_t piece);

/* Returns KG_ERROR_NOT_FINITE if any node failed. */
kg_status kg_job_run(const kg_job *job, size_t pieces, kg_piece *add_piece);

#endif
