/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Chooses the relabelling from the curvature at a sheet's seed. */
#include "relabel.h"

#include "geometry.h"
#include "ramp.h"

#include <float.h>

/* A greater c would fold u over within two cells. */
static const double GREATEST_C = 0.5;

/* Mixed derivatives come from the quieter of the two diagonals, since the
 * calmness of a node says nothing of its diagonal neighbours. */
static kg_jet jet_at(const kg_patch *patch, int seed)
{
    const kg_window *w = patch->window;
    const double *v = patch->value + seed;
    double bend[3];
    kg_jet jet = {0};
    for (int a = 0; a < w->dim; a++) {
        const int s = block_step(a);
        bend[a] = second_difference(v, s);
        jet.gradient[a] = (v[s] - v[-s]) / (2 * w->h[a]);
        jet.hessian[a][a] = bend[a] / (w->h[a] * w->h[a]);
        for (int b = 0; b < a; b++) {
            const double up = second_difference(v, s + block_step(b)) - bend[a] - bend[b];
            const double down = bend[a] + bend[b] - second_difference(v, s - block_step(b));
            jet.hessian[a][b] = jet.hessian[b][a] = minmod(up, down) / (2 * w->h[a] * w->h[b]);
        }
    }
    return jet;
}

kg_relabelling kg_relabelling_at(const kg_patch *patch, int seed)
{
    const int dim = patch->window->dim;
    kg_jet jet = jet_at(patch, seed);
    const kg_geometry g = kg_geometry_of_jet(&jet, KG_SCHEME_FIT);
    kg_relabelling map = {.origin = patch->value[block_centre(dim)],
                          .normal = {g.normal[0], g.normal[1], g.normal[2]}};
    if (g.flags & KG_FLAG_DEGENERATE)
        return map;

    /* In 3D the sharper principal curvature counts for more. */
    const double k1 = g.kappa / 2 + g.spread;
    const double k2 = g.kappa / 2 - g.spread;
    const double across = (k1 * k1 * k1 + k2 * k2 * k2) / (k1 * k1 + k2 * k2 + DBL_MIN);
    const double c = across / kg_normalise(jet.gradient);

    /* The same paraboloid, seen from the node's level. */
    const double growth = 1 + c * (map.origin - patch->value[seed]);
    map.c = copysign(growth * GREATEST_C > fabs(c) ? c / growth : GREATEST_C, c);
    return map;
}
