/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Two spheres a cell apart, moving by their mean curvature: each should stay
 * round and follow R^2 = R0^2 - 4t. Lengths are in cells. */
#include "redistance.h"
#include "sections.h"

#include <stdlib.h>

static const double FIRST_RADIUS = 12;
static const double TIME_STEP = 0.125; /* fourth-order differences are stable below 3 / 16 */
enum { STEPS = 100, STEPS_BETWEEN_REDISTANCING = 5, REDISTANCING_ITERATIONS = 3 };

/* In place of a method: the curvature of a sphere through the node, which shows
 * how much of the error is the solver's own. */
enum { EXACT = METHODS };

typedef struct {
    double law;       /* the relative error of R^2 */
    double roundness; /* the greatest relative departure from the mean radius */
} departure;

static scene two_spheres(vector direction)
{
    scene world = {.count = 2};
    for (int m = 0; m < 2; m++) {
        world.sheets[m] = (sheet){shape_make(SHAPE_SPHERE, FIRST_RADIUS, 0, 0), .frame = IDENTITY};
        world.sheets[m].frame.origin = times((2 * m - 1) * (FIRST_RADIUS + 0.5), direction);
    }
    return world;
}

static lattice box_round(vector direction, uint64_t *random)
{
    const double along[] = {direction.x, direction.y, direction.z};
    int size[3];
    double corner[3];
    for (int axis = 0; axis < 3; axis++) {
        const double half = FIRST_RADIUS * (1 + fabs(along[axis])) + 8;
        size[axis] = (int)(2 * half) + 2;
        corner[axis] = -half - random_between(random, 0, 1);
    }
    lattice mesh = lattice_make(3, size, (double[]){1, 1, 1});
    mesh.frame.origin = (vector){corner[0], corner[1], corner[2]};
    return mesh;
}

/* A node's curvature is its level set's. The interface's follows as on a
 * sphere, by a factor that is bounded so that a spike is not made worse. */
static void advance(lattice *mesh, const scene *world, int method, double *speed)
{
    for (int node = 0; node < mesh->count; node++)
        speed[node] = NAN;
    if (method != EXACT)
        expect_ok(kg_curvature_band(mesh->field, speed));
    for (int node = 0; node < mesh->count; node++) {
        if (method == EXACT && lattice_is_interface(mesh, node))
            speed[node] = probe_curvature(scene_probe(world, lattice_position(mesh, node)).own);
        if (!isnan(speed[node]))
            speed[node] /= fmax(0.75, fmin(1 - speed[node] * mesh->phi[node] / 2, 1.25));
    }
    extend_from_interface(mesh, speed);
    for (int node = 0; node < mesh->count; node++)
        mesh->phi[node] += TIME_STEP * speed[node];
}

static void record(const lattice *mesh, const scene *world, double time, departure *worst)
{
    tally radii[2] = {0};
    double least[2] = {INFINITY, INFINITY};
    const vector axes[] = {IDENTITY.x, IDENTITY.y, IDENTITY.z};
    for (int node = 0; node < mesh->count; node++)
        for (int axis = 0; axis < 3; axis++) {
            if (!lattice_is_crossed(mesh, node, axis))
                continue;
            const int index = lattice_index(mesh, node, axis);
            const bool is_clear = index > 0 && index + 2 < mesh->size[axis];
            const double fraction =
                is_clear ? subcell_fraction(mesh->phi, node, lattice_stride(mesh, axis)) : 0;
            const verdict at =
                scene_probe(world, plus(lattice_position(mesh, node), times(fraction, axes[axis])));
            const double radius = FIRST_RADIUS + at.own.distance;
            tally_add(&radii[at.owner], (finding){.error = radius});
            least[at.owner] = fmin(least[at.owner], radius);
        }
    for (int m = 0; m < 2; m++) {
        const double mean = radii[m].count > 0 ? tally_mean(&radii[m]) : 0;
        const double law = mean * mean / (FIRST_RADIUS * FIRST_RADIUS - 4 * time) - 1;
        worst->law = fmax(worst->law, fabs(law));
        worst->roundness =
            fmax(worst->roundness, fmax(tally_max(&radii[m]) / mean - 1, 1 - least[m] / mean));
    }
}

static departure shrink(const study *run, int method)
{
    uint64_t random = run->seed;
    const vector direction = random_direction(&random, 3);
    const scene world = two_spheres(direction);
    lattice mesh = box_round(direction, &random);
    lattice_fill(&mesh, &world);
    if (method != EXACT)
        expect_ok(kg_field_set_method(mesh.field, method));
    double *speed = zeroed(mesh.count, sizeof *speed);
    departure worst = {0};
    for (int step = 1; step <= STEPS; step++) {
        advance(&mesh, &world, method, speed);
        if (step % STEPS_BETWEEN_REDISTANCING == 0) {
            redistance(&mesh, REDISTANCING_ITERATIONS);
            record(&mesh, &world, step * TIME_STEP, &worst);
        }
    }
    free(speed);
    lattice_free(&mesh);
    return worst;
}

static void require_shrinking(study *run)
{
    const departure worst = shrink(run, run->method);
    require_at_most(run, 100 * worst.law, 1, "greatest error of R^2, %%");
    require_at_most(run, 100 * worst.roundness, 1, "greatest departure from round, %% of R");
}

static void survey_shrinking(study *run)
{
    const int others[] = {KG_METHOD_CENTRAL, EXACT};
    table *rows = table_make("Curvature|Error of R^2, %|Departure from round, % of R\n");
    for (int m = 0; m < COUNT(others); m++) {
        const departure worst = shrink(run, others[m]);
        table_add(rows, "%s|%.3g|%.3g\n", others[m] == EXACT ? "exact" : method_choices[others[m]],
                  100 * worst.law, 100 * worst.roundness);
    }
    table_finish(rows, run->out,
                 "The spheres shrink from R = 12h to 9.7h in 100 steps, with second-order\n"
                 "reinitialisation after every fifth. Beside the judged method, with the exact\n"
                 "curvature to show the solver's own error:");
}

const section SHRINKING = {"shrinking", "Two spheres under mean-curvature flow", 3,
                           require_shrinking, survey_shrinking};
