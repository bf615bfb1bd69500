/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What the recipes have in place of a solver: two equal balls one cell apart, whose distance
 * function and curvature are known. A host takes only require() from here. */
#ifndef KG_HOSTS_SCENE_H
#define KG_HOSTS_SCENE_H

#include <kinkgeom.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static inline void require(kg_status status)
{
    if (status != KG_OK) {
        fprintf(stderr, "libkinkgeom: %s\n", kg_strerror(status));
        exit(EXIT_FAILURE);
    }
}

static const double H = 0.01; /* the spacing */

/* Lengths are in cells. */
typedef struct {
    double film[3]; /* the middle of the gap */
    double angle;   /* of the line of centres, from the x axis towards y */
    double radius;
} scene;

/* The distance from a point to one centre; side is -1 or 1. */
static inline double scene_to_centre(const scene *s, int side, double x, double y, double z)
{
    const double along = side * (s->radius + 0.5);
    return hypot(hypot(x - s->film[0] - along * cos(s->angle), z - s->film[2]),
                 y - s->film[1] - along * sin(s->angle));
}

/* The signed distance at a point, negative inside, in the units of H. */
static inline double scene_phi(const scene *s, double x, double y, double z)
{
    return H * (fmin(scene_to_centre(s, -1, x, y, z), scene_to_centre(s, 1, x, y, z)) - s->radius);
}

typedef struct {
    int count;
    double worst; /* error, relative to 1 / radius */
} score;

/* Scores one curvature of discs (dim 2) or spheres (dim 3); NaN stands for one not written.
 * A point midway between the balls belongs to neither. */
static inline void score_add(score *total, const scene *s, int dim, double x, double y,
                             double kappa)
{
    const double a = scene_to_centre(s, -1, x, y, 0);
    const double b = scene_to_centre(s, 1, x, y, 0);
    if (isnan(kappa) || fabs(a - b) < 0.05)
        return;
    total->count++;
    total->worst = fmax(total->worst, fabs(kappa * H - (dim - 1) / fmin(a, b)) * s->radius);
}

static inline void score_print(const score *total, const char *what)
{
    printf("%s: %d, greatest error %.5f\n", what, total->count, total->worst);
}

#endif
