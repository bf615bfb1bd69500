/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Building the fields that are timed. */
#include "workload.h"

#include <stdlib.h>

/* phi is the least of all the distances up to this many cells from a body, which no query passes.
 */
enum { EXACT_WITHIN = 12 };

static bool is_interior(const lattice *mesh, int node)
{
    for (int axis = 0; axis < mesh->dimension; axis++) {
        const int index = lattice_index(mesh, node, axis);
        if (index == 0 || index == mesh->size[axis] - 1)
            return false;
    }
    return true;
}

workload workload_of(lattice mesh)
{
    workload load = {mesh, .kappa = zeroed(mesh.count, sizeof(double)),
                     .nodes = zeroed(mesh.count, mesh.dimension * sizeof(int))};
    for (int node = 0; node < mesh.count; node++) {
        load.kappa[node] = NAN; /* so that no timed call is the first to touch a page */
        if (!lattice_is_interface(&mesh, node) || !is_interior(&mesh, node))
            continue;
        for (int axis = 0; axis < mesh.dimension; axis++)
            load.nodes[mesh.dimension * load.listed + axis] = lattice_index(&mesh, node, axis);
        load.listed++;
    }
    return load;
}

/* Lowers phi to the distance from a ball, within a range of its centre along each axis. */
static void add_ball(lattice *mesh, ball body, double range)
{
    const double centre[] = {body.centre.x, body.centre.y, body.centre.z};
    int low[3];
    int high[3];
    for (int axis = 0; axis < 3; axis++) {
        low[axis] = (int)fmax(0, centre[axis] - range);
        high[axis] = (int)fmin(mesh->size[axis], centre[axis] + range + 1);
    }
    for (int k = low[2]; k < high[2]; k++)
        for (int j = low[1]; j < high[1]; j++) {
            double *row = mesh->phi + mesh->size[0] * (j + mesh->size[1] * k);
            for (int i = low[0]; i < high[0]; i++) {
                const double distance = length(minus((vector){i, j, k}, body.centre)) - body.radius;
                row[i] = distance < row[i] ? distance : row[i];
            }
        }
}

workload workload_pairs(int dimension, int pairs, spacing_of_pairs spacing)
{
    const bool flat = dimension == 2;
    const int tile = flat ? 128 : 64;
    const int across = flat ? 8 : 4;
    const int deep = flat ? pairs / across : across;
    const double radii[] = {flat ? 20 : 10, flat ? 30 : 15};
    const double gaps[] = {[FAR_APART] = radii[0], [NEAR_CONTACT] = 1, [TWO_CELLS] = 2};
    const double half = radii[0] + radii[1] + gaps[spacing] / 2;
    const int size[] = {tile * across, tile * deep, tile * (pairs / (across * deep))};
    lattice mesh = lattice_make(dimension, size, (double[]){1, 1, 1});
    for (int node = 0; node < mesh.count; node++)
        mesh.phi[node] = EXACT_WITHIN;
    ball *balls = zeroed(2 * pairs, sizeof *balls);
    uint64_t random = 1;
    for (int pair = 0; pair < pairs; pair++) {
        const div_t row = div(pair, across);
        const div_t layer = div(row.quot, deep);
        const vector place = {row.rem + 0.5, layer.rem + 0.5, flat ? 0 : layer.quot + 0.5};
        const vector middle = plus(times(tile, place), random_direction(&random, dimension));
        const vector direction = random_direction(&random, dimension);
        for (int m = 0; m < 2; m++) {
            const ball body = {plus(middle, times((2 * m - 1) * (half - radii[m]), direction)),
                               radii[m]};
            add_ball(&mesh, body, body.radius + EXACT_WITHIN);
            balls[2 * pair + m] = body;
        }
    }
    workload load = workload_of(mesh);
    load.balls = balls;
    load.ball_count = 2 * pairs;
    return load;
}

void workload_stretch(workload *load)
{
    for (int node = 0; node < load->mesh.count; node++) {
        const vector x = lattice_position(&load->mesh, node);
        load->mesh.phi[node] *= 1.3 * exp(0.6 * sin(x.x / 20) + 0.4 * sin(x.y / 20));
    }
}

workload workload_noise(int dimension, int side)
{
    lattice mesh = lattice_cube(dimension, side, 1);
    uint64_t random = 1;
    for (int node = 0; node < mesh.count; node++)
        mesh.phi[node] = random_between(&random, -1, 1);
    return workload_of(mesh);
}

void workload_free(workload *load)
{
    lattice_free(&load->mesh);
    free(load->kappa);
    free(load->nodes);
    free(load->balls);
}

int workload_node(const workload *load, int entry)
{
    int node = 0;
    for (int axis = 0; axis < load->mesh.dimension; axis++)
        node +=
            load->nodes[load->mesh.dimension * entry + axis] * lattice_stride(&load->mesh, axis);
    return node;
}

void workload_keep_kinks(workload *load)
{
    const int dimension = load->mesh.dimension;
    int kept = 0;
    for (int entry = 0; entry < load->listed; entry++) {
        const double *phi = load->mesh.phi + workload_node(load, entry);
        double gradient = 0;
        for (int axis = 0; axis < dimension; axis++) {
            const int stride = lattice_stride(&load->mesh, axis);
            gradient =
                hypot(gradient, (phi[stride] - phi[-stride]) / (2 * load->mesh.spacing[axis]));
            load->nodes[dimension * kept + axis] = load->nodes[dimension * entry + axis];
        }
        kept += fabs(gradient - 1) > 0.1;
    }
    load->listed = kept;
}
