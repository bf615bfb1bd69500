/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The kinds of scene that are measured, each drawn at random for a given gap. */
#ifndef KG_ACCURACY_FAMILY_H
#define KG_ACCURACY_FAMILY_H

#include "scene.h"

typedef struct {
    shape_kind kind;
    double a, b, c;
} outline;

typedef struct family family;

/* What a scene is drawn from. A symmetric one touches at the shapes' vertices. */
typedef struct {
    uint64_t *random;
    double gap; /* in units of R */
    bool symmetric;
} draw;

struct family {
    const char *name;
    const char *description;
    int dimension;
    scene (*arrange)(const family *kind, draw from);
    outline first, second;
};

typedef struct {
    const family *members;
    int count;
} family_list;

/* In near contact, with least radii of curvature of about R / 2 or more. */
extern const family_list CONTACTS_2D, CONTACTS_3D;

/* In near contact, with radii down to R / 4: reported, but held to no bound. */
extern const family_list HARSH_2D;

/* One body, with no kink near its interface. */
extern const family_list SINGLES_2D, SINGLES_3D;

/* The checking shapes. The method's constants were tuned on those above, and never on these. */
extern const family_list CHECK_CONTACTS_2D, CHECK_SINGLES_2D, CHECK_CONTACTS_3D, CHECK_SINGLES_3D;

#endif
