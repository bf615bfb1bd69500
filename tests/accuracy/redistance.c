/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Reinitialisation by Godunov's scheme on second-order ENO differences, with
 * the interface held at its subcell position (Russo and Smereka's fix, in its
 * second-order form); and first-order extension in order of distance. */
#include "redistance.h"

#include <stdlib.h>
#include <string.h>

/* Cells beyond which nothing is updated: more than any query reads. */
static const double BAND = 9;
static const double PSEUDO_STEP = 0.3;

static double minmod(double a, double b)
{
    if (a * b <= 0)
        return 0;
    return fabs(a) < fabs(b) ? a : b;
}

/* The second difference on the edge from a node to node + stride. */
static double edge_bend(const double *phi, int node, int stride)
{
    const double *p = phi + node;
    return minmod(p[-stride] - 2 * p[0] + p[stride], p[0] - 2 * p[stride] + p[2 * stride]);
}

double subcell_fraction(const double *phi, int node, int stride)
{
    const double a = edge_bend(phi, node, stride) / 2;
    const double b = phi[node + stride] - phi[node] - a;
    const double root = sqrt(fmax(0, b * b - 4 * a * phi[node]));
    return fmax(0, fmin(1, -2 * phi[node] / (b + copysign(root, b + a))));
}

static bool is_updated(const lattice *mesh, int node)
{
    for (int axis = 0; axis < mesh->dimension; axis++) {
        const int index = lattice_index(mesh, node, axis);
        if (index < 2 || index >= mesh->size[axis] - 2)
            return false;
    }
    return fabs(mesh->phi[node]) < BAND;
}

/* One Euler step at a node. `start` fixes the sides and the interface's place. */
static double relaxed(const lattice *mesh, const double *start, int node)
{
    const double *phi = mesh->phi;
    const double sign = start[node] < 0 ? -1 : 1;
    double squares = 0;
    double shortest = 1;
    for (int axis = 0; axis < mesh->dimension; axis++) {
        double descent = 0;
        for (int way = -1; way <= 1; way += 2) {
            const int stride = way * lattice_stride(mesh, axis);
            const bool crossed = (start[node + stride] < 0) != (start[node] < 0);
            const double reach = crossed ? fmax(1e-9, subcell_fraction(start, node, stride)) : 1;
            const double slope = ((crossed ? 0 : phi[node + stride]) - phi[node]) / reach -
                                 reach * edge_bend(phi, node, stride) / 2;
            descent = -sign * slope > descent ? -sign * slope : descent;
            shortest = reach < shortest ? reach : shortest;
        }
        squares += descent * descent;
    }
    return phi[node] - PSEUDO_STEP * shortest * sign * (sqrt(squares) - 1);
}

void redistance(lattice *mesh, int iterations)
{
    const size_t bytes = mesh->count * sizeof(double);
    double *start = memcpy(zeroed(1, bytes), mesh->phi, bytes);
    double *before = zeroed(1, bytes);
    double *next = memcpy(zeroed(1, bytes), mesh->phi, bytes);
    int *band = zeroed(mesh->count, sizeof *band);
    int count = 0;
    for (int node = 0; node < mesh->count; node++)
        if (is_updated(mesh, node))
            band[count++] = node;
    /* Heun's method: the mean of the old values and of two Euler steps from them. */
    for (int iteration = 0; iteration < iterations; iteration++) {
        memcpy(before, mesh->phi, bytes);
        for (int stage = 0; stage < 2; stage++) {
            for (int m = 0; m < count; m++) {
                const double value = relaxed(mesh, start, band[m]);
                next[band[m]] = stage == 0 ? value : (before[band[m]] + value) / 2;
            }
            memcpy(mesh->phi, next, bytes);
        }
    }
    free(band);
    free(next);
    free(before);
    free(start);
}

/* The mean of the nearer neighbours' values, weighted so that grad value . grad phi = 0.
 * Values not yet known are NaN, and are found first. */
static double extended(const lattice *mesh, double *values, int node)
{
    if (!isnan(values[node]))
        return values[node];
    double sum = 0;
    double weights = 0;
    for (int axis = 0; axis < 3; axis++) {
        const int index = lattice_index(mesh, node, axis);
        const int low = index > 0 ? node - lattice_stride(mesh, axis) : node;
        const int high = index + 1 < mesh->size[axis] ? node + lattice_stride(mesh, axis) : node;
        const int nearer = fabs(mesh->phi[low]) < fabs(mesh->phi[high]) ? low : high;
        const double weight = fabs(mesh->phi[node]) - fabs(mesh->phi[nearer]);
        if (weight > 0) {
            sum += weight * extended(mesh, values, nearer);
            weights += weight;
        }
    }
    values[node] = weights > 0 ? sum / weights : 0;
    return values[node];
}

void extend_from_interface(const lattice *mesh, double *values)
{
    for (int node = 0; node < mesh->count; node++)
        extended(mesh, values, node);
}
