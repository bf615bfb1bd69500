/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Relabels the level sets of phi, so that a polynomial fits them better.
 *
 * Any rising function of phi has the same level sets, and so the same normals
 * and curvature. A distance function is a cone, and all its derivatives grow
 * towards the apex. With e = phi - phi(node), u = e + c e^2 / 2 bends along the
 * normal as it does across it. That makes a paraboloid of the cone, and leaves
 * the fit to deal only with how the curvature varies. */
#ifndef KG_MODEL_RELABEL_H
#define KG_MODEL_RELABEL_H

#include "patch.h"

typedef struct {
    double origin; /* the patch's value at its node */
    double c;
    double normal[3]; /* at the seed */
} kg_relabelling;

/* From central differences at a calm node of the sheet. */
kg_relabelling kg_relabelling_at(const kg_patch *patch, int seed);

static inline double relabel(const kg_relabelling *map, double value)
{
    const double e = value - map->origin;
    return e + map->c / 2 * (e * e);
}

#endif
