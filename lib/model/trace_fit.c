/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A surface through the crossings of the interface, and through nothing else.
 *
 * Redistancing disturbs phi's other level sets far more than the one that it tries to keep. So the
 * node is given the curvature of that surface's parallel. In a frame on the interface, the height z
 * is fitted by a cubic in the tangents s and t, a multiple of (s^2 + t^2)^2, and one of z^2 that is
 * tied to the curvature. The last makes spheres and cylinders exact. */
#include "trace_fit.h"

#include "ramp.h"
#include "trace_cubic.h"

/* The quartic term is kept as far as it stands out from the noise. Its share in the curvature is
 * expected to go as the curvature's cube. A solver's errors are alike at neighbouring crossings,
 * and on that scale harm it as much as white noise whose variance is this times their size. */
static const double LIKENESS = 0.0025;

/* Added to that term's pivot. Through four points it would else be rounding over rounding. */
static const double QUARTIC_PIVOT = 1e-3;

/* A solver's errors harm the fit this many times as much as white noise. Smooth ones pass for
 * shape, and cause this share of how much the curvature varies. */
static const double ERROR_PER_WHITE = 1.5;
static const double ERROR_PER_SHAPE = 0.6;

typedef struct {
    double axis[3][3]; /* the tangents, and then the normal */
    double depth;      /* the node's height in it */
} frame;

/* The tangents are columns of the reflection that takes the last axis to the normal's line. */
KG_INLINE frame frame_of(int dim, const double *gradient, double per_slope, double value)
{
    frame f = {.depth = value * per_slope};
    double *n = f.axis[dim - 1];
    for (int a = 0; a < dim; a++)
        n[a] = gradient[a] * per_slope;
    f.axis[0][0] = -n[1];
    f.axis[0][1] = n[0];
    const double v[3] = {n[0], n[1], n[2] + copysign(1, n[2])};
    for (int t = 0; t < 2 && dim == 3; t++) {
        for (int a = 0; a < 3; a++)
            f.axis[t][a] = (a == t) - v[a] * v[t] * (1 / fabs(v[2]));
    }
    return f;
}

KG_INLINE void set_columns(int dim, const kg_window *w, const kg_trace *trace, int first,
                           const frame *f, columns column)
{
    kg_lanes u[3] = {-(kg_lanes){0}, -(kg_lanes){0}, -(kg_lanes){0}};
    KG_UNROLL
    for (int c = 0; c < dim; c++) {
        KG_UNROLL
        for (int a = 0; a < dim; a++)
            u[c] += LANES_AT(trace->x[a] + first) * (w->h[a] * f->axis[c][a]);
    }
    u[dim - 1] += f->depth;
    columns_at(dim, u, column);
}

/* Of a cubic's two principal coefficients, the sum of the cubes over that of the squares. */
KG_INLINE double roundness_of(int dim, const double *cubic)
{
    const double mean = mean_coefficient(dim, cubic);
    if (dim == 2)
        return mean;
    const double spread2 = (cubic[SS] - mean) * (cubic[SS] - mean) + cubic[ST] * cubic[ST] / 4;
    return mean * (mean * mean + 3 * spread2) / (mean * mean + spread2 + DBL_MIN);
}

/* The quadratic part of z - roundness z^2 - cubic, about the node and along the grid's axes. */
KG_INLINE void to_grid(int dim, const frame *f, const double *cubic, double roundness,
                       kg_polynomial *p)
{
    const double *s = f->axis[0];
    const double *t = f->axis[1];
    const double *n = f->axis[dim - 1];
    KG_UNROLL
    for (int term = terms_below(dim, 3); term < TERMS_MAX; term++)
        p->c[term] = 0;
    p->c[0] = f->depth * (1 - roundness * f->depth) - cubic[ONE];
    double *quadratic = p->c + terms_below(dim, 2);
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        p->c[1 + a] = (1 - 2 * roundness * f->depth) * n[a] -
                      (dim == 3 ? cubic[S] * s[a] + cubic[T] * t[a] : cubic[S] * s[a]);
        KG_UNROLL
        for (int b = 0; b <= a; b++) {
            double bend = roundness * (n[a] * n[b]) + cubic[square_term(dim)] * (s[a] * s[b]);
            if (dim == 3)
                bend += cubic[TT] * (t[a] * t[b]) + cubic[ST] / 2 * (s[a] * t[b] + t[a] * s[b]);
            *quadratic++ = (a == b ? -1 : -2) * bend;
        }
    }
}

/* p's level sets are parallel only where they bend as the term in z^2 does. */
KG_INLINE kg_geometry parallel_geometry(int dim, const kg_polynomial *p, double roundness,
                                        double depth)
{
    kg_geometry g = geometry_at_node(dim, p);
    const double round = -2 * roundness / (1 - 2 * roundness * depth);
    double k[2] = {dim == 3 ? g.kappa / 2 + g.spread : g.kappa,
                   dim == 3 ? g.kappa / 2 - g.spread : 0};
    for (int i = 0; i < (dim == 3 ? 2 : 1); i++)
        k[i] /= greater(1 + (k[i] - round) * depth, 0.5);
    g.kappa = k[0] + k[1];
    g.spread = fabs(k[0] - k[1]) / 2;
    return g;
}

/* The mean square of the residuals, each weighted by its own square too. The pivot lets a point
 * fade with its weight, even if the others leave none. */
KG_INLINE double stray_of(int dim, const kg_trace *trace, columns *column, const double *cubic,
                          double roundness)
{
    kg_lanes squares = {0};
    kg_lanes fourths = {0};
    for (int p = 0; p < trace->count / LANES; p++) {
        kg_lanes left = column[p][HEIGHT] - roundness * column[p][HEIGHT2] - cubic[ONE];
        KG_UNROLL
        for (int i = S; i < cubic_count(dim); i++)
            left -= cubic[i] * column[p][PROBE + i];
        const kg_lanes square = LANES_AT(trace->weight + p * LANES) * (left * left);
        squares += square;
        fourths += square * (left * left);
    }
    return lane_sum(&fourths) / (lane_sum(&squares) + TRACE_PIVOT);
}

/* The size of the curvature's gradient. */
KG_INLINE double variation(int dim, const double *c)
{
    return 6 * (dim == 2 ? fabs(c[cubic_count(dim) - 1])
                         : sqrt(c[SSS] * c[SSS] + c[TTT] * c[TTT] +
                                (c[SST] * c[SST] + c[STT] * c[STT]) / 3));
}

/* The quartic term, fitted to what the cubic leaves of z - roundness z^2. */
typedef struct {
    double coefficient;
    double change;   /* that it makes to the curvature */
    double variance; /* of that, for noise of 1 */
    double noise;    /* the RMS of what it leaves in turn */
} quartic;

/* `lever` is the curvature of the cubic that is fitted to the term itself. */
KG_INLINE quartic fit_quartic(const cubics *fitted, double roundness, double lever)
{
    const double per_mass = 1 / (fitted->mass + SAFE_PIVOT);
    const double *z = fitted->left[HEIGHT];
    const double *z2 = fitted->left[HEIGHT2];
    const double squares = z[HEIGHT] - roundness * (2 * z[HEIGHT2] - roundness * z2[HEIGHT2]);
    const double per_pivot = 1 / (fabs(fitted->left[QUARTIC][QUARTIC]) + QUARTIC_PIVOT);
    const double along = z[QUARTIC] - roundness * z2[QUARTIC];
    return (quartic){along * per_pivot, fabs(lever * along * per_pivot), lever * lever * per_pivot,
                     sqrt(fabs(squares - along * along * per_pivot) * per_mass) + DBL_EPSILON};
}

/* Wiener's share: the signal over the signal and the noise. */
KG_INLINE double share_kept(const quartic *term, double bend)
{
    const double usual = bend * bend * bend;
    const double signal = usual * usual;
    const double noise = greater(term->noise, FAINT_NOISE); /* few points leave only rounding */
    return signal / (signal + term->variance * LIKENESS * noise + DBL_MIN);
}

/* A sheet crosses an axis's edges in proportion to its rise along them. On a rough field its normal
 * is not the node's, and may give it fewer crossings than were expected. */
KG_INLINE double expected_mass(int dim, const kg_window *w, const kg_trace *trace,
                               const double normal[3])
{
    double rise[3] = {0};
    KG_UNROLL
    for (int a = 0; a < dim; a++)
        rise[a] = fabs(normal[a]) * w->h[a];
    const double density = dot_in(dim, rise, trace->share) / sqrt(dot_in(dim, rise, rise));
    return clamp(density, 0.5, 1) * trace->expected;
}

KG_INLINE void fit_trace(int dim, const kg_window *w, const double *gradient, const kg_trace *trace,
                         kg_fit *restrict fit, kg_support *restrict support)
{
    const int m = cubic_count(dim);
    const double per_slope = 1 / sqrt(dot_in(dim, gradient, gradient));
    const frame f = frame_of(dim, gradient, per_slope, w->value[WINDOW_CENTRE] - trace->level);
    columns column[POINTS_MAX / LANES];
    for (int p = 0; p < trace->count / LANES; p++)
        set_columns(dim, w, trace, p * LANES, &f, column[p]);
    cubics fitted;
    fit_cubics(dim, trace, column, &fitted);
    support->made = true;
    double(*cubic)[CUBIC_MAX] = fitted.cubic;

    /* The roundness r is that of the cubic which is fitted to z - r z^2. */
    const double roundness =
        roundness_of(dim, cubic[HEIGHT]) / greater(1 + roundness_of(dim, cubic[HEIGHT2]), 0.25);
    double *c = cubic[HEIGHT];
    KG_UNROLL
    for (int i = 0; i < m; i++)
        c[i] -= roundness * cubic[HEIGHT2][i];
    support->stray2 = stray_of(dim, trace, column, c, roundness);

    const double to_kappa = 2 * (dim - 1);
    const quartic term =
        fit_quartic(&fitted, roundness, to_kappa * mean_coefficient(dim, cubic[QUARTIC]));
    const double kept = share_kept(&term, 2 * roundness);
    KG_UNROLL
    for (int i = 0; i < m; i++)
        c[i] -= kept * (term.coefficient * cubic[QUARTIC][i]);
    const double gain =
        sqrt(to_kappa * to_kappa * fabs(fitted.left[PROBE][PROBE]) + kept * kept * term.variance);
    support->shape = term.change / (dim - 1) + variation(dim, c);

    to_grid(dim, &f, c, roundness, &fit->p);
    const double level = trace->level * per_slope;
    fit->p.c[0] += level;
    set_plain_levels(dim, w, per_slope, fit);
    KG_UNROLL
    for (int n = 0; n <= 2 * dim; n++)
        fit->level[n] -= roundness * (fit->level[n] - level) * (fit->level[n] - level);
    fit->noise = term.noise;
    fit->last = term.change;
    fit->geometry = parallel_geometry(dim, &fit->p, roundness, f.depth);
    support->cover = fitted.mass / expected_mass(dim, w, trace, fit->geometry.normal);

    /* A parallel that bends more sharply has the square of that factor in its error. */
    const double shrunk = 1 - 2 * roundness * f.depth;
    const double magnified = 1 / lesser(shrunk * shrunk, 1);
    support->gain = magnified * ERROR_PER_WHITE * gain;
    fit->geometry.error = support->gain * term.noise + magnified * ERROR_PER_SHAPE * support->shape;
}

KG_SPECIALISE_LANES(fit_trace,
                    (const kg_window *w, const double *gradient, const kg_trace *trace, kg_fit *fit,
                     kg_support *support),
                    (w, gradient, trace, fit, support))

KG_APART kg_support kg_trace_fit(const kg_window *w, const double gradient[3], double rough,
                                 kg_fit *fit)
{
    kg_trace trace;
    kg_support support;
    kg_trace_of(w, gradient, rough, &trace);
    fit_trace_for(w->isa, w->dim, w, gradient, &trace, fit, &support);
    return support;
}
