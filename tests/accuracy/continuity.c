/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Whether a node's curvature jumps as the field changes slowly. A sweep of the
 * gap or of a treatment finds suspect steps; bisection then narrows each to a
 * millionth, which leaves nothing of a steep blend and all of a true jump. */
#include "sections.h"
#include "treat.h"

#include <stdlib.h>

enum { STEPS = 48, BISECTIONS = 20 };

/* A fifth of the error that is allowed at this resolution. */
static const double JUMP_BOUND = 0.01;

typedef struct {
    bool judged;
    int owner;
    double error; /* signed */
    kg_result result;
} reading;

/* The trial at a place in [0, 1] along its sweep, which is even in the logarithm:
 * of its treatment from 1e-5 to 0.1 if it has one, else of the gap from 0.5 to 8. */
static trial trial_at(const trial *base, double place)
{
    setup spec = base->spec;
    if (spec.treat)
        spec.amount = 1e-5 * pow(1e4, place);
    else
        spec.gap = 0.5 * pow(2 * WIDEST_GAP, place);
    trial moved = trial_make(&spec, base->kind, base->seed, base->number);
    trial_set_method(&moved, base->method);
    return moved;
}

static reading read_node(const trial *run, int node)
{
    probe exact;
    if (!is_judged(run, node, &exact))
        return (reading){0};
    const kg_result result = lattice_node(&run->mesh, node);
    const int owner = scene_probe(&run->world, lattice_position(&run->mesh, node)).owner;
    return (reading){true, owner, result.kappa - probe_curvature(exact), result};
}

static bool are_comparable(const reading *a, const reading *b)
{
    return a->judged && b->judged && a->owner == b->owner;
}

static double change(const reading *a, const reading *b)
{
    return are_comparable(a, b) ? fabs(a->error - b->error) : 0;
}

/* Follows a change of scheme, or else the greater change of value, within a step. */
static void narrow(const trial *base, int node, int step, const reading ends[2], bool by_scheme,
                   tally *jumps)
{
    reading low = ends[0];
    reading high = ends[1];
    double from = (double)step / STEPS;
    for (int halving = 1; halving <= BISECTIONS; halving++) {
        const double place = from + ldexp(1.0 / STEPS, -halving);
        trial moved = trial_at(base, place);
        const reading middle = read_node(&moved, node);
        trial_free(&moved);
        if (!are_comparable(&low, &middle))
            return;
        if (by_scheme ? middle.result.scheme != low.result.scheme
                      : change(&low, &middle) > change(&middle, &high)) {
            high = middle;
        } else {
            low = middle;
            from = place;
        }
    }
    tally_add(jumps, finding_of(node, &high.result, high.error, low.error));
}

static void find_jumps(const trial *base, bool by_scheme, tally *jumps)
{
    reading(*sweep)[STEPS + 1] = zeroed(base->mesh.count, sizeof *sweep);
    for (int step = 0; step <= STEPS; step++) {
        trial moved = trial_at(base, (double)step / STEPS);
        for (int node = 0; node < base->mesh.count; node++)
            sweep[node][step] = read_node(&moved, node);
        trial_free(&moved);
    }
    for (int node = 0; node < base->mesh.count; node++) {
        const reading *at = sweep[node];
        int steepest = 0;
        for (int step = 0; step < STEPS; step++) {
            if (by_scheme && are_comparable(&at[step], &at[step + 1]) &&
                at[step].result.scheme != at[step + 1].result.scheme)
                narrow(base, node, step, &at[step], true, jumps);
            if (change(&at[step], &at[step + 1]) > change(&at[steepest], &at[steepest + 1]))
                steepest = step;
        }
        if (!by_scheme && are_comparable(&at[steepest], &at[steepest + 1]))
            narrow(base, node, steepest, &at[steepest], false, jumps);
    }
    free(sweep);
}

static void jumps_between_schemes(const trial *run, tally *jumps)
{
    find_jumps(run, true, jumps);
}

static void steepest_jumps(const trial *run, tally *jumps)
{
    find_jumps(run, false, jumps);
}

/* A step of the heat equation rounds the ridge, as advection does. */
static void diffuse(trial *run, double amount)
{
    lattice start = lattice_copy(&run->mesh);
    const int row = lattice_stride(&start, 1);
    for (int node = row; node < start.count - row; node++) {
        const double *v = start.phi + node;
        run->mesh.phi[node] += amount * (v[-1] + v[1] + v[-row] + v[row] - 4 * v[0]);
    }
    lattice_free(&start);
}

static const struct {
    const char *name;
    double cells, gap;
    treatment *treat;
} SWEEPS[] = {{"gap from 0.5h to 8h, R = 20h", 20, 1, NULL},
              {"gap from 0.5h to 8h, R = 10h", 10, 1, NULL},
              {"noise from 1e-5h to 0.1h, R = 20h, gap 1h", 20, 1, add_noise},
              {"noise from 1e-5h to 0.1h, R = 20h, gap 8h", 20, 8, add_noise},
              {"diffusion from 1e-5 to 0.1 h^2, R = 10h, gap 1.5h", 10, 1.5, diffuse}};

/* On the ellipses, whose placement does not depend on the gap. */
static setup sweep_of(int m, observer *observe)
{
    return (setup){just(CONTACTS_2D, 1),     SWEEPS[m].cells, SWEEPS[m].gap, .observe = observe,
                   .treat = SWEEPS[m].treat, .zone = 5,       .effort = 0.04};
}

static void require_continuity(study *run)
{
    for (int m = 0; m < COUNT(SWEEPS); m++) {
        const tally jumps = measure(run, sweep_of(m, jumps_between_schemes));
        require_at_most(run, jumps.worst.error, JUMP_BOUND,
                        "%s: greatest jump at %ld changes of scheme", SWEEPS[m].name, jumps.count);
    }
    const int last = COUNT(SWEEPS) - 1;
    const tally steepest = measure(run, sweep_of(last, steepest_jumps));
    require_at_most(run, tally_max(&steepest), JUMP_BOUND, "%s: greatest jump of any cause",
                    SWEEPS[last].name);
}

static void survey_continuity(study *run)
{
    table *rows = table_make("Sweep|Greatest jump|RMS|Nodes\n");
    for (int m = 0; m < COUNT(SWEEPS); m++) {
        const tally jumps = measure(run, sweep_of(m, steepest_jumps));
        table_add(rows, "%s|%.2g|%.2g|%ld\n", SWEEPS[m].name, tally_max(&jumps), tally_rms(&jumps),
                  jumps.count);
    }
    table_finish(rows, run->out,
                 "Jumps of any cause in the judged method, on the ellipses: what remains of each\n"
                 "node's steepest step when it is narrowed to a millionth.");
}

const section CONTINUITY = {"continuity", "Continuity", 2, require_continuity, survey_continuity};
