/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The list calls. Every index is checked before anything is written. */
#include "batch.h"

/* Nodes that a thread takes at a time: fewer balance better, more cost less. */
enum { SHARE = 8 * BATCH_SIZE };

static kg_status locate(const kg_job *job, size_t n, int position[3])
{
    const int dim = job->field->dim;
    const kg_status status =
        kg_field_locate(job->field, dim, job->nodes + n * (size_t)dim, position);
    for (int a = 0; status == KG_OK && job->field->walled && a < dim; a++) {
        if (kg_axis_fold(&job->field->axis[a], position[a]) < 0)
            return KG_ERROR_INDEX;
    }
    return status;
}

static void add_share(kg_batch *batch, size_t piece)
{
    const kg_job *job = batch->job;
    const ptrdiff_t components = job->quantity == QUANTITY_NORMAL ? job->field->dim : 1;
    for (size_t n = piece * SHARE; n < (piece + 1) * SHARE && n < job->count; n++) {
        int position[3];
        if (locate(job, n, position) == KG_OK)
            batch_take(batch, position, (ptrdiff_t)n * components);
    }
}

static kg_status answer_list(kg_job job, size_t count, const int *nodes)
{
    if (!job.field || (count > 0 && (!nodes || (!job.f64 && !job.results))))
        return KG_ERROR_NULL;
    job.component_stride = 1;
    job.nodes = nodes;
    job.count = count;
    for (size_t n = 0; n < count; n++) {
        int position[3];
        const kg_status status = locate(&job, n, position);
        if (status != KG_OK)
            return status;
    }
    return kg_job_run(&job, (count + SHARE - 1) / SHARE, add_share);
}

kg_status kg_curvature_list(const kg_field *field, size_t count, const int *nodes, double *kappa)
{
    return answer_list((kg_job){field, QUANTITY_CURVATURE, .f64 = kappa}, count, nodes);
}

kg_status kg_normal_list(const kg_field *field, size_t count, const int *nodes, double *normals)
{
    return answer_list((kg_job){field, QUANTITY_NORMAL, .f64 = normals}, count, nodes);
}

kg_status kg_curvature_list_e(const kg_field *field, size_t count, const int *nodes,
                              kg_result *results)
{
    return answer_list((kg_job){field, QUANTITY_RESULT, .results = results}, count, nodes);
}
