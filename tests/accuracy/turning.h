/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The turning number of a closed contour: the integral of kappa ds over 2 pi.
 * It is 1 round any body, so it judges curvature where no exact value is known. */
#ifndef KG_ACCURACY_TURNING_H
#define KG_ACCURACY_TURNING_H

#include "common/contour.h"
#include "lattice.h"
#include "tally.h"

/* Where the curvature at a contour's crossings comes from. */
typedef enum {
    FROM_NODES,     /* interpolated linearly along the edge */
    FROM_CROSSINGS, /* the per-crossing call */
} source;

/* The contours of a 2D lattice, to be freed with contour_free(). */
contour_set contours_of(const lattice *plane);

/* The turning number beside its true value: 1 round a body, -1 round a hole. Its
 * node is the one of the greatest curvature. `asked` is the contour's own
 * lattice, or an extrusion of it along the third axis. */
finding turning_number(const lattice *asked, const contour_line *line, source from);

#endif
