/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The fields that are timed, each with room for the answers. */
#ifndef KG_BENCH_WORKLOAD_H
#define KG_BENCH_WORKLOAD_H

#include "accuracy/lattice.h"

typedef struct {
    vector centre;
    double radius;
} ball;

typedef struct {
    lattice mesh;
    double *kappa;
    int *nodes;  /* a list for the per-node calls: i, j (and k) of each */
    ball *balls; /* in cells; null unless the field is made of pairs */
    int listed, ball_count;
} workload;

typedef enum { FAR_APART, NEAR_CONTACT, TWO_CELLS } spacing_of_pairs;

/* Takes the lattice over, and lists its interface nodes. */
workload workload_of(lattice mesh);

/* Pairs of discs (R = 20h and 30h) in tiles of 128^2, 8 to a row, or of spheres
 * (10h and 15h) in tiles of 64^3, 16 to a layer; turned and shifted at random.
 * Their gap is 1h, 2h or, far apart, the smaller radius. */
workload workload_pairs(int dimension, int pairs, spacing_of_pairs spacing);

/* Multiplies phi by a smooth factor of 0.5 to 3.5. */
void workload_stretch(workload *load);

/* Independent values, uniform within a cell of zero. */
workload workload_noise(int dimension, int side);

void workload_free(workload *load);

/* The offset of a listed node. */
int workload_node(const workload *load, int entry);

/* Keeps the listed nodes where central differences give a gradient more than
 * 10 % from 1, which is Lervåg's test for a kink. */
void workload_keep_kinks(workload *load);

#endif
