/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Spoiling exact values. */
#include "treat.h"

#include "flow/reinit.h"
#include "sussman.h"

void add_noise(trial *run, double amount)
{
    for (int node = 0; node < run->mesh.count; node++) {
        const double radius = sqrt(-2 * log(1 - random_between(&run->random, 0, 1)));
        run->mesh.phi[node] += amount * run->h * radius * random_direction(&run->random, 2).x;
    }
}

void clamp_values(trial *run, double amount)
{
    for (int node = 0; node < run->mesh.count; node++)
        run->mesh.phi[node] = fmax(-amount * run->h, fmin(run->mesh.phi[node], amount * run->h));
}

void reinitialise_values(trial *run, double amount)
{
    for (int pass = 0; pass < amount; pass++)
        reinitialise_array(run->mesh.phi, run->mesh.size[0], run->mesh.size[1], run->h);
    run->world.distortion = IDENTITY.origin;
}

void stretch_and_reinitialise(trial *run, double amount)
{
    lattice *mesh = &run->mesh;
    for (int node = 0; node < mesh->count; node++)
        mesh->phi[node] *= 1.3 * exp(0.03 * (lattice_index(mesh, node, 0) - mesh->size[0] / 2.0) +
                                     0.02 * (lattice_index(mesh, node, 1) - mesh->size[1] / 2.0));
    sussman(mesh, (int)amount);
}

void make_tanh(trial *run, double amount)
{
    for (int node = 0; node < run->mesh.count; node++)
        run->mesh.phi[node] = tanh(run->mesh.phi[node] / (amount * run->h));
}

void make_sine(trial *run, double amount)
{
    clamp_values(run, amount * PI / 2);
    for (int node = 0; node < run->mesh.count; node++)
        run->mesh.phi[node] = sin(run->mesh.phi[node] / (amount * run->h));
}

void cut_off(trial *run, double amount)
{
    for (int node = 0; node < run->mesh.count; node++)
        if (fabs(run->mesh.phi[node]) >= amount * run->h)
            run->mesh.phi[node] = copysign(1e30, run->mesh.phi[node]);
}
