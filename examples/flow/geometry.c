/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Every call that the solver makes to libkinkgeom. */
#include "geometry.h"

#include <math.h>
#include <stdlib.h>
#include <time.h>

/* The normals of a film's two sides have a lesser cosine than this. */
static const double FACING = -0.8;

static kg_status set_contact_angles(kg_field *field, const Sides sides[2])
{
    kg_status status = KG_OK;
    for (int k = 0; k < 4 && status == KG_OK; k++) {
        const double angle = sides[k / 2].contact_angle[k % 2];
        if (angle != 0)
            status = kg_field_set_contact_angle(field, k / 2, k % 2, angle);
    }
    return status;
}

/* Once: describe the solver's array. The library gets the interior, with the
 * padded array's strides, and applies the boundaries itself. */
kg_status geometry_create(Geometry *geometry, const Grid *grid, const double *phi,
                          const Problem *problem)
{
    const Numerics numerics = problem->numerics;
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
    if (status == KG_OK)
        status = kg_field_set_merge_gap(geometry->field, numerics.merge_gap);
    return status == KG_OK ? set_contact_angles(geometry->field, problem->sides) : status;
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

static kg_status timed(Geometry *geometry, clock_t start, kg_status status)
{
    geometry->seconds += (double)(clock() - start) / CLOCKS_PER_SEC;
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
    return timed(geometry, start, status);
}

kg_status geometry_redistance(Geometry *geometry, const Grid *grid, double *distance)
{
    const clock_t start = clock();
    const kg_status status =
        kg_redistance(geometry->field, BAND_CELLS * grid->h, distance + grid_at(grid, 0, 0));
    return timed(geometry, start, status);
}

/* The result is a distance again, so nothing needs extending or reinitialising. */
kg_status geometry_transport(Geometry *geometry, const Grid *grid, double *const velocity[2],
                             double dt, double *distance)
{
    const clock_t start = clock();
    const ptrdiff_t first = grid_at(grid, 0, 0);
    const double *const u[2] = {velocity[0] + first, velocity[1] + first};
    const kg_status status =
        kg_transport(geometry->field, u, dt, BAND_CELLS * grid->h, distance + first);
    return timed(geometry, start, status);
}

double geometry_distance(const Geometry *geometry, const double position[2])
{
    kg_closest closest;
    return kg_closest_point(geometry->field, position, &closest) == KG_OK ? closest.distance : NAN;
}

/* Both nodes are then near an interface, and their normals point at each other. */
bool geometry_film_between(const Geometry *geometry, const Grid *grid, const double *phi,
                           ptrdiff_t c, int axis)
{
    if (-(phi[c] + phi[c + grid->step[axis]]) >= grid->h)
        return false;
    int node[2] = {grid_index(grid, c, 0), grid_index(grid, c, 1)};
    double n[2][2];
    for (int k = 0; k < 2; k++) {
        if (kg_normal(geometry->field, node[0], node[1], n[k]) != KG_OK)
            return false;
        node[axis] = grid_wrap(grid, axis, node[axis] + 1);
    }
    return n[0][axis] > n[1][axis] && n[0][0] * n[1][0] + n[0][1] * n[1][1] < FACING;
}
