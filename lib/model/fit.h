/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The least-squares problem behind a sheet: g(phi) = p(x) at the nodes of a block. */
#ifndef KG_MODEL_FIT_H
#define KG_MODEL_FIT_H

#include "polynomial.h"
#include "sample.h"

#include <float.h>

/* Quartic terms are expected to be this many times smaller than cubic ones. */
static const double QUARTIC_STIFFNESS = 18;

/* Added to the diagonal, it keeps the system well conditioned however few nodes there are.
 * More biases the curvature of large bodies beside a film. */
static const double SAFE_PIVOT = 5e-8;

/* Less noise than this is left by a quartic on an exact field, and is not averaged. */
static const double FAINT_NOISE = 1e-4;

enum { NEIGHBOURHOOD = 7 };

typedef struct {
    kg_polynomial p;      /* has phi's level sets: it is 0 on the interface, and its slope near 1 */
    kg_geometry geometry; /* at the node, with the error that white noise would cause */
    double noise;         /* the RMS of the residuals, allowing for what was fitted */
    double last;          /* how much the quartic terms change the curvature */
    double level[NEIGHBOURHOOD]; /* g(phi) at the node, then at its axis neighbours, low and high */
} kg_fit;

/* Fits a quartic, and gives each node's residual. The stiffness is how strongly the terms above the
 * second degree are held to zero. */
void kg_fit_sample(const kg_window *w, const kg_sample *sample, double stiffness, kg_fit *fit,
                   double residual[BLOCK_SIZE_MAX]);

/* Quadratic terms come in the order xx, xy, yy, xz, yz, zz. */
KG_INLINE kg_jet jet_at_node(int dim, const kg_polynomial *p)
{
    const double *quadratic = p->c + terms_below(dim, 2);
    kg_jet jet = {0};
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        jet.gradient[a] = p->c[1 + a];
        KG_UNROLL
        for (int b = 0; b <= a; b++)
            jet.hessian[a][b] = jet.hessian[b][a] = (a == b ? 2 : 1) * *quadratic++;
    }
    return jet;
}

KG_INLINE kg_geometry geometry_at_node(int dim, const kg_polynomial *p)
{
    const kg_jet jet = jet_at_node(dim, p);
    return dim == 3 ? kg_geometry_of_jet(&jet, KG_SCHEME_FIT)
                    : geometry_in_plane(&jet, KG_SCHEME_FIT);
}

/* The greater principal curvature. */
static inline double fit_bend(const kg_fit *fit)
{
    return fabs(fit->geometry.kappa) / 2 + fit->geometry.spread;
}

/* For a fit without relabelling. */
KG_INLINE void set_plain_levels(int dim, const kg_window *w, double per_slope, kg_fit *fit)
{
    KG_UNROLL
    for (int m = 0; m < NEIGHBOURHOOD; m++) {
        const int offset = m == 0 ? 0 : (m % 2 ? -1 : 1) * window_step((m - 1) / 2);
        fit->level[m] = m <= 2 * dim ? w->value[WINDOW_CENTRE + offset] * per_slope : 0;
    }
}

/* From the weighted sum of the squares of the residuals, and that of the weights. */
KG_INLINE double noise_of(int dim, double squares, double mass)
{
    return sqrt(fabs(squares) / mass) * (1 + (dim - 1) / mass) + DBL_EPSILON;
}

/* What a quadratic term's coefficient adds to trace H - n . H . n. */
KG_INLINE double curvature_share(int dim, int term, const power_table *normal)
{
    return 2 * ((term_weight(dim, term) == 1) - monomial(dim, term, normal, -1, -1));
}

#endif
