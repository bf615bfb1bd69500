/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The single-drop and single-layer experiments. */
#include "experiments.h"

#include <gsl/gsl_math.h>
#include <stdio.h>
#include <stdlib.h>

static void require(const Flow *flow, const char *failure)
{
    if (failure) {
        fprintf(stderr, "the solver stopped at t = %g: %s\n", flow->time, failure);
        exit(EXIT_FAILURE);
    }
}

void start_flow(Flow *flow, const Problem *problem)
{
    require(flow, flow_create(flow, problem));
}

void step_flow(Flow *flow, double until)
{
    require(flow, flow_step(flow, until));
}

void advance_flow(Flow *flow, double until)
{
    require(flow, flow_advance(flow, until));
}

Problem static_drop(int cells, Numerics numerics)
{
    const Fluid fluid = {.density = 3, .viscosity = 0.1};
    return (Problem){.cells = {cells, cells},
                     .h = 1.0 / cells,
                     .inside = fluid,
                     .outside = fluid,
                     .sigma = 1,
                     .drops = {{{0.5, 0.5}, 0.2, 0}},
                     .drop_count = 1,
                     .numerics = numerics};
}

double pressure_jump_error(int cells, Numerics numerics)
{
    const Problem problem = static_drop(cells, numerics);
    Flow flow;
    start_flow(&flow, &problem);
    advance_flow(&flow, 0.05);
    double sum[2] = {0, 0};
    int count[2] = {0, 0};
    FOR_EACH_CELL (&flow.grid, c) {
        sum[is_inside(flow.phi[c])] += flow.p[c];
        count[is_inside(flow.phi[c])]++;
    }
    flow_destroy(&flow);
    return (sum[1] / count[1] - sum[0] / count[0]) * problem.drops[0].radius / problem.sigma - 1;
}

double spurious_current(Numerics numerics)
{
    const Problem problem = static_drop(32, numerics);
    const double capillary_speed = problem.sigma / problem.outside.viscosity;
    Flow flow;
    start_flow(&flow, &problem);
    advance_flow(&flow, 250 * 2 * problem.drops[0].radius / capillary_speed);
    const double speed = observe(&flow).max_speed;
    flow_destroy(&flow);
    return speed / capillary_speed;
}

/* The integral of x^2 - y^2 over a drop about the origin, which is zero when it is round. */
static double elongation(const Flow *flow)
{
    double sum = 0;
    FOR_EACH_CELL (&flow->grid, c) {
        const double x = flow_coordinate(flow, 0, grid_index(&flow->grid, c, 0));
        const double y = flow_coordinate(flow, 1, grid_index(&flow->grid, c, 1));
        sum += clamp(0.5 - flow->phi[c] / (2 * flow->grid.h), 0, 1) * (x * x - y * y);
    }
    return sum;
}

Oscillation oscillate(int resolution, double density_ratio, Numerics numerics)
{
    const double amplitude = 0.03;
    const Problem problem = {.cells = {8 * resolution, 8 * resolution},
                             .h = 1.0 / resolution,
                             .corner = {-4, -4},
                             .sides = {{.kind = SIDE_FREE_SLIP}, {.kind = SIDE_FREE_SLIP}},
                             .inside = {1, 2e-4},
                             .outside = {1 / density_ratio, 2e-4 / density_ratio},
                             .sigma = 1,
                             .drops = {{{0, 0}, 1, amplitude}},
                             .drop_count = 1,
                             .numerics = numerics};
    const double period = 2 * M_PI / sqrt(6 / (problem.inside.density + problem.outside.density));
    Flow flow;
    start_flow(&flow, &problem);
    double round_at[5] = {NAN, NAN, NAN, NAN, NAN};
    double before = elongation(&flow);
    double speed = 0;
    for (int found = 0; found < 5 && flow.time < 3 * period;) {
        const double start = flow.time;
        step_flow(&flow, 3 * period);
        const double after = elongation(&flow);
        /* A reinitialisation may nudge it back across zero, which is no new half period. */
        const bool due = found == 0 || flow.time > round_at[found - 1] + period / 4;
        if (due && (before < 0) != (after < 0))
            round_at[found++] = start + (flow.time - start) * before / (before - after);
        before = after;
        speed = fmax(speed, observe(&flow).max_speed);
    }
    flow_destroy(&flow);
    return (Oscillation){2 * period / (round_at[4] - round_at[0]) - 1,
                         speed * period / (2 * M_PI * amplitude)};
}

double couette_error(int cells, double viscosity_ratio, Numerics numerics)
{
    const double depth = 0.41; /* on neither a node nor a face */
    const Problem problem = {.cells = {4, cells},
                             .h = 1.0 / cells,
                             .sides = {{.kind = SIDE_PERIODIC}, {SIDE_NO_SLIP, .speed = {0, 1}}},
                             .inside = {viscosity_ratio, viscosity_ratio},
                             .outside = {1, 1},
                             .sigma = 1,
                             .layer_depth = depth,
                             .numerics = numerics};
    Flow flow;
    start_flow(&flow, &problem);
    advance_flow(&flow, 5); /* the slowest mode decays about as exp(-7 t) */
    const double stress = 1 / (depth / viscosity_ratio + 1 - depth);
    double error = 0;
    FOR_EACH_CELL (&flow.grid, c) {
        const double y = flow_coordinate(&flow, 1, grid_index(&flow.grid, c, 1));
        const double exact = stress * (fmin(y, depth) / viscosity_ratio + fmax(y - depth, 0));
        error = fmax(error, hypot(flow.u[0][c] - exact, flow.u[1][c]));
    }
    flow_destroy(&flow);
    return error;
}

double inner_strain_error(int resolution, double viscosity_ratio, Numerics numerics)
{
    const double rate = 1e-4; /* so slow that the drop stays round */
    const int middle = 6 * resolution;
    const Problem problem = {
        .cells = {2 * middle, 2 * middle},
        .h = 1.0 / resolution,
        .corner = {-6, -6},
        .sides = {{.kind = SIDE_PERIODIC}, {SIDE_NO_SLIP, .speed = {-6 * rate, 6 * rate}}},
        .inside = {fmax(1, viscosity_ratio), viscosity_ratio},
        .outside = {1, 1},
        .drops = {{{0, 0}, 1, 0}},
        .drop_count = 1,
        .numerics = numerics};
    Flow flow;
    start_flow(&flow, &problem);
    advance_flow(&flow, 5);
    const ptrdiff_t c = grid_at(&flow.grid, middle, middle);
    const double strain =
        (flow.u[0][c] - flow.u[0][c - flow.grid.step[1]] + flow.u[1][c] - flow.u[1][c - 1]) /
        problem.h;
    flow_destroy(&flow);
    return strain / (rate * 2 / (1 + viscosity_ratio)) - 1;
}

BubbleResult rise_bubble(int resolution, Numerics numerics)
{
    const Problem problem = bubble_problem(resolution, numerics);
    Flow flow;
    start_flow(&flow, &problem);
    const double area = observe(&flow).area;
    BubbleResult result = {.circularity = 1};
    for (int row = 1; flow.time < BUBBLE_END; row++) {
        advance_flow(&flow, row / 100.0);
        const Observation seen = observe(&flow);
        result = (BubbleResult){fmin(result.circularity, seen.circularity),
                                fmax(result.velocity, seen.mean_v), seen.centroid_y,
                                seen.area / area - 1};
    }
    flow_destroy(&flow);
    return result;
}
