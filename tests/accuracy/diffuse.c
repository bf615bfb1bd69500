/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Phase fields and conservative level sets. Widths are in cells. */
#include "cahn_hilliard.h"
#include "kinds.h"
#include "treat.h"

static void tell_profile(const lattice *mesh)
{
    expect_ok(kg_field_set_profile(mesh->field, KG_PROFILE_DIFFUSE, 1, -1));
}

static void tanh_profile(trial *run, double width)
{
    make_tanh(run, width);
    tell_profile(&run->mesh);
}

/* Each bulk value is off by 1 % of their difference: too high or too low, by turns. */
static void offset_profile(trial *run, double width)
{
    const int turn = run->number + (int)run->kind->name[0];
    const double miss[2] = {turn & 1 ? 0.02 : -0.02, turn & 2 ? 0.02 : -0.02};
    tanh_profile(run, width);
    for (double *u = run->mesh.phi; u < run->mesh.phi + run->mesh.count; u++)
        *u += (miss[0] * (1 - *u) + miss[1] * (1 + *u)) / 2;
}

static void erf_profile(trial *run, double width)
{
    for (int node = 0; node < run->mesh.count; node++)
        run->mesh.phi[node] = erf(run->mesh.phi[node] / (width * run->h));
    tell_profile(&run->mesh);
}

/* It reaches the bulk values at this width on each side. */
static void cosine_profile(trial *run, double width)
{
    make_sine(run, 2 * width / PI);
    tell_profile(&run->mesh);
}

static double sum_at(const trial *run, vector p)
{
    double sum = 0;
    for (int index = 0; index < run->world.count; index++)
        sum += tanh(scene_sheet(&run->world, index, p).distance / (run->spec.amount * run->h));
    return sum - (run->world.inverted ? -1 : 1) * (run->world.count - 1);
}

static void summed_profiles(trial *run, double width)
{
    (void)width;
    for (int node = 0; node < run->mesh.count; node++)
        run->mesh.phi[node] = sum_at(run, lattice_position(&run->mesh, node));
    tell_profile(&run->mesh);
}

/* The sum's contour is not the bodies'. This compares with its own curvature, by fine steps. */
static void summed_curvature(const trial *run, tally *errors)
{
    const lattice *mesh = &run->mesh;
    const double step = 1e-3 * run->h;
    for (int edge = 0; edge < 2 * mesh->count; edge++) {
        const int node = edge / 2;
        if (!lattice_is_crossed(mesh, node, edge % 2) || !trial_in_zone(run, node))
            continue;
        const kg_result result = lattice_crossing(mesh, node, edge % 2);
        const vector p =
            plus(lattice_position(mesh, node),
                 times(result.fraction * run->h, edge % 2 ? mesh->frame.y : mesh->frame.x));
        const vector dx = {step, 0, 0};
        const vector dy = {0, step, 0};
        const vector rise = {sum_at(run, plus(p, dx)) - sum_at(run, minus(p, dx)),
                             sum_at(run, plus(p, dy)) - sum_at(run, minus(p, dy)), 0};
        const vector along = times(step, cross(IDENTITY.z, unit(rise)));
        const double bend =
            sum_at(run, plus(p, along)) + sum_at(run, minus(p, along)) - 2 * sum_at(run, p);
        tally_add(errors,
                  finding_of(node, &result, result.kappa, 2 * bend / (step * length(rise))));
    }
}

static vector point_on_edge(const lattice *mesh, int edge, double fraction)
{
    return plus(lattice_position(mesh, edge / 2),
                times(fraction, edge % 2 ? IDENTITY.y : IDENTITY.x));
}

/* The grid makes a drop at rest a little square: r = a + b cos 4t. This fits a and b to the
 * crossings of the logit, interpolated linearly. */
static void fit_outline(const lattice *mesh, double *a, double *b)
{
    double sum[5] = {0}; /* of 1, c, c c, r and r c, for c = cos 4t */
    for (int edge = 0; edge < 2 * mesh->count; edge++) {
        if (!lattice_is_crossed(mesh, edge / 2, edge % 2))
            continue;
        const double here = atanh(mesh->phi[edge / 2]);
        const double there = atanh(mesh->phi[edge / 2 + lattice_stride(mesh, edge % 2)]);
        const vector p = point_on_edge(mesh, edge, here / (here - there));
        const double c = cos(4 * atan2(p.y, p.x));
        const double terms[5] = {1, c, c * c, length(p), length(p) * c};
        for (int m = 0; m < COUNT(sum); m++)
            sum[m] += terms[m];
    }
    *b = (sum[0] * sum[4] - sum[1] * sum[3]) / (sum[0] * sum[2] - sum[1] * sum[1]);
    *a = (sum[3] - *b * sum[1]) / sum[0];
}

/* A quarter of a drop of 20 cells that has come to rest, against its outline's curvature. */
static tally relaxed_drop(const study *run, double width)
{
    const double radius = 20;
    lattice mesh = lattice_make(2, (int[3]){32, 32}, (double[3]){1, 1});
    mesh.frame.origin = (vector){0.5, 0.5, 0};
    for (int node = 0; node < mesh.count; node++)
        mesh.phi[node] = tanh((length(lattice_position(&mesh, node)) - radius) / width);
    cahn_hilliard(&mesh, width, 400);
    tell_profile(&mesh);
    expect_ok(kg_field_set_method(mesh.field, run->method));
    for (int axis = 0; axis < 2; axis++)
        expect_ok(kg_field_set_boundary(mesh.field, axis, KG_BOUNDARY_MIRROR_FACE,
                                        KG_BOUNDARY_MIRROR_FACE));
    double a;
    double b;
    fit_outline(&mesh, &a, &b);
    tally errors = {0};
    for (int edge = 0; edge < 2 * mesh.count; edge++) {
        if (!lattice_is_crossed(&mesh, edge / 2, edge % 2))
            continue;
        kg_result result = lattice_crossing(&mesh, edge / 2, edge % 2);
        const vector p = point_on_edge(&mesh, edge, result.fraction);
        const double exact = 1 + 15 * b / a * cos(4 * atan2(p.y, p.x));
        result.error *= a;
        tally_add(&errors, finding_of(edge / 2, &result, result.kappa * a, exact));
    }
    lattice_free(&mesh);
    return errors;
}

typedef struct {
    const char *name;
    treatment *treat;
    double width;
    double least_gap; /* for which the bound holds */
    double bound;     /* of the maximum for a tanh, and else of the RMS */
} profile;

static const profile PROFILES[] = {
    {"tanh(d / 0.5h)", tanh_profile, 0.5, 1.2, 0.02},
    {"tanh(d / h)", tanh_profile, 1, 1.2, 0.02},
    {"tanh(d / 6h)", tanh_profile, 6, 1.2, 0.02},
    {"tanh(d / 0.5h), bulk off by 1 %", offset_profile, 0.5, 4, 0.02},
    {"tanh(d / h), bulk off by 1 %", offset_profile, 1, 1.2, 0.02},
    {"tanh(d / 3h), bulk off by 1 %", offset_profile, 3, 1.2, 0.02},
    {"erf(d / h)", erf_profile, 1, 1.2, 0.05},
    {"erf(d / 2h)", erf_profile, 2, 1.2, 0.05},
    {"cosine over 3h", cosine_profile, 1.5, 2, 0.05},
    {"cosine over 6h", cosine_profile, 3, 1.2, 0.05},
};

static void require_diffuse(study *run)
{
    if (skips_kinds(run))
        return;
    for (int dimension = 2; dimension <= 3; dimension++) {
        for (const profile *p = PROFILES; p < PROFILES + COUNT(PROFILES); p++) {
            const bool exact = p->treat == tanh_profile;
            const tally errors =
                measure_kind(run, dimension,
                             (setup){.gap = p->least_gap, WIDEST_GAP, .treat = p->treat, p->width});
            require_at_most(run, exact ? tally_max(&errors) : tally_rms(&errors), p->bound,
                            "%dD, %s, gaps from %gh: %s", dimension, p->name, p->least_gap,
                            exact ? "maximum" : "RMS");
        }
    }
    const tally drop = relaxed_drop(run, 2);
    require_at_most(run, tally_rms(&drop), 0.02, "Cahn-Hilliard drop of width 2h: RMS");
}

static void survey_diffuse(study *run)
{
    const double gaps[] = {0, 1.2, 2};
    if (run->method == KG_METHOD_SPLINE)
        return;
    table *rows = table_make("Profile|Gap|" KIND_COLUMNS);
    for (const profile *p = PROFILES; p < PROFILES + COUNT(PROFILES); p++) {
        for (int m = 0; m < COUNT(gaps); m++) {
            const tally errors =
                measure_kind(run, 2, (setup){.gap = gaps[m], .treat = p->treat, p->width});
            table_add(rows, m ? "%s|%gh" : "%s|alone", p->name, gaps[m]);
            add_kind_row(rows, &errors);
        }
    }
    for (int gap = 2; gap <= 8; gap += gap < 4 ? 1 : 2) {
        for (int own = 0; own < 2; own++) {
            const setup spec = {just(CONTACTS_2D, 0), .gap = gap,
                                .observe = own ? summed_curvature : NULL, summed_profiles, 1};
            const tally errors = measure_kind(run, 2, spec);
            table_add(rows, "sum of two tanh(d / h), against %s|%dh",
                      own ? "its own contour" : "the discs", gap);
            add_kind_row(rows, &errors);
        }
    }
    for (int halves = 2; halves <= 6; halves += halves < 4 ? 1 : 2) {
        const tally errors = relaxed_drop(run, halves / 2.0);
        table_add(rows, "Cahn-Hilliard drop at rest, of width %gh|alone", halves / 2.0);
        add_kind_row(rows, &errors);
    }
    table_finish(rows, run->out, "In 2D at R = 20h; nodes and crossings together:");
}

const section DIFFUSE = {"diffuse", "Diffuse profiles", 2, require_diffuse, survey_diffuse};
