/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A batch's stars are laid side by side, so that the stencil runs on a vector
 * of nodes at once. The few that it does not settle are answered one by one. */
#include "batch.h"

#include "field/cube.h"
#include "query.h"
#include "team.h"
#include "traps.h"

#include <stdint.h>

typedef struct {
    double value[3][BATCH_SIZE]; /* the curvature, or the normal's components */
    int64_t settled[BATCH_SIZE], rough[BATCH_SIZE];
} answers;

KG_INLINE void apply_stencil(int dim, const kg_field *field, kg_quantity quantity,
                             const double *restrict stars, answers *restrict out)
{
    const double per_h[3] = {field->per_h[0], field->per_h[1], field->per_h[2]};
    const double unit = field->unit;
    KG_VECTOR
    for (int n = 0; n < BATCH_SIZE; n++) {
        const kg_stencil s = stencil_apply(dim == 3 ? 3 : 2, stars + n, BATCH_SIZE, per_h);
        out->settled[n] = star_settles(&s, quantity);
        out->rough[n] = star_fails(&s, quantity);
        out->value[0][n] = quantity == QUANTITY_NORMAL ? s.jet.gradient[0] : s.kappa / unit;
        out->value[1][n] = s.jet.gradient[1];
        out->value[2][n] = s.jet.gradient[2];
    }
}

KG_INLINE void try_stencil(int dim, const kg_batch *batch, answers *out)
{
    const kg_field *field = batch->job->field;
    _Alignas(64) double stars[STAR_SIZE_MAX * BATCH_SIZE];
    for (int n = 0; n < BATCH_SIZE; n++)
        star_read(dim, field, batch->position[n < batch->count ? n : 0], stars + n, BATCH_SIZE);
    if (batch->job->quantity == QUANTITY_NORMAL)
        apply_stencil(dim, field, QUANTITY_NORMAL, stars, out);
    else
        apply_stencil(dim, field, QUANTITY_CURVATURE, stars, out);
}

KG_SPECIALISE(try_stencil, (const kg_batch *batch, answers *out), (batch, out))

KG_INLINE void try_central(int dim, const kg_batch *restrict batch, answers *restrict out)
{
    const kg_field field = *batch->job->field;
    _Alignas(64) double cubes[CUBE_SIZE * BATCH_SIZE];
    for (int n = 0; n < BATCH_SIZE; n++)
        cube_read(dim, &field, batch->position[n < batch->count ? n : 0], cubes + n, BATCH_SIZE);
    const bool vector = batch->job->quantity == QUANTITY_NORMAL;
    double kappa[BATCH_SIZE];
    KG_VECTOR
    for (int n = 0; n < BATCH_SIZE; n++) {
        double normal[3];
        out->settled[n] = cube_settles(dim, cubes + n, BATCH_SIZE, field.h, &kappa[n], normal);
        KG_UNROLL
        for (int a = 0; a < dim; a++)
            out->value[a][n] = normal[a];
    }
    for (int n = 0; n < BATCH_SIZE && !vector; n++)
        out->value[0][n] = kappa[n] / field.unit;
}

KG_SPECIALISE(try_central, (const kg_batch *batch, answers *out), (batch, out))

static bool answer_alone(const kg_batch *batch, int n, answers *out)
{
    const kg_job *job = batch->job;
    kg_result result = {0};
    const bool vector = job->quantity == QUANTITY_NORMAL;
    const kg_status status =
        vector ? kg_query_normal(job->field, batch->position[n], out->rough[n], result.normal)
               : kg_query_result(job->field, batch->position[n], out->rough[n], &result);
    for (int a = 0; a < 3; a++)
        out->value[a][n] = vector ? result.normal[a] : result.kappa;
    return status == KG_OK;
}

static void flush_results(kg_batch *batch)
{
    for (int n = 0; n < batch->count; n++) {
        kg_result *result = batch->job->results + batch->target[n];
        batch->failed |= kg_node_result(batch->job->field, batch->position[n], result) != KG_OK;
    }
}

static void flush_numbers(kg_batch *batch)
{
    const kg_job *job = batch->job;
    const kg_field *field = job->field;
    answers found;
    for (int n = 0; n < BATCH_SIZE; n++)
        found.settled[n] = found.rough[n] = false;
    if (batch->count > 0 && cube_applies(field, job->quantity))
        try_central_for(field->isa, field->dim, batch, &found);
    if (batch->count > 0 && star_applies(field, job->quantity))
        try_stencil_for(field->isa, field->dim, batch, &found);

    const int components = job->quantity == QUANTITY_NORMAL ? field->dim : 1;
    for (int n = 0; n < batch->count; n++) {
        if (!found.settled[n] && !answer_alone(batch, n, &found)) {
            batch->failed = true;
            continue;
        }
        for (int a = 0; a < components; a++) {
            const ptrdiff_t at = batch->target[n] + a * job->component_stride;
            if (job->f64)
                job->f64[at] = found.value[a][n];
            else
                job->f32[at] = (float)found.value[a][n];
        }
    }
}

void kg_batch_flush(kg_batch *batch)
{
    if (batch->job->quantity == QUANTITY_RESULT)
        flush_results(batch);
    else
        flush_numbers(batch);
    batch->count = 0;
}

typedef struct {
    const kg_job *job;
    kg_piece *add_piece;
} work;

static bool run_pieces(const void *context, size_t first, size_t end)
{
    const work *w = context;
    const kg_traps traps = traps_hold();
    kg_batch batch = {.job = w->job};
    for (size_t piece = first; piece < end; piece++)
        w->add_piece(&batch, piece);
    kg_batch_flush(&batch);
    traps_restore(&traps);
    return batch.failed;
}

kg_status kg_job_run(const kg_job *job, size_t pieces, kg_piece *add_piece)
{
    const bool failed =
        kg_team_run(job->field->threads, pieces, run_pieces, &(work){job, add_piece});
    return failed ? KG_ERROR_NOT_FINITE : KG_OK;
}
