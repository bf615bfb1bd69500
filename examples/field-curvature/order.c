/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Rows cut at the wrong length put strangers side by side, so the right order
 * is the one with the smallest second differences. */
#include "order.h"

#include "common/report.h"

#include <math.h>
#include <stdio.h>

/* How many times smoother another order must be. Lower values catch more of the swaps between
 * nearly equal sizes, and accuse more fields that are rough in themselves. */
static const double TO_WARN = 1.2, TO_REFUSE = 2;

enum { SAMPLES = 100000 }; /* nodes looked at: time against seeing a small body */

typedef struct {
    int size[3];
    double roughness; /* the mean magnitude of second differences */
    double magnitude; /* and of the values themselves */
} reading;

static reading read_as(const input *in, int nx, int ny, int nz)
{
    reading r = {.size = {nx, ny, nz}};
    const size_t nodes = grid_node_count(&in->grid);
    const size_t first = in->first_frame * nodes;
    const double golden = (sqrt(5) - 1) / 2; /* its multiples fall in step with no row length */
    size_t terms = 0;
    for (size_t n = 0; n < nodes && n < SAMPLES; n++) {
        const size_t node =
            nodes <= SAMPLES ? n : (size_t)(fmod((double)n * golden, 1) * (double)nodes);
        const double here = array_element(&in->array, first + node);
        size_t stride = 1;
        for (int axis = 0; axis < 3; stride *= (size_t)r.size[axis++]) {
            const size_t index = node / stride % (size_t)r.size[axis];
            if (index == 0 || index + 1 == (size_t)r.size[axis]) /* or z in 2D */
                continue;
            const double bend = array_element(&in->array, first + node - stride) - 2 * here +
                                array_element(&in->array, first + node + stride);
            if (isfinite(bend)) {
                r.roughness += fabs(bend);
                r.magnitude += fabs(here);
                terms++;
            }
        }
    }
    r.roughness /= (double)terms; /* NaN without terms, which passes no comparison */
    r.magnitude /= (double)terms;
    return r;
}

bool order_check(const input *in)
{
    static const int others[][3] = {{1, 0, 2}, {0, 2, 1}, {2, 1, 0}, {1, 2, 0}, {2, 0, 1}};
    const int *n = in->grid.size;
    const reading given = read_as(in, n[0], n[1], n[2]);
    reading best = given;
    for (int k = 0; k < (in->dimensions == 2 ? 1 : 5); k++) {
        const reading other = read_as(in, n[others[k][0]], n[others[k][1]], n[others[k][2]]);
        if (other.roughness < best.roughness)
            best = other;
    }
    /* Noise, such as the wrong byte order gives, is smooth in no order. */
    if (!(given.roughness > TO_WARN * best.roughness && best.roughness < best.magnitude))
        return true;

    const bool refused = given.roughness > TO_REFUSE * best.roughness;
    char depth[16] = "";
    if (in->dimensions == 3)
        snprintf(depth, sizeof depth, "x%d", best.size[2]);
    report("%s%s is %s with --size %dx%d%s: the first number counts the nodes that follow each "
           "other in the file",
           refused ? "" : "warning: ", in->array.path, refused ? "far smoother" : "smoother",
           best.size[0], best.size[1], depth);
    if (refused)
        report("if your order is right all the same, save the array as .npy");
    return !refused;
}
