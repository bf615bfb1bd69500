/* SPDX-License-Identifier: GPL-3.0-or-later */
/* One random instance of a case: a scene, and the small grid round its contact. */
#ifndef KG_ACCURACY_TRIAL_H
#define KG_ACCURACY_TRIAL_H

#include "family.h"
#include "lattice.h"
#include "tally.h"

typedef struct trial trial;

/* Spoils a trial's exact values, by an amount whose meaning is its own. */
typedef void treatment(trial *run, double amount);

/* Compares the library's answers on a trial with the truth. */
typedef void observer(const trial *run, tally *errors);

/* A case. Lengths are in cells of h, and whatever is left zero has a default. */
typedef struct {
    family_list shapes;
    double cells;      /* R / h */
    double gap;        /* or the least gap, if there is a widest */
    double widest_gap; /* gaps are spread evenly in their logarithm */
    observer *observe; /* the curvature at nodes */
    treatment *treat;
    double amount;
    double distortion; /* the gradient of the logarithm of phi's factor, times R */
    double aspect[3];  /* the spacings over h; 1 */
    double zone;       /* nodes this near to the contact are judged; 8 in 2D, 6 in 3D */
    int margin;        /* nodes beyond the zone; 7, so that no query meets the edge */
    int reach;         /* the library's */
    bool cut;          /* the grid ends, open, at the contact */
    bool on_ridge;     /* a node lies in the very middle of the gap */
    double effort;     /* trials, over the usual number; 1 */
} setup;

struct trial {
    setup spec; /* with its defaults filled in */
    const family *kind;
    int seed, number;
    double h, gap;
    bool aligned;
    kg_method method;
    scene world;
    lattice mesh;
    uint64_t random;
};

/* The same seed and number give the same placement, whatever the gap, the
 * resolution and the treatment. Every fourth is aligned with the grid. */
trial trial_make(const setup *spec, const family *kind, int seed, int number);
void trial_free(trial *run);
void trial_set_method(trial *run, kg_method method);

bool trial_in_zone(const trial *run, int node);

#endif
