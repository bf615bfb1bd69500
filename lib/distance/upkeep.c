/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The calls that keep a level set up. Each checks all of its arguments before anything is written.
 */
#include "band.h"
#include "traps.h"

static bool is_null(const kg_input *input)
{
    return !input->f64 && !input->f32;
}

static kg_status check_inputs(const kg_upkeep *job)
{
    const kg_field *field = job->field;
    kg_input inputs[4] = {{field->f64, field->f32}, job->source};
    int count = job->carry == CARRY_VALUES ? 2 : 1;
    for (int a = 0; job->motion && a < field->dim; a++)
        inputs[count++] = job->motion->velocity[a];
    for (int n = 0; n < count; n++) {
        if (is_null(&inputs[n]))
            return KG_ERROR_NULL;
        if (kg_arrays_overlap(field, &inputs[n], &job->output))
            return KG_ERROR_OVERLAP;
    }
    return KG_OK;
}

/* The output's box and strides are set. */
static kg_status run(kg_upkeep job)
{
    const kg_traps traps = traps_hold();
    kg_status status = job.width > 0 && isfinite(job.width) ? check_inputs(&job) : KG_ERROR_WIDTH;
    if (status == KG_OK && job.motion)
        status = kg_motion_check(job.field, job.motion, &job.output.box, &job.farthest);

    /* Only the default method has sheets. */
    kg_field model = *job.field;
    model.method = KG_METHOD_AUTO;
    job.field = &model;
    return traps_release(&traps, status == KG_OK ? kg_band_write(&job) : status);
}

static kg_status run_interior(kg_upkeep job)
{
    kg_output *out = &job.output;
    if (!job.field || (!out->f64 && !out->f32))
        return KG_ERROR_NULL;
    for (int a = 0; a < 3; a++) {
        const kg_axis *axis = &job.field->axis[a];
        out->box.first[a] = axis->ghosts[SIDE_LOW];
        out->box.last[a] = axis->size - 1 - axis->ghosts[SIDE_HIGH];
        out->stride[a] = axis->stride;
    }
    if (out->f64)
        out->f64 += field_offset(job.field, out->box.first);
    else
        out->f32 += field_offset(job.field, out->box.first);
    return run(job);
}

static kg_status run_box(kg_upkeep job, const int *first, const int *last, const ptrdiff_t *strides)
{
    kg_output *out = &job.output;
    if (!job.field || !first || !last)
        return KG_ERROR_NULL;
    const int dim = job.field->dim;
    for (int a = 0; a < dim; a++) {
        if (last[a] < first[a])
            return KG_OK;
    }
    kg_status status =
        out->f64 ? kg_field_locate(job.field, dim, first, out->box.first) : KG_ERROR_NULL;
    if (status == KG_OK)
        status = kg_field_locate(job.field, dim, last, out->box.last);
    if (status != KG_OK)
        return status;
    int sizes[3];
    for (int a = 0; a < dim; a++) {
        sizes[a] = box_extent(&out->box, a);
        out->stride[a] = strides ? strides[a] : a > 0 ? out->stride[a - 1] * sizes[a - 1] : 1;
    }
    status = kg_check_strides(dim, sizes, out->stride);
    return status == KG_OK ? run(job) : status;
}

static kg_motion motion_of(const kg_field *field, const double *const *f64, const float *const *f32,
                           double dt)
{
    kg_motion motion = {.dt = dt};
    for (int a = 0; field && a < field->dim; a++)
        motion.velocity[a] = (kg_input){f64 ? f64[a] : NULL, f32 ? f32[a] : NULL};
    return motion;
}

kg_status kg_redistance(const kg_field *field, double width, double *distance)
{
    return run_interior((kg_upkeep){field, width, .output.f64 = distance});
}

kg_status kg_redistance_float(const kg_field *field, double width, float *distance)
{
    return run_interior((kg_upkeep){field, width, .output.f32 = distance});
}

kg_status kg_redistance_box(const kg_field *field, const int *first, const int *last, double width,
                            double *distance, const ptrdiff_t *strides)
{
    return run_box((kg_upkeep){field, width, .output.f64 = distance}, first, last, strides);
}

kg_status kg_transport(const kg_field *field, const double *const *velocity, double dt,
                       double width, double *distance)
{
    const kg_motion motion = motion_of(field, velocity, NULL, dt);
    return run_interior((kg_upkeep){field, width, .output.f64 = distance, .motion = &motion});
}

kg_status kg_transport_float(const kg_field *field, const float *const *velocity, double dt,
                             double width, float *distance)
{
    const kg_motion motion = motion_of(field, NULL, velocity, dt);
    return run_interior((kg_upkeep){field, width, .output.f32 = distance, .motion = &motion});
}

kg_status kg_transport_box(const kg_field *field, const int *first, const int *last,
                           const double *const *velocity, double dt, double width, double *distance,
                           const ptrdiff_t *strides)
{
    const kg_motion motion = motion_of(field, velocity, NULL, dt);
    return run_box((kg_upkeep){field, width, .output.f64 = distance, .motion = &motion}, first,
                   last, strides);
}

kg_status kg_extend(const kg_field *field, const double *values, double width, double *extended)
{
    return run_interior((kg_upkeep){field, width, .output.f64 = extended, .carry = CARRY_VALUES,
                                    .source.f64 = values});
}

kg_status kg_extend_float(const kg_field *field, const float *values, double width, float *extended)
{
    return run_interior((kg_upkeep){field, width, .output.f32 = extended, .carry = CARRY_VALUES,
                                    .source.f32 = values});
}

kg_status kg_extend_box(const kg_field *field, const int *first, const int *last,
                        const double *values, double width, double *extended,
                        const ptrdiff_t *strides)
{
    return run_box((kg_upkeep){field, width, .output.f64 = extended, .carry = CARRY_VALUES,
                               .source.f64 = values},
                   first, last, strides);
}

kg_status kg_extend_curvature(const kg_field *field, double width, double *kappa)
{
    return run_interior((kg_upkeep){field, width, .output.f64 = kappa, .carry = CARRY_CURVATURE});
}

kg_status kg_extend_curvature_float(const kg_field *field, double width, float *kappa)
{
    return run_interior((kg_upkeep){field, width, .output.f32 = kappa, .carry = CARRY_CURVATURE});
}

kg_status kg_extend_curvature_box(const kg_field *field, const int *first, const int *last,
                                  double width, double *kappa, const ptrdiff_t *strides)
{
    return run_box((kg_upkeep){field, width, .output.f64 = kappa, .carry = CARRY_CURVATURE}, first,
                   last, strides);
}
