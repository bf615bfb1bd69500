/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Measuring from a point to a patch. It is inline and free of branches, so that a loop over
 * points vectorises. */
#ifndef KG_DISTANCE_VIEW_H
#define KG_DISTANCE_VIEW_H

#include "patch.h"

/* Beyond a centre of curvature there is no foot nearby; this sends it to the rim. */
static const double LEAST_STRETCH = 0.01;

/* A patch as seen from a point, in the host's units. */
typedef struct {
    double height;    /* above the sheet, or above its tangent plane at the patch's rim */
    double distance;  /* to the patch, with the sign of the height */
    double offset[3]; /* from the point to the nearest one of the patch */
    double normal[3]; /* there */
    double weight;    /* 1 over the foot, and 0 from the rim on */
} kg_view;

KG_INLINE kg_polynomial patch_sheet(int dim, const kg_patch *patch)
{
    kg_polynomial sheet;
    for (int t = 0; t < term_count(dim); t++)
        sheet.c[t] = patch->sheet[t];
    return sheet;
}

/* From x, relative to the patch's node and in its units. The nearest point of the osculating
 * quadric has a closed form, given the height. It is so near to the sheet's that the polynomial's
 * value there is all that the distance lacks. */
KG_INLINE kg_view view_from(int dim, const kg_patch *patch, const kg_polynomial *sheet,
                            const double x[3])
{
    const double from_foot[3] = {x[0] - patch->foot[0], x[1] - patch->foot[1],
                                 x[2] - patch->foot[2]};
    const double *k = patch->principal;
    const double above = dot_in(dim, from_foot, patch->frame[2]);
    double t[2] = {0};
    double sag = -0.0;
    double out2 =
        0; /* the square of the share of the way to the rim, which is nearer if it bends */
    double within2 = 1; /* its inverse, beyond the rim */
    KG_UNROLL
    for (int pass = 0; pass < 2; pass++) {
        const double height = above + sag;
        out2 = sag = -0.0;
        KG_UNROLL
        for (int m = 0; m < dim - 1; m++) {
            t[m] =
                dot_in(dim, from_foot, patch->frame[m]) / greater(1 + height * k[m], LEAST_STRETCH);
            out2 += t[m] * t[m] * (patch->per_radius2 + k[m] * k[m]);
            sag += t[m] * t[m] * (k[m] / 2);
        }
        within2 = 1 / greater(out2, 1);
        sag *= within2;
    }

    kg_view seen = {.weight = greater(1 - out2, 0) * (1 - out2)};
    const double to_rim = sqrt(within2);
    double nearest[3] = {0};
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        nearest[a] = patch->foot[a] - sag * patch->frame[2][a];
        seen.normal[a] = patch->frame[2][a];
        KG_UNROLL
        for (int m = 0; m < dim - 1; m++) {
            nearest[a] += t[m] * patch->frame[m][a] * to_rim;
            seen.normal[a] += t[m] * (k[m] * patch->frame[m][a]) * to_rim;
        }
    }
    const double per_size = 1 / sqrt(dot_in(dim, seen.normal, seen.normal));
    const double lack = polynomial_value(dim, sheet, nearest);
    double offset[3] = {0};
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        seen.normal[a] *= per_size;
        offset[a] = (nearest[a] - x[a]) - lack * seen.normal[a];
        seen.offset[a] = offset[a] * patch->unit;
    }
    seen.height = -dot_in(dim, seen.offset, seen.normal);
    const double to_patch = copysign(sqrt(dot_in(dim, offset, offset)) * patch->unit, seen.height);
    seen.distance = out2 < 1 ? seen.height : to_patch;
    return seen;
}

kg_view kg_patch_view(const kg_field *field, const kg_patch *patch, const kg_point *point);

#endif
