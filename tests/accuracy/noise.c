/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Distance functions with noise on them. */
#include "sections.h"
#include "treat.h"

static setup noisy(family_list shapes, double gap, double noise)
{
    return (setup){shapes, 20, gap, .treat = add_noise, .amount = noise, .effort = 0.25};
}

static void require_noise(study *run)
{
    for (int member = 0; member < CONTACTS_2D.count; member++) {
        const tally errors = measure(run, noisy(just(CONTACTS_2D, member), 1, 0.001));
        require_at_most(run, tally_rms(&errors), 0.1, "%s, noise 0.001h, R = 20h, gap 1h: RMS",
                        CONTACTS_2D.members[member].name);
    }
}

static void survey_noise(study *run)
{
    const double levels[] = {1e-5, 1e-4, 1e-3, 3e-3, 1e-2, 3e-2};
    table *rows = comparison_make(run, "Noise|Gap", 2);
    for (int level = 0; level < COUNT(levels); level++)
        compare(run, rows, noisy(CONTACTS_2D, 1, levels[level]), "%gh|1h", levels[level]);
    for (int level = 0; level < COUNT(levels); level++)
        compare(run, rows, noisy(SINGLES_2D, 0, levels[level]), "%gh|no contact", levels[level]);
    table_finish(rows, run->out,
                 "Independent normal noise of this standard deviation, all shapes at R = 20h:");
}

const section NOISE = {"noise", "Noise", 2, require_noise, survey_noise};
