/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Placing a random scene on a grid. */
#include "trial.h"

static setup with_defaults(setup spec, int dimension)
{
    for (int axis = 0; axis < 3; axis++)
        if (spec.aspect[axis] == 0)
            spec.aspect[axis] = 1;
    if (spec.zone == 0)
        spec.zone = dimension == 2 ? 8 : 6;
    if (spec.margin == 0)
        spec.margin = 7;
    return spec;
}

/* A third of the trials take the least gap, which is the hardest, and half of
 * the other aligned ones a whole number of half cells, which puts zeros on nodes. */
static double choose_gap(trial *run, int number)
{
    const setup *spec = &run->spec;
    const double share = random_between(&run->random, 0, 1);
    if (spec->widest_gap == 0 || spec->gap == 0 || number % 3 == 0)
        return spec->gap;
    const double gap = spec->gap * pow(spec->widest_gap / spec->gap, share);
    return run->aligned && number / 4 % 2 == 0 ? fmax(spec->gap, round(2 * gap) / 2) : gap;
}

/* The rotation that lays the film's normal along an axis or a diagonal. */
static pose aligned_rotation(uint64_t *random, int dimension)
{
    double steps[3] = {0};
    while (steps[0] == 0 && steps[1] == 0 && steps[2] == 0)
        for (int axis = 0; axis < dimension; axis++)
            steps[axis] = round(random_between(random, -0.9, 0.9));
    const pose film = pose_along(IDENTITY.origin, unit((vector){steps[0], steps[1], steps[2]}), 0);
    return (pose){IDENTITY.origin, pose_turn_back(&film, IDENTITY.x),
                  pose_turn_back(&film, IDENTITY.y), pose_turn_back(&film, IDENTITY.z)};
}

static lattice place_grid(trial *run, int dimension)
{
    const setup *spec = &run->spec;
    int size[3] = {0};
    double spacing[3] = {0};
    double contact[3] = {0};
    for (int axis = 0; axis < dimension; axis++) {
        const int after = (int)ceil(spec->zone / spec->aspect[axis]) + spec->margin;
        const int before = spec->cut && axis == 0 ? 0 : after;
        const double anywhere = random_between(&run->random, 0, 1);
        const double offset = run->aligned ? floor(2 * anywhere) / 2 : anywhere;
        size[axis] = before + 1 + after;
        spacing[axis] = run->h * spec->aspect[axis];
        contact[axis] = (before + (spec->on_ridge ? 0 : offset)) * spacing[axis];
    }
    lattice mesh = lattice_make(dimension, size, spacing);
    mesh.frame = run->aligned ? aligned_rotation(&run->random, dimension)
                              : random_rotation(&run->random, dimension);
    mesh.frame.origin = pose_turn(&mesh.frame, (vector){-contact[0], -contact[1], -contact[2]});
    return mesh;
}

static uint64_t stream_of(const family *kind, int seed, int number)
{
    uint64_t stream = (uint64_t)seed;
    for (const char *letter = kind->name; *letter; letter++)
        stream = 131 * stream + (uint64_t)*letter;
    return (stream + (uint64_t)number) * 0x9E3779B97F4A7C15U;
}

trial trial_make(const setup *spec, const family *kind, int seed, int number)
{
    trial run = {.spec = with_defaults(*spec, kind->dimension),
                 .kind = kind,
                 .seed = seed,
                 .number = number,
                 .h = 1 / spec->cells,
                 .aligned = number % 4 == 3,
                 .random = stream_of(kind, seed, number)};
    run.gap = choose_gap(&run, number);
    run.mesh = place_grid(&run, kind->dimension);
    const vector distortion = times(spec->distortion, random_direction(&run.random, 2));
    const bool symmetric = random_between(&run.random, 0, 1) < 0.5 && run.aligned;
    run.world = kind->arrange(kind, (draw){&run.random, run.gap * run.h, symmetric});
    run.world.distortion = distortion;
    lattice_fill(&run.mesh, &run.world);
    if (spec->treat)
        spec->treat(&run, spec->amount);
    if (spec->reach > 0)
        expect_ok(kg_field_set_reach(run.mesh.field, spec->reach));
    return run;
}

void trial_free(trial *run)
{
    lattice_free(&run->mesh);
}

bool trial_in_zone(const trial *run, int node)
{
    return length(lattice_position(&run->mesh, node)) <= run->spec.zone * run->h;
}

void trial_set_method(trial *run, kg_method method)
{
    run->method = method;
    expect_ok(kg_field_set_method(run->mesh.field, method));
}
