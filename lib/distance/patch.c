/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Making a patch from the model. */
#include "patch.h"

#include "extent.h"
#include "model/seed.h"
#include "place.h"

/* Added to every patch's weight, it makes those that fit roughly count alike. */
static const double LEAST_WEIGHT = 1e-3;

/* A sheet that leaves this much noise, in cells, may cut across a corner or a tip, and begins to
 * lose trust. */
static const double POOR_SHEET = 0.003;

/* With this much, it places the interface worse than the edges do. */
static const double BAD_SHEET = 0.07;

/* Newton's method ends after this many steps, and has found a foot if the last was this short. */
enum { NEWTON_STEPS = 12 };
static const double CONVERGED = 1e-7;

static void cross(const double a[3], const double b[3], double out[3])
{
    for (int c = 0; c < 3; c++)
        out[c] = a[(c + 1) % 3] * b[(c + 2) % 3] - a[(c + 2) % 3] * b[(c + 1) % 3];
}

static double form(const kg_jet *jet, const double u[3], const double v[3])
{
    return u[0] * kg_dot(jet->hessian[0], v) + u[1] * kg_dot(jet->hessian[1], v) +
           u[2] * kg_dot(jet->hessian[2], v);
}

/* Sets all but the foot, from a polynomial and its derivatives there. */
static void describe(const kg_polynomial *p, const kg_jet *jet, kg_patch *patch)
{
    double *normal = patch->frame[2];
    for (int a = 0; a < 3; a++)
        normal[a] = jet->gradient[a];
    const double slope = kg_normalise(normal);
    for (int t = 0; t < TERMS_MAX; t++)
        patch->sheet[t] = (float)(p->c[t] / slope);

    /* Any two tangents, turned until the second fundamental form is diagonal. */
    double u[3];
    double v[3];
    cross(normal, fabs(normal[2]) < 0.5 ? (const double[3]){0, 0, 1} : (const double[3]){1, 0, 0},
          u);
    kg_normalise(u);
    cross(normal, u, v);
    const double half = (form(jet, u, u) - form(jet, v, v)) / 2;
    const double mixed = form(jet, u, v);
    double turn[3] = {half + copysign(sqrt(half * half + mixed * mixed), half), mixed, 0};
    if (kg_normalise(turn) == 0)
        turn[0] = 1;
    for (int a = 0; a < 3; a++) {
        patch->frame[0][a] = turn[0] * u[a] + turn[1] * v[a];
        patch->frame[1][a] = turn[0] * v[a] - turn[1] * u[a];
    }
    for (int k = 0; k < 2; k++)
        patch->principal[k] = form(jet, patch->frame[k], patch->frame[k]) / slope;
}

static bool from_sheet(const kg_window *w, kg_patch *patch)
{
    kg_placed sheet;
    const kg_fit *fit = &sheet.fit;
    if (!kg_place_sheet(w, &sheet) || fit->noise > BAD_SHEET)
        return false;
    patch->alone = sheet.clean;
    double *foot = patch->foot;
    for (int step = 0; step < NEWTON_STEPS && kg_dot(foot, foot) <= PATCH_TETHER * PATCH_TETHER;
         step++) {
        kg_jet jet;
        const double value = kg_polynomial_at(&fit->p, w->dim, foot, &jet);
        const double slope2 = kg_dot(jet.gradient, jet.gradient);
        if (value * value < CONVERGED * CONVERGED * slope2) {
            describe(&fit->p, &jet, patch);
            patch->trust = 1 - onset(fit->noise, POOR_SHEET);
            patch->weight = sheet.weight;
            const double tether = PATCH_TETHER * (1 + patch->trust) / 2;
            return kg_dot(patch->frame[2], fit->geometry.normal) > 0 &&
                   kg_dot(foot, foot) <= tether * tether;
        }
        for (int a = 0; a < 3; a++)
            foot[a] -= value * jet.gradient[a] / slope2;
    }
    return false;
}

/* A node within a film has crossings of both its sides. Gives the steepest axis with one each way,
 * or -1. */
static int axis_across_film(const kg_window *w, const double slope[3])
{
    const double *node = w->value + WINDOW_CENTRE;
    int across = -1;
    for (int a = 0; a < w->dim; a++) {
        if (sides_differ(*node, node[-window_step(a)]) &&
            sides_differ(*node, node[window_step(a)]) &&
            (across < 0 || fabs(slope[a]) > fabs(slope[across])))
            across = a;
    }
    return across;
}

/* The plane through the crossings of the node's edges, with phi taken as linear along each.
 * In a film it takes only one, or it might face along the film and join the two sides.
 * It gets no trust, and serves only nodes further off. */
static bool from_edges(const kg_window *w, kg_patch *patch)
{
    const double *node = w->value + WINDOW_CENTRE;
    kg_polynomial plane = {{node[0]}};
    kg_jet jet = {0};
    const kg_seed seed = kg_seed_of(w, TIGHT_IS_KINK);
    for (int way = 0; way < 2 * w->dim; way++) {
        const int a = way / 2;
        const int step = way % 2 ? 1 : -1;
        const double there = node[step * window_step(a)];
        const double slope = (there - node[0]) / window_position(w, a, step);
        if (sides_differ(node[0], there) && fabs(slope) > fabs(jet.gradient[a]))
            jet.gradient[a] = slope;
    }
    if (kg_is_flat(jet.gradient))
        return false;
    const int across = axis_across_film(w, jet.gradient);
    for (int a = 0; a < w->dim; a++) {
        const double slope = jet.gradient[a] != 0 ? jet.gradient[a] : seed.gradient[0][a];
        plane.c[1 + a] = jet.gradient[a] = across < 0 || a == across ? slope : 0;
    }
    for (int a = 0; a < 3; a++)
        patch->foot[a] = -node[0] * jet.gradient[a] / kg_dot(jet.gradient, jet.gradient);
    describe(&plane, &jet, patch);
    return true;
}

void kg_patch_fit(const kg_field *field, const kg_window *w, kg_patch *patch)
{
    const kg_patch empty = {.node = {patch->node[0], patch->node[1], patch->node[2]},
                            .unit = w->unit};
    *patch = empty;
    patch->exists = from_sheet(w, patch) && kg_set_extent(field, w, patch);
    if (!patch->exists) {
        *patch = empty;
        patch->exists = from_edges(w, patch);
        if (patch->exists)
            kg_set_extent(field, w, patch); /* a crossed edge has an interface, whatever else */
    }
    patch->weight += LEAST_WEIGHT;
}
