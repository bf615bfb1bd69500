/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Fields as solvers hold them, on the checking shapes. */
#include "fast_march.h"
#include "sections.h"
#include "sussman.h"
#include "treat.h"

typedef struct {
    const char *name;
    treatment *treat;
    double amount;
    double bound[2]; /* of the RMS error, in 2D and in 3D */
} rough_field;

/* The 3D bounds are half of what version 1.0.0 gave on the same trials. */
static const rough_field REINITIALISED_FIELD = {
    "reinitialised", stretch_and_reinitialise, 30, {0.06, 0.058}};
static const rough_field NOISY_FIELD = {"noise of 0.01h", add_noise, 0.01, {0.03, 0.05}};
static const rough_field MARCHED_FIELD = {"fast-marched", fast_march, 0, {0.04, 0.067}};

/* Gaps of 2h and 4h and a body alone, together. */
static tally pooled(study *run, const rough_field *field, double radius, int reach,
                    observer *observe)
{
    const bool plane = run->contacts.members[0].dimension == 2;
    tally errors = {0};
    for (int gap = 0; gap <= 4; gap += 2) {
        const family_list shapes = gap > 0 ? (plane ? CHECK_CONTACTS_2D : CHECK_CONTACTS_3D)
                                           : (plane ? CHECK_SINGLES_2D : CHECK_SINGLES_3D);
        const setup spec = {shapes,         radius,        gap,           0,
                            observe,        field->treat,  field->amount, .margin = plane ? 12 : 8,
                            .reach = reach, .effort = 0.16};
        const tally more = measure(run, spec);
        tally_merge(&errors, &more);
    }
    return errors;
}

static void require_field(study *run, const rough_field *field)
{
    const double bound = field->bound[run->contacts.members[0].dimension - 2];
    observer *const observers[] = {node_curvature, crossing_curvature};
    for (int m = 0; m < COUNT(observers); m++) {
        char label[80];
        snprintf(label, sizeof label, "%s, R = 20h, %s", field->name, m ? "crossings" : "nodes");
        const tally errors = pooled(run, field, 20, 0, observers[m]);
        require_at_most(run, tally_rms(&errors), bound, "%s: RMS", label);
        require_honest(run, &errors, label);
    }

    /* Bodies of half the size may have half as much again. With fewer ghost layers than six,
     * the error may grow as they fall. */
    if (run->contacts.members[0].dimension == 2) {
        const tally small = pooled(run, field, 10, 0, node_curvature);
        require_at_most(run, tally_rms(&small), 1.5 * bound, "%s, R = 10h, nodes: RMS",
                        field->name);
        for (int reach = 3; reach <= 4; reach++) {
            const tally cut = pooled(run, field, 20, reach, node_curvature);
            require_at_most(run, tally_rms(&cut), 6.0 / reach * bound,
                            "%s, R = 20h, reach %d, nodes: RMS", field->name, reach);
        }
    }
}

static void steepen_and_reinitialise(trial *run, double slope)
{
    for (int node = 0; node < run->mesh.count; node++)
        run->mesh.phi[node] *= slope;
    stretch_and_reinitialise(run, REINITIALISED_FIELD.amount);
}

static void steepen_and_stop_early(trial *run, double slope)
{
    for (int node = 0; node < run->mesh.count; node++)
        run->mesh.phi[node] *= slope;
    sussman(&run->mesh, 5);
}

/* From twice the slope, Sussman's equation leaves steps of a fifth of a cell in the interface. The
 * gain over central differences should be as on the milder field, where 0.06 is asked for 0.22. */
static void require_stepped(study *run, const char *name, treatment *treat, double slope)
{
    const bool plane = run->contacts.members[0].dimension == 2;
    const outcome errors =
        measure_all(run, (setup){plane ? CHECK_SINGLES_2D : CHECK_SINGLES_3D, 20, .treat = treat,
                                 .amount = slope, .margin = plane ? 12 : 8, .effort = 0.16});
    char label[80];
    snprintf(label, sizeof label, "%s from %g times the slope, R = 20h, alone", name, slope);
    const tally *own = &errors.of[run->method];
    require_at_most(run, tally_rms(own) / tally_rms(&errors.of[KG_METHOD_CENTRAL]), 0.06 / 0.22,
                    "%s: RMS over central's", label);
    require_honest(run, own, label);
}

/* From nearly the right slope the errors are smooth, and much of a body looks clean. */
static void bend_and_reinitialise(trial *run, double steps)
{
    lattice *mesh = &run->mesh;
    for (int node = 0; node < mesh->count; node++)
        mesh->phi[node] *= exp(0.25 * sin((lattice_index(mesh, node, 0) + run->number) / 15.0));
    sussman(mesh, (int)steps);
}

static void require_smoothly_moved(study *run, double radius)
{
    const tally errors =
        measure(run, (setup){CHECK_SINGLES_2D, radius, .treat = bend_and_reinitialise, .amount = 20,
                             .margin = 12, .zone = 3 * radius, .effort = 0.16});
    char label[80];
    snprintf(label, sizeof label, "gently reinitialised, R = %gh, whole bodies", radius);
    require_honest(run, &errors, label);
}

static void require_rough(study *run)
{
    require_field(run, &REINITIALISED_FIELD);
    require_stepped(run, "reinitialised", steepen_and_reinitialise, 2);
    require_stepped(run, "reinitialised", steepen_and_reinitialise, 2.3);
    require_stepped(run, "only 5 steps", steepen_and_stop_early, 3);
    for (int radius = 8; radius <= 16 && run->contacts.members[0].dimension == 2; radius *= 2)
        require_smoothly_moved(run, radius);
    require_field(run, &NOISY_FIELD);
}

static void require_marched(study *run)
{
    if (!fast_march_start()) {
        fputs("scikit-fmm was not found, so this was skipped.\n\n", run->out);
        return;
    }
    require_field(run, &MARCHED_FIELD);
    fast_march_stop();
}

static void survey_rough(study *run)
{
    const bool plane = run->contacts.members[0].dimension == 2;
    const family_list shapes = plane ? CHECK_CONTACTS_2D : CHECK_CONTACTS_3D;
    table *rows = comparison_make(run, "Field|Gap", plane ? 2 : 3);
    compare(run, rows, (setup){shapes, 20, 0.5, WIDEST_GAP, .effort = 0.5}, "exact|from 0.5h");
    compare(run, rows, (setup){shapes, 20, 2, .effort = 0.16}, "exact|2h");
    for (int gap = 2; gap <= 4; gap += 2)
        compare(run, rows,
                (setup){shapes, 20, gap, .treat = stretch_and_reinitialise, .amount = 30,
                        .margin = plane ? 12 : 8, .effort = 0.16},
                "reinitialised|%dh", gap);
    table_finish(rows, run->out, "The checking shapes at R = 20h:");
}

const section ROUGH = {"rough", "Reinitialised and noisy fields", 2, require_rough, survey_rough};
const section ROUGH_3D = {"rough3d", "Reinitialised and noisy fields in 3D", 3, require_rough,
                          survey_rough};
const section MARCHED_ROUGH = {"marched", "Fast-marched fields", 2, require_marched, NULL};
const section MARCHED_ROUGH_3D = {"marched3d", "Fast-marched fields in 3D", 3, require_marched,
                                  NULL};
