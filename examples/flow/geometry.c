/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Every call that the solver makes to libkinkgeom. */
#include "geometry.h"

#include <stdlib.h>
#include <time.h>

/* Once: describe the solver's array. The library gets the interior, with the
 * padded array's strides, and applies the boundaries itself. */
kg_status geometry_create(Geometry *geometry, const Grid *grid, const double *phi,
                          Numerics numerics)
{
    *geometry = (Geometry){.crossings = allocate(2 * grid->size, sizeof(Crossing)),
                           .normal = {grid_array(grid), grid_array(grid)},
                           .per_crossing = numerics.per_crossing,
                           .node_kappa = grid_array(grid)};

    kg_status status = kg_field_create_2d(&geometry->field, phi + grid_at(grid, 0, 0), grid->n[0],
                                          grid->n[1], grid->h, grid->h);
    if (status == KG_OK)
        status = kg_field_set_strides(geometry->field, grid->step);
    if (status == KG_OK)
        status = kg_field_set_method(geometry->field, numerics.method);
    for (int axis = 0; axis < 2 && status == KG_OK; axis++) {
        const kg_boundary ends =
            grid->periodic[axis] ? KG_BOUNDARY_PERIODIC : KG_BOUNDARY_MIRROR_FACE;
        status = kg_field_set_boundary(geometry->field, axis, ends, ends);
    }
    return status;
}

void geometry_destroy(Geometry *geometry)
{
    kg_field_destroy(geometry->field);
    free(geometry->crossings);
    free(geometry->normal[0]);
    free(geometry->normal[1]);
    free(geometry->node_kappa);
}

/* The edges that the interface crosses, with phi taken as linear along them. */
static void find_crossings(Geometry *geometry, const Grid *grid, Nodes interface, const double *phi)
{
    geometry->crossing_count = 0;
    for (size_t k = 0; k < interface.count; k++)
        for (int axis = 0; axis < 2; axis++) {
            const ptrdiff_t c = interface.at[k];
            const double before = phi[c - grid->step[axis]];
            if (is_inside(before) != is_inside(phi[c]))
                geometry->crossings[geometry->crossing_count++] =
                    (Crossing){.face = c, .axis = axis, .fraction = before / (before - phi[c])};
        }
}

/* The paper's way: one call in place of the host's curvature loop, and then
 * the same interpolation to the interface as ever. */
static kg_status curvature_from_nodes(Geometry *geometry, const Grid *grid)
{
    double *kappa = geometry->node_kappa;
    const kg_status status = kg_curvature_band(geometry->field, kappa + grid_at(grid, 0, 0));
    grid_fill_ghosts(grid, kappa);
    for (size_t k = 0; k < geometry->crossing_count; k++) {
        Crossing *x = &geometry->crossings[k];
        const double before = kappa[x->face - grid->step[x->axis]];
        x->kappa = before + x->fraction * (kappa[x->face] - before);
    }
    return status;
}

/* The other way: ask about each crossing. This is right also where a single
 * node lies between two bodies. */
static kg_status curvature_at_crossings(Geometry *geometry, const Grid *grid)
{
    for (size_t k = 0; k < geometry->crossing_count; k++) {
        Crossing *x = &geometry->crossings[k];
        int node[2] = {grid_index(grid, x->face, 0), grid_index(grid, x->face, 1)};
        node[x->axis] = grid_wrap(grid, x->axis, node[x->axis] - 1);
        kg_result result;
        const kg_status status = kg_crossing(geometry->field, node[0], node[1], x->axis, &result);
        if (status != KG_OK)
            return status;
        x->fraction = result.fraction;
        x->kappa = result.kappa;
    }
    return KG_OK;
}

/* Normals, only at the nodes where the solver uses them. */
static kg_status find_normals(Geometry *geometry, const Grid *grid, Nodes nodes)
{
    int *indices = allocate(2 * nodes.count, sizeof(int));
    double *normals = allocate(2 * nodes.count, sizeof(double));
    for (size_t k = 0; k < 2 * nodes.count; k++)
        indices[k] = grid_index(grid, nodes.at[k / 2], (int)(k % 2));
    const kg_status status = kg_normal_list(geometry->field, nodes.count, indices, normals);
    for (size_t k = 0; k < 2 * nodes.count; k++)
        geometry->normal[k % 2][nodes.at[k / 2]] = normals[k];
    free(indices);
    free(normals);
    return status;
}

/* Every step: the library reads phi where it lies, so there is nothing to tell it. */
kg_status geometry_update(Geometry *geometry, const Grid *grid, const Band *band, const double *phi)
{
    const clock_t start = clock();
    find_crossings(geometry, grid, band->interface, phi);
    kg_status status = geometry->per_crossing ? curvature_at_crossings(geometry, grid)
                                              : curvature_from_nodes(geometry, grid);
    if (status == KG_OK)
        status = find_normals(geometry, grid, band->inner);
    geometry->seconds += (double)(clock() - start) / CLOCKS_PER_SEC;
    return status;
}
