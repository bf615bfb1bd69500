/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Overlapping discs, from a fresh neck to a deep overlap. Their two corners
 * carry the negative curvature that opens the neck; a method that sees two
 * smooth sheets there finds a turning number near 2. */
#include "sections.h"
#include "treat.h"
#include "turning.h"

/* The discs have radii R and up to 1.5R; the grid holds all of both. */
static setup overlapping(double cells, double overlap, treatment *treat, observer *observe)
{
    return (setup){just(CONTACTS_2D, 0), cells,          -overlap,
                   .observe = observe,   .treat = treat, .zone = 3 * cells,
                   .effort = 0.25};
}

/* Inside, min(d1, d2) measures to arcs that the other disc has swallowed. The
 * true distance is to a corner wherever the foot on its circle is swallowed. */
static void make_true_distance(trial *run, double amount)
{
    (void)amount;
    const double radii[] = {run->world.sheets[0].body.a, run->world.sheets[1].body.a};
    const double overlap = -run->gap * run->h;
    const double apart = radii[0] + radii[1] - overlap;
    const double along = (apart * apart + radii[0] * radii[0] - radii[1] * radii[1]) / (2 * apart);
    const vector corner = {along - radii[0] + overlap / 2,
                           sqrt(radii[0] * radii[0] - along * along), 0};
    for (int node = 0; node < run->mesh.count; node++) {
        if (run->mesh.phi[node] >= 0)
            continue;
        const vector p = lattice_position(&run->mesh, node);
        double nearest = hypot(p.x - corner.x, fabs(p.y) - corner.y);
        for (int disc = 0; disc < 2; disc++) {
            const probe own = scene_sheet(&run->world, disc, p);
            const vector foot = minus(p, times(own.distance, own.normal));
            if (scene_sheet(&run->world, 1 - disc, foot).distance >= 0)
                nearest = fmin(nearest, fabs(own.distance));
        }
        run->mesh.phi[node] = -nearest;
    }
}

/* A wedge thinner than a cell may also leave holes of a node or two; they are not judged. */
static const contour_line *outer_contour(const contour_set *contours)
{
    const contour_line *longest = contours->lines;
    for (size_t m = 1; m < contours->count; m++)
        if (contours->lines[m].count > longest->count)
            longest = &contours->lines[m];
    return longest;
}

static void observe_turning(const trial *run, source from, tally *errors)
{
    contour_set contours = contours_of(&run->mesh);
    tally_add(errors, turning_number(&run->mesh, outer_contour(&contours), from));
    contour_free(&contours);
}

static void turning_from_nodes(const trial *run, tally *errors)
{
    observe_turning(run, FROM_NODES, errors);
}

static void turning_from_crossings(const trial *run, tally *errors)
{
    observe_turning(run, FROM_CROSSINGS, errors);
}

/* An error of 1 for each corner on whose side of the axis no curvature is negative. */
static void unseen_corners(const trial *run, tally *errors)
{
    finding least[2] = {{.value = INFINITY}, {.value = INFINITY}};
    for (int node = 0; node < run->mesh.count; node++) {
        if (!lattice_is_interface(&run->mesh, node))
            continue;
        const kg_result result = lattice_node(&run->mesh, node);
        finding *side = &least[lattice_position(&run->mesh, node).y > 0];
        if (result.kappa < side->value)
            *side = finding_of(node, &result, result.kappa, 0);
    }
    for (int side = 0; side < 2; side++) {
        least[side].error = least[side].value < 0 ? 0 : 1;
        tally_add(errors, least[side]);
    }
}

static const double OVERLAPS[] = {0.25, 0.5, 1, 2, 5, 10, 20};
static const struct {
    const char *name;
    treatment *treat;
} FIELDS[] = {{"min(d1, d2)", NULL}, {"true distance", make_true_distance}};

static void require_corners(study *run)
{
    double unseen = 0;
    for (int f = 0; f < COUNT(FIELDS); f++)
        for (int m = 0; m < COUNT(OVERLAPS); m++) {
            setup spec = overlapping(20, OVERLAPS[m], FIELDS[f].treat, turning_from_nodes);
            const tally errors = measure(run, spec);
            require_at_most(run, tally_max(&errors), 0.2,
                            "%s, R = 20h, overlap %gh: worst turning-number error", FIELDS[f].name,
                            OVERLAPS[m]);
            spec.observe = unseen_corners;
            spec.effort /= 2;
            unseen += measure(run, spec).sum;
        }
    require_at_most(run, unseen, 0, "corners with no negative curvature");
}

static void survey_corners(study *run)
{
    table *rows = comparison_make(run, "Field|R|Overlap|Values from", 2);
    for (int m = 0; m < COUNT(OVERLAPS); m += 2) {
        setup spec = overlapping(20, OVERLAPS[m], NULL, turning_from_nodes);
        spec.effort = 0.125;
        compare(run, rows, spec, "min(d1, d2)|20h|%gh|nodes", OVERLAPS[m]);
        spec.observe = turning_from_crossings;
        compare(run, rows, spec, "min(d1, d2)|20h|%gh|crossings", OVERLAPS[m]);
        spec.observe = turning_from_nodes;
        spec.treat = reinitialise_values;
        spec.amount = 1;
        compare(run, rows, spec, "reinitialised|20h|%gh|nodes", OVERLAPS[m]);
    }
    for (int cells = 10; cells <= 40; cells *= 4)
        compare(run, rows, overlapping(cells, 1, NULL, turning_from_nodes),
                "min(d1, d2)|%dh|1h|nodes", cells);
    table_finish(rows, run->out,
                 "The error of the outer contour's turning number, which should be 1. The schemes\n"
                 "are those at each contour's greatest curvature.");
}

const section CORNERS = {"corners", "Overlapping discs and fresh necks", 2, require_corners,
                         survey_corners};
