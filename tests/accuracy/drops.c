/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Drops and bubbles of a few cells, where a sound value matters more than an exact one. */
#include "sections.h"

/* The library's stated limit on a principal curvature, times h. */
static const double LIMIT = 2;

static const double RADII[] = {1, 1.25, 1.5, 2, 2.5, 3, 4, 5};

/* Two trials in three are drops, so that aligned placements come as both. */
static void invert_some(trial *run, double amount)
{
    (void)amount;
    run->world.inverted = run->number % 3 == 1;
    lattice_fill(&run->mesh, &run->world);
}

static double greatest_principal(const trial *run, const kg_result *result)
{
    return fmax(fabs(result->principal[0]), fabs(result->principal[1])) * run->h;
}

/* A node's error, by the measure in hand. */
typedef double fault(const trial *run, const kg_result *result, probe exact);

static double wrong_sign(const trial *run, const kg_result *result, probe exact)
{
    (void)exact;
    return isfinite(result->kappa) && (run->world.inverted ? -1 : 1) * result->kappa > 0 ? 0 : 1;
}

static double size_of(const trial *run, const kg_result *result, probe exact)
{
    (void)exact;
    return fmax(greatest_principal(run, result),
                fabs(result->kappa) * run->h / (run->mesh.dimension - 1));
}

static double wrong_flag(const trial *run, const kg_result *result, probe exact)
{
    (void)exact;
    const double excess = greatest_principal(run, result) / LIMIT - 1;
    /* A value may come out at the limit exactly, uncut, only if the truth is there too. */
    if (result->flags & KG_FLAG_LIMITED)
        return excess < -1e-12 ? 1 : 0;
    return excess >= 0 && fabs(fabs(exact.principal[0]) * run->h - LIMIT) > 1e-6 ? 1 : 0;
}

static double error_within_limit(const trial *run, const kg_result *result, probe exact)
{
    const double most = (run->mesh.dimension - 1) * LIMIT / run->h;
    return result->kappa - fmax(-most, fmin(probe_curvature(exact), most));
}

static void observe_faults(const trial *run, fault *judge, tally *errors)
{
    for (int node = 0; node < run->mesh.count; node++) {
        probe exact;
        if (!is_judged(run, node, &exact))
            continue;
        const kg_result result = lattice_node(&run->mesh, node);
        finding found = finding_of(node, &result, result.kappa, probe_curvature(exact));
        found.error = judge(run, &result, exact);
        tally_add(errors, found);
    }
}

static void wrong_signs(const trial *run, tally *errors)
{
    observe_faults(run, wrong_sign, errors);
}

static void sizes(const trial *run, tally *errors)
{
    observe_faults(run, size_of, errors);
}

static void wrong_flags(const trial *run, tally *errors)
{
    observe_faults(run, wrong_flag, errors);
}

static void errors_within_limit(const trial *run, tally *errors)
{
    observe_faults(run, error_within_limit, errors);
}

static setup drop(family_list singles, double radius, observer *observe)
{
    return (setup){just(singles, 0),       radius,       .observe = observe, .treat = invert_some,
                   .zone = 2 * radius + 1, .effort = 0.5};
}

static tally over_all_radii(study *run, observer *observe)
{
    tally errors = {0};
    for (int m = 0; m < COUNT(RADII); m++) {
        const tally more = measure(run, drop(run->singles, RADII[m], observe));
        tally_merge(&errors, &more);
    }
    return errors;
}

static void require_drops(study *run)
{
    require_at_most(run, over_all_radii(run, wrong_signs).sum, 0,
                    "radii from 1h to 5h: values of the wrong sign, zero or not finite");
    require_at_most(run, over_all_radii(run, sizes).worst.error, LIMIT * (1 + 1e-12),
                    "greatest principal curvature, times h");
    require_at_most(run, over_all_radii(run, wrong_flags).sum, 0,
                    "values at the limit but not flagged, or flagged but below it");
}

static void survey_drops(study *run)
{
    table *rows = comparison_make(run, "R", run->singles.members[0].dimension);
    for (int m = 0; m < COUNT(RADII); m++)
        compare(run, rows, drop(run->singles, RADII[m], errors_within_limit), "%gh", RADII[m]);
    table_finish(
        rows, run->out,
        "Whole round drops and bubbles, against the exact principal curvatures cut to 2 / h:");
}

const section DROPS = {"drops", "Small drops", 2, require_drops, survey_drops};
const section DROPS_3D = {"drops3d", "Small drops in 3D", 3, require_drops, survey_drops};
