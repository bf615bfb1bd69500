/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Inputs on which a method for kinks might lose to central differences: tight curves, diffuse
 * profiles, and bands that are cut off. */
#include "sections.h"
#include "treat.h"

typedef struct {
    const char *name;
    const family_list *shapes;
    int member;
    double cells;
    treatment *treat;
    double amount;
} input;

static const input INPUTS[] = {
    {"disc, R = 1.5h", &SINGLES_2D, 0, 1.5, NULL, 0},
    {"disc, R = 2h", &SINGLES_2D, 0, 2, NULL, 0},
    {"oval, R = 2.5h", &CHECK_SINGLES_2D, 1, 2.5, NULL, 0},
    {"sphere, R = 1.5h", &SINGLES_3D, 0, 1.5, NULL, 0},
    {"cylinder, R = 1.5h", &CHECK_SINGLES_3D, 0, 1.5, NULL, 0},
    {"bean, R = 2h", &CHECK_SINGLES_2D, 2, 2, NULL, 0},
    {"lobed, R = 3h", &SINGLES_2D, 2, 3, NULL, 0},
    {"lobed, R = 3h, noise of 0.01h", &SINGLES_2D, 2, 3, add_noise, 0.01},
    {"oval, R = 2.5h, noise of 0.01h", &CHECK_SINGLES_2D, 1, 2.5, add_noise, 0.01},
    {"oval, R = 3h, tanh(d / 2h)", &CHECK_SINGLES_2D, 1, 3, make_tanh, 2},
    {"lobed, R = 4h", &SINGLES_2D, 2, 4, NULL, 0},
    {"lobed, R = 5h, noise of 0.01h", &SINGLES_2D, 2, 5, add_noise, 0.01},
    {"lobed, R = 4h, reinitialised", &SINGLES_2D, 2, 4, stretch_and_reinitialise, 30},
    {"ellipsoid, R = 3h, noise of 0.01h", &SINGLES_3D, 1, 3, add_noise, 0.01},
    {"disc, R = 15h, tanh(d / 2h)", &SINGLES_2D, 0, 15, make_tanh, 2},
    {"oval, R = 15h, tanh(d / h)", &CHECK_SINGLES_2D, 1, 15, make_tanh, 1},
    {"sphere, R = 15h, tanh(d / 2h)", &SINGLES_3D, 0, 15, make_tanh, 2},
    {"disc, R = 15h, sin(d / 2h)", &SINGLES_2D, 0, 15, make_sine, 2},
    {"disc, R = 8h, 1e30 from 2.5h", &SINGLES_2D, 0, 8, cut_off, 2.5},
    {"sphere, R = 8h, 1e30 from 2.5h", &SINGLES_3D, 0, 8, cut_off, 2.5},
};

static void require_input(study *run, const input *in, observer *observe, const char *where)
{
    const setup spec = {
        just(*in->shapes, in->member), in->cells,    .observe = observe, .treat = in->treat,
        .amount = in->amount,          .effort = 0.5};
    if (!study_shows(run, run->method, spec.shapes.members[0].dimension))
        return;
    const outcome errors = measure_all(run, spec);
    const tally *own = &errors.of[run->method];
    const tally *central = &errors.of[KG_METHOD_CENTRAL];
    char label[80];
    snprintf(label, sizeof label, "%s, %s", in->name, where);
    require_at_most(run, tally_rms(own), 1.1 * tally_rms(central), "%s: RMS", label);
    require_at_most(run, tally_max(own), fmax(1.25 * tally_max(central), 0.005), "%s: maximum",
                    label);
    require_honest(run, own, label);
}

static void require_parity(study *run)
{
    fputs("The bounds are 1.1 times the RMS of central differences, and 1.25 times their "
          "maximum\nor 0.005.\n\n",
          run->out);
    for (int m = 0; m < COUNT(INPUTS); m++) {
        require_input(run, &INPUTS[m], node_curvature, "nodes");
        require_input(run, &INPUTS[m], crossing_curvature, "crossings");
    }
}

static void survey_parity(study *run)
{
    table *rows = comparison_make(run, "R", 2);
    for (int cells = 3; cells <= 5; cells++)
        compare(run, rows,
                (setup){just(SINGLES_2D, 2), cells, .treat = make_tanh, .amount = 2, .effort = 0.5},
                "%dh", cells);
    table_finish(
        rows, run->out,
        "Where that ends. The lobed shape, in a profile tanh(d / 2h) that is not declared:");
}

const section PARITY = {"parity", "Never worse than central differences", 2, require_parity,
                        survey_parity};
