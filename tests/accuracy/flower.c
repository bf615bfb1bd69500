/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The five-petalled flower r = 0.305 + 0.12 cos 5t, whose valleys have a radius of 1.6h on the
 * coarsest grid. phi starts as the radial distance, is reinitialised for a few steps, and is
 * missing beyond two nodes from the interface. */
#include "redistance.h"
#include "sections.h"
#include "sussman.h"

static const double MEAN_RADIUS = 0.305;
static const double PETAL = 0.12;

static void keep_band(const lattice *whole, lattice *mesh)
{
    for (int node = 0; node < mesh->count; node++)
        mesh->phi[node] = NAN;
    for (int node = 0; node < mesh->count; node++)
        for (int m = 0; m < 25 && lattice_is_interface(whole, node); m++) {
            const int near = node + (m % 5 - 2) + (m / 5 - 2) * mesh->size[0];
            mesh->phi[near] = whole->phi[near];
        }
}

/* In cells. */
static void judge_flower(study *run, int cells, int steps, bool held, outcome *errors)
{
    const shape petals = shape_make(SHAPE_LOBED, MEAN_RADIUS * cells, PETAL * cells, 5);
    uint64_t random = run->seed + steps;
    lattice mesh = lattice_cube(2, cells, 1);
    const vector centre = plus(mesh.frame.origin, random_direction(&random, 2));
    mesh.frame = random_rotation(&random, 2);
    mesh.frame.origin = pose_turn(&mesh.frame, centre);
    for (int node = 0; node < mesh.count; node++) {
        const vector p = lattice_position(&mesh, node);
        mesh.phi[node] = length(p) - petals.a - petals.b * cos(5 * atan2(p.y, p.x));
    }
    (held ? redistance : sussman)(&mesh, steps);
    lattice whole = lattice_copy(&mesh);
    keep_band(&whole, &mesh);
    for (kg_method method = 0; method < (kg_method)METHODS; method++) {
        expect_ok(kg_field_set_method(mesh.field, method));
        for (int node = 0; node < mesh.count; node++) {
            if (!lattice_is_interface(&whole, node))
                continue;
            const kg_result result = lattice_node(&mesh, node);
            const probe exact = shape_probe(&petals, lattice_position(&mesh, node));
            tally_add(&errors->of[method],
                      finding_of(node, &result, result.kappa, probe_curvature(exact)));
        }
    }
    lattice_free(&whole);
    lattice_free(&mesh);
}

static void require_flower(study *run)
{
    for (int held = 0; held < 2; held++)
        for (int level = 7; level <= 9; level++) {
            outcome errors = {0};
            for (int steps = 10; steps <= 20; steps += 10)
                judge_flower(run, 1 << level, steps, held, &errors);
            char label[80];
            snprintf(label, sizeof label, "%s, h = 2^-%d",
                     held ? "subcell fix" : "Sussman's equation", level);
            const tally *own = &errors.of[run->method];
            require_at_most(run, tally_mean(own) / tally_mean(&errors.of[KG_METHOD_CENTRAL]), 0.9,
                            "%s: mean error over central's", label);
            require_honest(run, own, label);
        }
}

const section FLOWER = {"flower", "A flower in a narrow band", 2, require_flower, NULL};
