/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What the library's redistancing and transport leave of a thin film. */
#include "sections.h"

#include <stdlib.h>
#include <string.h>

/* In cells: beyond any query's reach. */
static const double WIDTH = 7;

enum { STEPS = 16, TURNING_STEPS = 24 };

static void take_result(trial *run, double *result)
{
    memcpy(run->mesh.phi, result, run->mesh.count * sizeof *result);
}

/* Multiplies by a smooth factor from 0.5 to 3, then redistances this many times. */
static void stretch_and_redistance(trial *run, double amount)
{
    lattice *mesh = &run->mesh;
    double *result = zeroed(mesh->count, sizeof *result);
    for (int node = 0; node < mesh->count; node++)
        mesh->phi[node] *= 1.75 + 1.25 * sin(lattice_index(mesh, node, 0) / 20.0 + run->number) *
                                      cos(lattice_index(mesh, node, 1) / 25.0);
    for (int call = 0; call < amount; call++) {
        expect_ok(kg_redistance(mesh->field, WIDTH * run->h, result));
        take_result(run, result);
    }
    free(result);
}

/* Moves phi, and the scene with it: by a shift, or by a turn about the contact. */
static void move(trial *run, vector shift, double angle, int steps)
{
    lattice *mesh = &run->mesh;
    pose *frame = &mesh->frame;
    const vector contact = pose_turn_back(frame, times(-1, frame->origin));
    const size_t count = mesh->count;
    double *u = zeroed(4 * count, sizeof *u);
    for (int node = 0; node < mesh->count; node++) {
        u[node] = shift.x - angle * (lattice_index(mesh, node, 1) * run->h - contact.y);
        u[count + node] = shift.y + angle * (lattice_index(mesh, node, 0) * run->h - contact.x);
        u[2 * count + node] = shift.z;
    }
    for (int step = 0; step < steps; step++) {
        expect_ok(kg_transport(mesh->field, (const double *[]){u, u + count, u + 2 * count},
                               1.0 / steps, WIDTH * run->h, u + 3 * count));
        take_result(run, u + 3 * count);
    }
    free(u);
    const pose before = *frame;
    frame->x = pose_turn(&before, polar(1, -angle));
    frame->y = pose_turn(&before, polar(1, PI / 2 - angle));
    frame->origin = pose_turn(frame, times(-1, plus(contact, shift)));
}

static void shift(trial *run, double cells)
{
    move(run, times(cells * run->h, random_direction(&run->random, run->mesh.dimension)), 0, STEPS);
}

static void turn(trial *run, double degrees)
{
    move(run, IDENTITY.origin, degrees * PI / 180, TURNING_STEPS);
}

/* In cells, within three of the interface. */
static void distances(const trial *run, tally *errors)
{
    for (int node = 0; node < run->mesh.count; node++) {
        const double exact =
            scene_probe(&run->world, lattice_position(&run->mesh, node)).own.distance / run->h;
        if (trial_in_zone(run, node) && fabs(exact) < 3)
            tally_add(errors,
                      finding_of(node, &(kg_result){0}, run->mesh.phi[node] / run->h, exact));
    }
}

static const struct {
    const char *name;
    treatment *treat;
    double amount;
    observer *observe;
    double bound;
} CASES[] = {{"distance after one call, in cells", stretch_and_redistance, 1, distances, 0.002},
             {"curvature after 20 calls", stretch_and_redistance, 20, node_curvature, 0.02},
             {"curvature after a shift of 4 cells", shift, 4, node_curvature, 0.02},
             {"curvature after a turn of 30 degrees", turn, 30, node_curvature, 0.02}};

static tally measure_case(study *run, int m, family_list shapes)
{
    const bool plane = shapes.members[0].dimension == 2;

    /* Nothing is known of what flows in at the lattice's edge, so it must not reach the contact. */
    const int margin = !plane ? 10 : CASES[m].treat == turn ? 22 : 14;
    return measure(run, (setup){shapes, 20, 0.5, 4, CASES[m].observe, CASES[m].treat,
                                CASES[m].amount, .margin = margin, .effort = plane ? 0.125 : 0.16});
}

static void require_upkeep(study *run)
{
    const bool plane = run->contacts.members[0].dimension == 2;
    const family_list films = plane ? CHECK_CONTACTS_2D : CHECK_CONTACTS_3D;
    const family_list singles = plane ? CHECK_SINGLES_2D : CHECK_SINGLES_3D;
    for (int member = 0; member < films.count; member++) {
        const tally alone = measure_case(run, 0, just(singles, member));
        require_at_most(run, tally_max(&alone), 2e-5, "%s: %s", singles.members[member].name,
                        CASES[0].name);
        for (int m = 0; m < COUNT(CASES); m++) {
            const tally errors = measure_case(run, m, just(films, member));
            require_at_most(run, tally_max(&errors), CASES[m].bound, "%s, gaps from 0.5h: %s",
                            films.members[member].name, CASES[m].name);
        }
    }
}

static void survey_upkeep(study *run)
{
    table *rows = table_make("Shapes|Greatest error of|Measured\n");
    for (int member = 0; member < CONTACTS_2D.count; member++)
        for (int m = 0; m < COUNT(CASES); m++) {
            const tally errors = measure_case(run, m, just(CONTACTS_2D, member));
            table_add(rows, "%s|%s|%.2g\n", CONTACTS_2D.members[member].name, CASES[m].name,
                      tally_max(&errors));
        }
    table_finish(rows, run->out,
                 "The tuning shapes, whose radii go down to 10h, at gaps from 0.5h:");
}

const section UPKEEP = {"upkeep", "Redistancing and transport of films", 2, require_upkeep,
                        survey_upkeep};
const section UPKEEP_3D = {"upkeep3d", "Redistancing and transport in 3D", 3, require_upkeep, NULL};
