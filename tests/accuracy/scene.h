/* SPDX-License-Identifier: GPL-3.0-or-later */
/* An exact level-set function: the least of a few smooth sheets, each the
 * distance to a shape. Lengths are in units of R, and the place of interest,
 * such as a contact, is the origin. */
#ifndef KG_ACCURACY_SCENE_H
#define KG_ACCURACY_SCENE_H

#include "shape.h"

#include <stdbool.h>

enum { MOST_SHEETS = 3 };

typedef struct {
    shape body;
    pose frame;    /* from the scene to the shape's own axes */
    bool hollow;   /* the shape's outside is the body */
    double recess; /* added to the distance */
} sheet;

typedef struct {
    int count;
    sheet sheets[MOST_SHEETS];
    bool inverted;     /* phi is negated, so that a film becomes a filament */
    vector distortion; /* in 2D, phi is multiplied by exp(distortion . p) */
} scene;

/* The two least sheets at a point. Where there is one only, the rival is infinitely far. */
typedef struct {
    probe own, rival;
    int owner;
} verdict;

/* One sheet's share of phi, inverted and distorted as the scene is. */
probe scene_sheet(const scene *world, int index, vector p);

verdict scene_probe(const scene *world, vector p);

/* Where one sheet vanishes between two points, as a fraction of the way. */
double scene_root(const scene *world, int index, vector from, vector to);

#endif
