/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A picture of a frame's curvature: the whole of a 2D field, or a slice across
 * each axis of a 3D one. Its size is bounded, however large the field. */
#ifndef FIELD_CURVATURE_PICTURE_H
#define FIELD_CURVATURE_PICTURE_H

#include "survey.h"

#include <stdio.h>

/* Slices pass through node `slice`; if that is null, they are the planes with
 * the most interface. Reports and returns false if memory runs out. */
bool picture_draw(FILE *svg, const survey *v, const char *title, const int *slice);

#endif
