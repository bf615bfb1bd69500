/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The paper's drop collision, the rising-bubble benchmark, and a thin film. */
#include "cases.h"

#include <math.h>

const Numerics default_numerics = {.method = KG_METHOD_AUTO, .reinit_steps = 10};

const Shear paper_shear = {.resolution = 20,
                           .reynolds = 10,
                           .capillary = 0.025,
                           .offset = 0.84,
                           .density_ratio = 1,
                           .viscosity_ratio = 1};

Problem shear_problem(const Shear *shear, Numerics numerics)
{
    const double r = 0.5;
    const double wall_speed = 2; /* not in the paper; this value gives its times */
    const double rho = 1;
    const double mu = rho * wall_speed * r / (4 * shear->reynolds);
    return (Problem){
        .cells = {12 * shear->resolution, 8 * shear->resolution},
        .h = r / shear->resolution,
        .corner = {-6 * r, -4 * r},
        .sides = {{.kind = SIDE_PERIODIC},
                  {SIDE_NO_SLIP, .speed = {shear->drift - wall_speed, shear->drift + wall_speed}}},
        .inside = {rho * shear->density_ratio, mu * shear->viscosity_ratio},
        .outside = {rho, mu},
        .sigma = mu * wall_speed / (4 * shear->capillary),
        .drops = {{{-2.5 * r, shear->offset * r}, r, 0}, {{2.5 * r, -shear->offset * r}, r, 0}},
        .drop_count = 2,
        .numerics = numerics};
}

Problem bubble_problem(int resolution, Numerics numerics)
{
    const double r = 0.25;
    return (Problem){.cells = {4 * resolution, 8 * resolution},
                     .h = r / resolution,
                     .sides = {{.kind = SIDE_FREE_SLIP}, {.kind = SIDE_NO_SLIP}},
                     .inside = {.density = 100, .viscosity = 1},
                     .outside = {.density = 1000, .viscosity = 10},
                     .sigma = 24.5,
                     .gravity = {0, -0.98},
                     .drops = {{{0.5, 0.5}, r, 0}},
                     .drop_count = 1,
                     .numerics = numerics};
}

Problem pair_problem(int cells, double speed, Numerics numerics)
{
    const double r = 0.2;
    const double slant = 0.6; /* the film passes both over nodes and between them */
    const Fluid fluid = {.density = 3, .viscosity = 0.1};
    Problem problem = {.cells = {cells, cells},
                       .h = 1.0 / cells,
                       .sides = {{.kind = speed != 0 ? SIDE_PERIODIC : SIDE_NO_SLIP},
                                 {SIDE_NO_SLIP, .speed = {speed, speed}}},
                       .inside = fluid,
                       .outside = fluid,
                       .sigma = 1,
                       .drop_count = 2,
                       .numerics = numerics};
    for (int k = 0; k < 2; k++) {
        const double arm = (k ? 1 : -1) * (r + PAIR_GAP / 2 * problem.h);
        problem.drops[k] = (Drop){{0.503 + arm * cos(slant), 0.496 + arm * sin(slant)}, r, 0};
    }
    return problem;
}
