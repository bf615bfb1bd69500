/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The library's calls, as jobs. */
#include "jobs.h"

void library_band(const workload *load)
{
    expect_ok(kg_curvature_band(load->mesh.field, load->kappa));
}

void library_listed(const workload *load)
{
    const kg_field *field = load->mesh.field;
    const int *at = load->nodes;
    if (load->mesh.dimension == 2)
        for (int m = 0; m < load->listed; m++, at += 2)
            load->kappa[m] = kg_curvature(field, at[0], at[1]);
    else
        for (int m = 0; m < load->listed; m++, at += 3)
            load->kappa[m] = kg_curvature_3d(field, at[0], at[1], at[2]);
}

void library_crossings(const workload *load)
{
    const kg_field *field = load->mesh.field;
    const int dimension = load->mesh.dimension;
    const int *at = load->nodes;
    for (int m = 0; m < load->listed; m++, at += dimension) {
        for (int axis = 0; axis < dimension; axis++) {
            kg_result result;
            const kg_status status =
                dimension == 2 ? kg_crossing(field, at[0], at[1], axis, &result)
                               : kg_crossing_3d(field, at[0], at[1], at[2], axis, &result);
            if (status == KG_OK)
                load->kappa[m] = result.kappa;
        }
    }
}

void library_redistance(const workload *load)
{
    expect_ok(kg_redistance(load->mesh.field, WIDTH * load->mesh.spacing[0], load->kappa));
}

void library_extend_curvature(const workload *load)
{
    expect_ok(kg_extend_curvature(load->mesh.field, WIDTH * load->mesh.spacing[0], load->kappa));
}
