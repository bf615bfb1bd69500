/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Making a field, and checking what the host says about it. */
#include "field.h"

#include <stdint.h>
#include <stdlib.h>

enum { LEAST_SIZE = 3 };

/* Beyond this ratio of spacings, their powers in cell units could overflow. */
static const double GREATEST_ASPECT = 1e6;

kg_status kg_check_strides(int rank, const int *sizes, const ptrdiff_t *strides)
{
    /* The whole array must be addressable in bytes. */
    ptrdiff_t room = PTRDIFF_MAX / (ptrdiff_t)sizeof(double);
    for (int a = 0; a < rank; a++) {
        if (strides[a] == 0)
            return KG_ERROR_STRIDE;
        const ptrdiff_t longest = room / (sizes[a] > 1 ? sizes[a] - 1 : 1);
        if (strides[a] > longest || strides[a] < -longest)
            return KG_ERROR_OVERFLOW;
        room -= (sizes[a] - 1) * (strides[a] < 0 ? -strides[a] : strides[a]);
    }
    return KG_OK;
}

/* An open side that ends on the axis of revolution, or half a cell from it, is a mirror. */
static kg_boundary boundary_at_axis(const kg_field *field, int side)
{
    const kg_axis *axis = &field->axis[field->radial_axis];
    const int index = axis->origin + (side == SIDE_LOW ? 0 : axis->size - 1);
    const double cells = (field->r0 / axis->spacing + index) * (side == SIDE_LOW ? 1 : -1);
    if (fabs(cells) < ON_AXIS)
        return KG_BOUNDARY_MIRROR_NODE;
    return fabs(cells - 0.5) < ON_AXIS ? KG_BOUNDARY_MIRROR_FACE : KG_BOUNDARY_OPEN;
}

void kg_field_refresh(kg_field *field)
{
    for (int a = 0; a < 3; a++) {
        kg_axis *axis = &field->axis[a];
        int unread[2];
        for (int side = SIDE_LOW; side <= SIDE_HIGH; side++) {
            const bool open = axis->boundary[side] == KG_BOUNDARY_OPEN;
            axis->beyond[side] = open && a == field->radial_axis && axis->ghosts[side] == 0
                                     ? boundary_at_axis(field, side)
                                     : axis->boundary[side];
            unread[side] = open ? 0 : axis->ghosts[side];
        }
        axis->stored[SIDE_LOW] = unread[SIDE_LOW];
        axis->stored[SIDE_HIGH] = axis->size - 1 - unread[SIDE_HIGH];
        field->per_h[a] = 1 / field->h[a];
    }
    for (int m = 0; m < star_size(field->dim); m++) {
        const int offset[3] = {star_offset(m, 0), star_offset(m, 1), star_offset(m, 2)};
        field->star[m] = field_offset(field, offset);
    }
}

static kg_status describe_grid(kg_field *field, const int size[3], const double spacing[3])
{
    ptrdiff_t nodes = 1;
    for (int a = 0; a < field->dim; a++) {
        if (size[a] < LEAST_SIZE)
            return KG_ERROR_TOO_SMALL;
        if (!isnormal(spacing[a]) || spacing[a] < 0)
            return KG_ERROR_SPACING;
        if (size[a] > PTRDIFF_MAX / (ptrdiff_t)sizeof(double) / nodes)
            return KG_ERROR_OVERFLOW;
        field->axis[a] = (kg_axis){.size = size[a], .stride = nodes, .spacing = spacing[a]};
        field->unit = fmax(field->unit, spacing[a]);
        nodes *= size[a];
    }
    for (int a = 0; a < field->dim; a++) {
        field->h[a] = spacing[a] / field->unit;
        if (field->h[a] * GREATEST_ASPECT < 1)
            return KG_ERROR_SPACING;
    }
    kg_field_refresh(field);
    return KG_OK;
}

static kg_status create(kg_field **out, const double *f64, const float *f32, int dim,
                        const int size[3], const double spacing[3])
{
    if (!out || (!f64 && !f32))
        return KG_ERROR_NULL;
    kg_field field = {.f64 = f64,
                      .f32 = f32,
                      .dim = dim,
                      .axis[2] = {.size = 1},
                      .method = KG_METHOD_AUTO,
                      .reach = WINDOW_RADIUS,
                      .threads = 1,
                      .isa = best_isa(),
                      .sign = 1,
                      .radial_axis = -1,
                      .paper = KG_PAPER_DEFAULTS,
                      .phi_slope = 1,
                      .h[2] = 1};
    const kg_status status = describe_grid(&field, size, spacing);
    if (status != KG_OK)
        return status;

    kg_field *made = malloc(sizeof *made);
    if (!made)
        return KG_ERROR_NO_MEMORY;
    *made = field;
    *out = made;
    return KG_OK;
}

kg_status kg_field_create_2d(kg_field **field, const double *phi, int nx, int ny, double dx,
                             double dy)
{
    return create(field, phi, NULL, 2, (const int[3]){nx, ny}, (const double[3]){dx, dy});
}

kg_status kg_field_create_2d_float(kg_field **field, const float *phi, int nx, int ny, double dx,
                                   double dy)
{
    return create(field, NULL, phi, 2, (const int[3]){nx, ny}, (const double[3]){dx, dy});
}

kg_status kg_field_create_3d(kg_field **field, const double *phi, int nx, int ny, int nz, double dx,
                             double dy, double dz)
{
    return create(field, phi, NULL, 3, (const int[3]){nx, ny, nz}, (const double[3]){dx, dy, dz});
}

kg_status kg_field_create_3d_float(kg_field **field, const float *phi, int nx, int ny, int nz,
                                   double dx, double dy, double dz)
{
    return create(field, NULL, phi, 3, (const int[3]){nx, ny, nz}, (const double[3]){dx, dy, dz});
}

void kg_field_destroy(kg_field *field)
{
    free(field);
}
