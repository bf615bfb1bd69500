/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Spoiling exact values. */
#include "treat.h"

#include "flow/reinit.h"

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
