/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Sampling a scene, and asking the library about the samples. */
#include "grid.h"

#include <stdio.h>
#include <stdlib.h>

static const kg_result FAILED = {
    .kappa = NAN, .normal = {NAN, NAN, NAN}, .principal = {NAN, NAN}, .fraction = NAN};

void expect_ok(kg_status status)
{
    if (status != KG_OK) {
        (void)fprintf(stderr, "cannot measure: %s\n", kg_strerror(status));
        exit(EXIT_FAILURE);
    }
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count > 0 ? count : 1, size);
    if (!memory) {
        perror("cannot measure");
        exit(EXIT_FAILURE);
    }
    return memory;
}

grid grid_make(int dimension, const int size[3], const double spacing[3])
{
    grid mesh = {.dimension = dimension, .size = {1, 1, 1}, .count = 1, .frame = IDENTITY};
    for (int axis = 0; axis < dimension; axis++) {
        mesh.size[axis] = size[axis];
        mesh.spacing[axis] = spacing[axis];
        mesh.count *= size[axis];
    }
    mesh.phi = allocate(mesh.count, sizeof *mesh.phi);
    if (dimension == 2)
        expect_ok(
            kg_field_create_2d(&mesh.field, mesh.phi, size[0], size[1], spacing[0], spacing[1]));
    else
        expect_ok(kg_field_create_3d(&mesh.field, mesh.phi, size[0], size[1], size[2], spacing[0],
                                     spacing[1], spacing[2]));
    return mesh;
}

grid grid_cube(int dimension, int nodes, double spacing)
{
    grid mesh =
        grid_make(dimension, (int[]){nodes, nodes, nodes}, (double[]){spacing, spacing, spacing});
    mesh.frame.origin = times(-0.5, grid_position(&mesh, mesh.count - 1));
    return mesh;
}

grid grid_copy(const grid *mesh)
{
    grid copy = grid_make(mesh->dimension, mesh->size, mesh->spacing);
    copy.frame = mesh->frame;
    for (int node = 0; node < mesh->count; node++)
        copy.phi[node] = mesh->phi[node];
    return copy;
}

void grid_free(grid *mesh)
{
    kg_field_destroy(mesh->field);
    free(mesh->phi);
}

void grid_fill(grid *mesh, const scene *world)
{
    for (int node = 0; node < mesh->count; node++)
        mesh->phi[node] = scene_probe(world, grid_position(mesh, node)).own.distance;
}

int grid_stride(const grid *mesh, int axis)
{
    return (axis > 0 ? mesh->size[0] : 1) * (axis > 1 ? mesh->size[1] : 1);
}

int grid_index(const grid *mesh, int node, int axis)
{
    return node / grid_stride(mesh, axis) % mesh->size[axis];
}

vector grid_position(const grid *mesh, int node)
{
    return pose_map(&mesh->frame, (vector){grid_index(mesh, node, 0) * mesh->spacing[0],
                                           grid_index(mesh, node, 1) * mesh->spacing[1],
                                           grid_index(mesh, node, 2) * mesh->spacing[2]});
}

bool grid_is_crossed(const grid *mesh, int node, int axis)
{
    const int next = node + grid_stride(mesh, axis);
    return next < mesh->count && (mesh->phi[node] < 0) != (mesh->phi[next] < 0) &&
           grid_index(mesh, node, axis) + 1 < mesh->size[axis];
}

bool grid_is_interface(const grid *mesh, int node)
{
    for (int axis = 0; axis < mesh->dimension; axis++) {
        const int previous = node - grid_stride(mesh, axis);
        if (grid_is_crossed(mesh, node, axis) ||
            (previous >= 0 && grid_is_crossed(mesh, previous, axis)))
            return true;
    }
    return false;
}

kg_result grid_node(const grid *mesh, int node)
{
    const int i = grid_index(mesh, node, 0);
    const int j = grid_index(mesh, node, 1);
    kg_result result;
    const kg_status status =
        mesh->dimension == 2
            ? kg_curvature_e(mesh->field, i, j, &result)
            : kg_curvature_3d_e(mesh->field, i, j, grid_index(mesh, node, 2), &result);
    return status == KG_OK ? result : FAILED;
}

kg_result grid_crossing(const grid *mesh, int node, int axis)
{
    const int i = grid_index(mesh, node, 0);
    const int j = grid_index(mesh, node, 1);
    kg_result result;
    const kg_status status =
        mesh->dimension == 2
            ? kg_crossing(mesh->field, i, j, axis, &result)
            : kg_crossing_3d(mesh->field, i, j, grid_index(mesh, node, 2), axis, &result);
    return status == KG_OK ? result : FAILED;
}

vector grid_normal(const grid *mesh, const kg_result *result)
{
    return pose_turn(&mesh->frame,
                     (vector){result->normal[0], result->normal[1], result->normal[2]});
}
