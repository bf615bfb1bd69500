/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Sampling a scene, and asking the library about the samples. */
#include "lattice.h"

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

void *zeroed(size_t count, size_t size)
{
    void *memory = calloc(count > 0 ? count : 1, size);
    if (!memory) {
        perror("cannot measure");
        exit(EXIT_FAILURE);
    }
    return memory;
}

lattice lattice_make(int dimension, const int size[3], const double spacing[3])
{
    lattice mesh = {.dimension = dimension, .size = {1, 1, 1}, .count = 1, .frame = IDENTITY};
    for (int axis = 0; axis < dimension; axis++) {
        mesh.size[axis] = size[axis];
        mesh.spacing[axis] = spacing[axis];
        mesh.count *= size[axis];
    }
    mesh.phi = zeroed(mesh.count, sizeof *mesh.phi);
    kg_field *field = NULL;
    if (dimension == 2)
        expect_ok(kg_field_create_2d(&field, mesh.phi, size[0], size[1], spacing[0], spacing[1]));
    else
        expect_ok(kg_field_create_3d(&field, mesh.phi, size[0], size[1], size[2], spacing[0],
                                     spacing[1], spacing[2]));
    mesh.field = field;
    return mesh;
}

lattice lattice_cube(int dimension, int nodes, double spacing)
{
    lattice mesh = lattice_make(dimension, (int[]){nodes, nodes, nodes},
                                (double[]){spacing, spacing, spacing});
    mesh.frame.origin = times(-0.5, lattice_position(&mesh, mesh.count - 1));
    return mesh;
}

lattice lattice_copy(const lattice *mesh)
{
    lattice copy = lattice_make(mesh->dimension, mesh->size, mesh->spacing);
    copy.frame = mesh->frame;
    for (int node = 0; node < mesh->count; node++)
        copy.phi[node] = mesh->phi[node];
    return copy;
}

lattice lattice_extrude(const lattice *plane, int axis)
{
    int size[3];
    double spacing[3];
    for (int m = 0; m < 3; m++) {
        size[m] = m == axis ? 3 : plane->size[m - (m > axis)];
        spacing[m] = plane->spacing[m == axis ? 0 : m - (m > axis)];
    }
    lattice solid = lattice_make(3, size, spacing);
    expect_ok(kg_field_set_boundary(solid.field, axis, KG_BOUNDARY_PERIODIC, KG_BOUNDARY_PERIODIC));
    for (int node = 0; node < plane->count; node++)
        for (int layer = 0; layer < size[axis]; layer++)
            solid.phi[lattice_extruded_node(&solid, axis, node) +
                      layer * lattice_stride(&solid, axis)] = plane->phi[node];
    return solid;
}

int lattice_extruded_node(const lattice *solid, int axis, int node)
{
    const int stride = lattice_stride(solid, axis);
    return node % stride + node / stride * stride * solid->size[axis];
}

void lattice_free(lattice *mesh)
{
    kg_field_destroy(mesh->field);
    free(mesh->phi);
}

void lattice_fill(lattice *mesh, const scene *world)
{
    for (int node = 0; node < mesh->count; node++)
        mesh->phi[node] = scene_probe(world, lattice_position(mesh, node)).own.distance;
}

int lattice_stride(const lattice *mesh, int axis)
{
    return (axis > 0 ? mesh->size[0] : 1) * (axis > 1 ? mesh->size[1] : 1);
}

int lattice_index(const lattice *mesh, int node, int axis)
{
    return node / lattice_stride(mesh, axis) % mesh->size[axis];
}

vector lattice_position(const lattice *mesh, int node)
{
    return pose_map(&mesh->frame, (vector){lattice_index(mesh, node, 0) * mesh->spacing[0],
                                           lattice_index(mesh, node, 1) * mesh->spacing[1],
                                           lattice_index(mesh, node, 2) * mesh->spacing[2]});
}

bool lattice_is_crossed(const lattice *mesh, int node, int axis)
{
    const int next = node + lattice_stride(mesh, axis);
    return next < mesh->count && (mesh->phi[node] < 0) != (mesh->phi[next] < 0) &&
           lattice_index(mesh, node, axis) + 1 < mesh->size[axis];
}

bool lattice_is_interface(const lattice *mesh, int node)
{
    for (int axis = 0; axis < mesh->dimension; axis++) {
        const int previous = node - lattice_stride(mesh, axis);
        if (lattice_is_crossed(mesh, node, axis) ||
            (previous >= 0 && lattice_is_crossed(mesh, previous, axis)))
            return true;
    }
    return false;
}

kg_result lattice_node(const lattice *mesh, int node)
{
    const int i = lattice_index(mesh, node, 0);
    const int j = lattice_index(mesh, node, 1);
    kg_result result;
    const kg_status status =
        mesh->dimension == 2
            ? kg_curvature_e(mesh->field, i, j, &result)
            : kg_curvature_3d_e(mesh->field, i, j, lattice_index(mesh, node, 2), &result);
    return status == KG_OK ? result : FAILED;
}

kg_result lattice_crossing(const lattice *mesh, int node, int axis)
{
    const int i = lattice_index(mesh, node, 0);
    const int j = lattice_index(mesh, node, 1);
    kg_result result;
    const kg_status status =
        mesh->dimension == 2
            ? kg_crossing(mesh->field, i, j, axis, &result)
            : kg_crossing_3d(mesh->field, i, j, lattice_index(mesh, node, 2), axis, &result);
    return status == KG_OK ? result : FAILED;
}

vector lattice_normal(const lattice *mesh, const kg_result *result)
{
    return pose_turn(&mesh->frame,
                     (vector){result->normal[0], result->normal[1], result->normal[2]});
}
