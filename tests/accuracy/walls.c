/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A cap on a wall at the low side of axis 1, seen round one point of its contact line. */
#include "kinds.h"
#include "treat.h"

enum { ROWS = 13, JUDGED_ROWS = 6, MARGIN = 6 };
static const double CELLS = 20;

typedef enum { PLANE, REVOLVED, SOLID } form;
static const char *const FORMS[] = {"2D", "axisymmetric", "3D"};

typedef struct {
    form shape;
    double actual, imposed; /* in degrees */
    treatment *treat;
    double amount;
} cap;

static void phase_field(trial *run, double width)
{
    make_tanh(run, width);
    expect_ok(kg_field_set_profile(run->mesh.field, KG_PROFILE_DIFFUSE, 1, -1));
}

/* The ball has radius 1 and the contact is at the origin. Odd trials have nodes on the wall. */
static trial place_cap(const study *owner, cap c, int number)
{
    const int dimension = c.shape == SOLID ? 3 : 2;
    const double angle = c.actual * PI / 180;
    const bool on_wall = number % 2;
    trial run = {
        .spec.zone = 20, .h = 1 / CELLS, .random = (uint64_t)(1000 * owner->seed + number)};
    const double turn = c.shape == SOLID ? random_between(&run.random, 0, PI / 4) : 0;
    const vector centre = {-sin(angle) * cos(turn), -cos(angle), -sin(angle) * sin(turn)};
    const bool from_axis = c.shape == REVOLVED && centre.x * CELLS > -12;
    const double left = from_axis ? -centre.x * CELLS - number / 2 % 2 * 0.5
                                  : 12 - random_between(&run.random, 0, 1);
    run.mesh =
        lattice_make(dimension, (int[]){25, ROWS, 2 * MARGIN + 3}, (double[]){run.h, run.h, run.h});
    run.mesh.frame.origin = times(
        run.h, (vector){-left, on_wall ? 0 : 0.5,
                        dimension == 3 ? -MARGIN - random_between(&run.random, 0.5, 1.5) : 0});
    run.world.count = 1;
    run.world.sheets[0] =
        (sheet){shape_make(dimension == 3 ? SHAPE_SPHERE : SHAPE_DISC, 1, 0, 0), .frame = IDENTITY};
    run.world.sheets[0].frame.origin = times(-1, centre);
    lattice_fill(&run.mesh, &run.world);
    if (c.treat)
        c.treat(&run, c.amount);

    kg_field *field = run.mesh.field;
    trial_set_method(&run, owner->method);
    if (c.shape == REVOLVED)
        expect_ok(kg_field_set_axisymmetric(field, 0, run.mesh.frame.origin.x - centre.x));
    expect_ok(kg_field_set_boundary(
        field, 1, on_wall ? KG_BOUNDARY_MIRROR_NODE : KG_BOUNDARY_MIRROR_FACE, KG_BOUNDARY_OPEN));
    expect_ok(kg_field_set_contact_angle(field, 1, 0, c.imposed * PI / 180));
    return run;
}

static bool is_near_wall(const lattice *mesh, int node)
{
    return lattice_index(mesh, node, 1) < JUDGED_ROWS &&
           fabs(lattice_position(mesh, node).x) * CELLS < 5 &&
           (mesh->dimension == 2 || lattice_index(mesh, node, 2) == MARGIN + 1);
}

/* Adds the errors of nodes and crossings. Returns the force along the wall, less the cap's own, as
 * a ghost-fluid solver would sum it over the crossings along axis 0. */
static double observe_cap(const trial *run, form shape, bool on_wall, tally *errors)
{
    const lattice *mesh = &run->mesh;
    const double exact = shape == PLANE ? 1 : 2;
    double force = 0;
    for (int node = 0; node < mesh->count; node++) {
        if (!is_near_wall(mesh, node) || !lattice_is_interface(mesh, node))
            continue;
        const double distance = scene_probe(&run->world, lattice_position(mesh, node)).own.distance;
        kg_result result = lattice_node(mesh, node);
        tally_add(errors, finding_of(node, &result, result.kappa, exact / (1 + distance)));
        for (int axis = 0; axis < mesh->dimension; axis++) {
            if (!lattice_is_crossed(mesh, node, axis))
                continue;
            result = lattice_crossing(mesh, node, axis);
            tally_add(errors, finding_of(node, &result, result.kappa, exact));
            const bool half_row = on_wall && lattice_index(mesh, node, 1) == 0;
            force += axis == 0 ? (result.kappa - exact) * run->h * (half_row ? 0.5 : 1) : 0;
        }
    }
    return force;
}

/* Adds the errors of curvature, and those of the force, over all trials. */
static void measure_cap(const study *run, cap c, tally *errors, tally *forces)
{
    const double young = cos(c.actual * PI / 180) - cos(c.imposed * PI / 180);
    for (int number = 0; number < 2 * study_trials(run, c.shape == SOLID ? 0.04 : 0.16); number++) {
        trial one = place_cap(run, c, number);
        const double force = observe_cap(&one, c.shape, number % 2, errors);
        tally_add(forces, (finding){.error = fabs(force - young) / (young == 0 ? 1 : fabs(young))});
        trial_free(&one);
    }
}

static void measure_at_rest(const study *run, cap c, tally *errors, tally *forces)
{
    for (int degrees = 15; degrees <= 165; degrees += 15) {
        c.actual = c.imposed = degrees;
        measure_cap(run, c, errors, forces);
    }
}

static void require_walls(study *run)
{
    const double pairs[][2] = {{90, 60}, {90, 120}, {30, 60}, {150, 165}, {60, 15}, {120, 110}};
    const struct {
        const char *name;
        treatment *treat;
    } fields[] = {{"distance", NULL}, {"tanh(d / h)", phase_field}, {"fractions", make_fractions}};
    if (skips_kinds(run))
        return;
    for (int m = 0; m < COUNT(FORMS) * COUNT(fields); m++) {
        cap c = {(form)(m / COUNT(fields)), .treat = fields[m % COUNT(fields)].treat, 1};
        const char *name = fields[m % COUNT(fields)].name;
        tally errors = {0};
        tally forces = {0};
        measure_at_rest(run, c, &errors, &forces);
        require_at_most(run, tally_max(&errors), 0.02,
                        "%s, %s, at rest from 15 to 165 degrees: maximum", FORMS[c.shape], name);
        forces = (tally){0};
        for (int pair = 0; pair < COUNT(pairs); pair++) {
            c.actual = pairs[pair][0];
            c.imposed = pairs[pair][1];
            measure_cap(run, c, &errors, &forces);
        }
        require_at_most(run, tally_max(&forces), 0.05,
                        "%s, %s, Young's force: greatest relative error", FORMS[c.shape], name);
    }

    /* With half the nodes, a fit may have twice the error that is asked away from walls. */
    tally errors = {0};
    measure_at_rest(run, (cap){PLANE, .treat = add_noise, 0.01}, &errors, &(tally){0});
    require_at_most(run, tally_rms(&errors), 0.06, "%s, noise of 0.01h, at rest: RMS",
                    FORMS[PLANE]);
}

static void survey_walls(study *run)
{
    if (run->method == KG_METHOD_SPLINE)
        return;
    table *rows = table_make("Noise|RMS of the force, over sigma|" KIND_COLUMNS);
    for (int decade = -3; decade <= -2; decade++) {
        const cap c = {PLANE, .treat = add_noise, pow(10, decade)};
        tally errors = {0};
        tally forces = {0};
        measure_at_rest(run, c, &errors, &forces);
        table_add(rows, "%gh|%.2g", c.amount, tally_rms(&forces));
        add_kind_row(rows, &errors);
    }
    table_finish(rows, run->out, "Noisy caps at rest, in 2D at R = 20h, within 6h of the wall:");
}

const section WALLS = {"walls", "Walls with a contact angle", 2, require_walls, survey_walls};
