/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The differential geometry of a level set, from the derivatives of phi. */
#include "geometry.h"

kg_geometry kg_geometry_of_jet(const kg_jet *jet, kg_scheme scheme)
{
    const double *z = jet->hessian[2];
    if (kg_is_flat(jet->gradient) || (jet->gradient[2] == 0 && z[0] == 0 && z[1] == 0 && z[2] == 0))
        return geometry_in_plane(jet, scheme);
    kg_geometry g = {.scheme = scheme};
    g.kappa = jet_curvature(3, jet, g.normal);

    /* The shape operator is P H P / |grad phi|, where P = I - n n. Its traceless part has the
     * eigenvalues +spread, -spread and 0. */
    const double *n = g.normal;
    const double slope = kg_dot(jet->gradient, n);
    const double hn[3] = {kg_dot(jet->hessian[0], n), kg_dot(jet->hessian[1], n), kg_dot(z, n)};
    const double nhn = kg_dot(hn, n);
    double square = 0;
    for (int a = 0; a < 3; a++) {
        for (int b = 0; b < 3; b++) {
            const double php = jet->hessian[a][b] - n[a] * hn[b] - hn[a] * n[b] + nhn * n[a] * n[b];
            const double traceless = php - g.kappa * slope / 2 * ((a == b) - n[a] * n[b]);
            square += traceless * traceless;
        }
    }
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
                     .error = (1 - t) * a->error + t * b->error +
                              t * (1 - t) * fabs(a->kappa - b->kappa),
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
