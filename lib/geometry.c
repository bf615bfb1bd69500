/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The differential geometry of a level set, from the derivatives of phi. */
#include "geometry.h"

#include "compiler.h"

#include <math.h>

double kg_normalise(double v[3])
{
    const double length = sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
    KG_UNROLL
    for (int a = 0; a < 3; a++)
        v[a] = length > 0 ? v[a] / length : 0;
    return length;
}

kg_geometry kg_geometry_of_jet(const kg_jet *jet, kg_scheme scheme)
{
    kg_geometry g = {.normal = {jet->gradient[0], jet->gradient[1], jet->gradient[2]},
                     .scheme = scheme};
    const double slope = kg_normalise(g.normal);
    if (kg_is_flat(jet->gradient))
        return (kg_geometry){.scheme = scheme, .flags = KG_FLAG_DEGENERATE};

    /* The shape operator is P H P / |grad phi|, where P = I - n n. */
    const double *n = g.normal;
    double hn[3];
    double nhn = 0;
    double trace = 0;
    for (int a = 0; a < 3; a++) {
        const double *row = jet->hessian[a];
        hn[a] = row[0] * n[0] + row[1] * n[1] + row[2] * n[2];
        nhn += n[a] * hn[a];
        trace += row[a];
    }
    const double sum = trace - nhn;

    /* Its traceless part has the eigenvalues +spread, -spread and 0. */
    double square = 0;
    for (int a = 0; a < 3; a++) {
        for (int b = 0; b < 3; b++) {
            const double php = jet->hessian[a][b] - n[a] * hn[b] - hn[a] * n[b] + nhn * n[a] * n[b];
            const double traceless = php - sum / 2 * ((a == b) - n[a] * n[b]);
            square += traceless * traceless;
        }
    }
    g.kappa = sum / slope;
    g.spread = sqrt(square / 2) / slope;
    return g;
}

kg_geometry kg_geometry_mix(const kg_geometry *a, const kg_geometry *b, double t)
{
    const kg_geometry *major = t > 0.5 ? b : a;
    if (t <= 0 || t >= 1)
        return *major;

    kg_geometry g = {.kappa = (1 - t) * a->kappa + t * b->kappa,
                     .spread = (1 - t) * a->spread + t * b->spread,
                     .fraction = (1 - t) * a->fraction + t * b->fraction,
                     .error = (1 - t) * a->error + t * b->error,
                     .scheme = major->scheme,
                     .flags = a->flags | b->flags};
    for (int c = 0; c < 3; c++)
        g.normal[c] = (1 - t) * a->normal[c] + t * b->normal[c];
    if (kg_normalise(g.normal) == 0) {
        for (int c = 0; c < 3; c++)
            g.normal[c] = major->normal[c];
    }
    return g;
}
