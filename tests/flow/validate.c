/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Runs one case of `make validate` and prints its rows, in Markdown, each after
 * the name of its table. Without an argument it lists the cases, longest first. */
#define _POSIX_C_SOURCE 200809L
#include "common/options.h"
#include "experiments.h"
#include "flow/run.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

static const Numerics AUTO = {KG_METHOD_AUTO, false, .reinit_steps = 10};
static const Numerics CROSSING = {KG_METHOD_AUTO, true, .reinit_steps = 10};
static const Numerics SPLINE = {KG_METHOD_SPLINE, false, .reinit_steps = 10};
static const Numerics CENTRAL = {KG_METHOD_CENTRAL, false, .reinit_steps = 10};
static const Numerics LIBRARY = {.upkeep = UPKEEP_LIBRARY};

/* One cell of the paper's grid. */
#define MERGE_GAP 0.025

static const char *name_of(Numerics numerics)
{
    if (numerics.upkeep == UPKEEP_LIBRARY)
        return "auto, library's upkeep";
    return numerics.per_crossing ? "auto, per crossing" : method_choices[numerics.method];
}

static void row(const char *table, const char *quantity, const char *method, double value,
                const char *required, bool met)
{
    printf("%s | %s | %s | %.4g | %s | %s |\n", table, quantity, method, value, required,
           met ? "pass" : "**miss**");
}

static void at_most(const char *table, const char *quantity, const char *method, double value,
                    double limit)
{
    char required[40];
    snprintf(required, sizeof required, "at most %.4g", limit);
    row(table, quantity, method, value, required, value <= limit);
}

/* The default method must be no worse than the spline. Two errors that are both
 * below `negligible`, a tenth of what is required of the solver, count as equal. */
static void no_worse(const char *quantity, double error, double spline_error, double negligible)
{
    char required[80];
    snprintf(required, sizeof required, "at most the spline's %.4g, or %g", spline_error,
             negligible);
    row("default", quantity, "auto", error, required, error <= fmax(spline_error, negligible));
}

static void static_drop_case(void)
{
    static const char jump_text[] = "Static drop: error of the pressure jump at r = 20 dx, %";
    static const char current_text[] = "Static drop: spurious current, mu u / sigma";
    const Numerics all[] = {SPLINE, AUTO, CROSSING};
    double jump[3];
    double current[3];
    for (int k = 0; k < 3; k++) {
        jump[k] = 100 * fabs(pressure_jump_error(100, all[k]));
        at_most("solver", jump_text, name_of(all[k]), jump[k], 1);
    }
    for (int k = 0; k < 3; k++) {
        current[k] = spurious_current(all[k]);
        at_most("solver", current_text, name_of(all[k]), current[k], 5e-5);
    }
    no_worse(jump_text, jump[1], jump[0], 0.1);
    no_worse(current_text, current[1], current[0], 5e-6);
}

static void currents_case(void)
{
    for (int cells = 20; cells <= 160; cells *= 2) {
        const RestResult own = rest_one_drop(cells, AUTO);
        const RestResult central = rest_one_drop(cells, CENTRAL);
        for (int last = 0; last < 2; last++) {
            const double value = last ? own.last : own.peak;
            const double limit = last ? central.last : central.peak;
            char quantity[80];
            char required[40];
            snprintf(quantity, sizeof quantity, "Static drop, r = %d dx: %s spurious current",
                     cells / 5, last ? "final" : "greatest");
            snprintf(required, sizeof required, "at most central's %.4g", limit);
            row("default", quantity, "auto", value, required, value <= limit);
        }
    }
}

/* At this mu u / sigma a drop would cross a tenth of the gap in the whole run. */
static void resting_pair_case(void)
{
    const Numerics both[] = {LIBRARY, AUTO};
    for (int k = 0; k < 2; k++) {
        const RestResult r = rest_two_drops(48, both[k]);
        const char *method = name_of(both[k]);
        if (both[k].upkeep == UPKEEP_PAPER) {
            printf("upkeep | Resting drops 0.7 dx apart: bodies | %s | %d | | |\n", method,
                   r.bodies);
            printf("upkeep | Resting drops: final mu u / sigma | %s | %.4g | | |\n", method,
                   r.last);
            continue;
        }
        row("upkeep", "Resting drops 0.7 dx apart: bodies", method, r.bodies, "2", r.bodies == 2);
        at_most("upkeep", "Resting drops: final mu u / sigma", method, r.last, 1e-4);
    }
}

static void sessile_case(void)
{
    const Numerics both[] = {LIBRARY, AUTO};
    for (int k = 0; k < 4; k++) {
        const int degrees = k % 2 ? 120 : 60;
        char quantity[80];
        snprintf(quantity, sizeof quantity, "Sessile drop at %d degrees: error of the height, %%",
                 degrees);
        at_most("solver", quantity, name_of(both[k / 2]),
                100 * fabs(sessile_height_error(12, degrees, both[k / 2])), 2);
    }
}

static void oscillation_case(void)
{
    static const char text[] = "Oscillating drop, equal densities: error of the frequency, %";
    at_most("solver", text, "spline", 100 * fabs(oscillate(16, 1, SPLINE).frequency_error), 3);
    at_most("solver", text, "auto", 100 * fabs(oscillate(16, 1, AUTO).frequency_error), 3);
    const Oscillation dense = oscillate(16, 1000, AUTO);
    at_most("solver", "Oscillating drop, density ratio 1000: error of the frequency, %", "auto",
            100 * fabs(dense.frequency_error), 3);
    at_most("default", "Oscillating drop, density ratio 1000: greatest speed over the theory's",
            "auto", dense.speed, 1.5);
}

static void couette_case(void)
{
    at_most("solver", "Two-layer Couette flow, viscosity ratio 10: greatest error of u", "auto",
            couette_error(32, 10, AUTO), 1e-10);
}

/* Returns the greatest of the three errors, in per cent. */
static double bubble_rows(const char *table, Numerics numerics)
{
    static const char *const quantity[3] = {"Rising bubble: least circularity",
                                            "Rising bubble: greatest rise velocity",
                                            "Rising bubble: centroid height at t = 3"};
    static const double reference[3] = {BUBBLE_CIRCULARITY, BUBBLE_VELOCITY, BUBBLE_HEIGHT};
    const BubbleResult r = rise_bubble(20, numerics);
    const double value[3] = {r.circularity, r.velocity, r.height};
    double worst = 0;
    for (int m = 0; m < 3; m++) {
        const double error = 100 * fabs(value[m] / reference[m] - 1);
        printf("%s | %s | %s | %.4f | within 1 %% of %.4f | %s |\n", table, quantity[m],
               name_of(numerics), value[m], reference[m], error <= 1 ? "pass" : "**miss**");
        worst = fmax(worst, error);
    }
    return worst;
}

static void bubble_case(void)
{
    const double spline = bubble_rows("solver", SPLINE);
    no_worse("Rising bubble: greatest of the three errors, %", bubble_rows("solver", AUTO), spline,
             0.1);
}

static void bubble_crossing_case(void)
{
    bubble_rows("solver", CROSSING);
}

static void bubble_library_case(void)
{
    bubble_rows("upkeep", LIBRARY);
}

static double peak(Range range)
{
    return fmax(-range.low, range.high);
}

/* merging.awk compares the times of merging in these rows. */
static ShearResult shear_row(int resolution, double drift, Numerics numerics)
{
    const ShearResult r = collide_drops(resolution, drift, numerics);
    char merged[16] = "never";
    char steps[16] = "none";
    if (isfinite(r.merge_time))
        snprintf(merged, sizeof merged, "%.2f", r.merge_time);
    if (numerics.upkeep == UPKEEP_PAPER)
        snprintf(steps, sizeof steps, "%d", numerics.reinit_steps);
    printf(
        "shear | %d x %d | %s | %s%s | %s | %.2f to %.2f | %.3g | %.4g | %d | %.2f | %d | %.2f |\n",
        12 * resolution, 8 * resolution, steps, name_of(numerics), drift != 0 ? ", drifting" : "",
        merged, r.film_kappa.low, r.film_kappa.high, r.waviness, peak(r.apart_kappa), r.holes,
        r.hole_time, r.specks, 100 * r.area_change);
    return r;
}

static void library_case(void)
{
    Numerics numerics = LIBRARY;
    numerics.merge_gap = MERGE_GAP;
    const ShearResult r = shear_row(20, 0, numerics);
    const char *method = name_of(numerics);
    at_most("upkeep", "Shear: time of merging", method, r.merge_time, SHEAR_END);
    at_most("upkeep", "Shear: bubbles left trapped", method, r.holes, 0);
    at_most("upkeep", "Shear: specks dissolved", method, r.specks, 0);
    at_most("upkeep", "Shear: change of area, %", method, 100 * r.area_change, 0.3);
}

static void paper_case(void)
{
    const ShearResult spline = shear_row(20, 0, SPLINE);
    const ShearResult central = shear_row(20, 0, CENTRAL);
    row("solver", "Shear: time of merging", "spline", spline.merge_time, "2.6 to 3.2",
        spline.merge_time >= 2.6 && spline.merge_time <= 3.2);
    at_most("solver", "Shear: bubbles left trapped", "spline", spline.holes, 0);
    at_most("solver", "Shear: change of area, %", "spline", 100 * spline.area_change, 1);
    const double spike = peak(central.film_kappa) * shear_problem(&paper_shear, SPLINE).h;
    row("solver", "Shear: greatest abs(kappa) dx up to t = 2.75", "central", spike,
        "of order 1: at least 0.5", spike >= 0.5);
    row("solver", "Shear: time of merging", "central", central.merge_time,
        "later than the spline's", central.merge_time > spline.merge_time);
}

static void default_rows(Numerics numerics)
{
    const ShearResult r = shear_row(20, 0, numerics);
    char method[80];
    snprintf(method, sizeof method, "%s%s", name_of(numerics),
             numerics.reinit_steps == 1 ? ", reinitialised every step" : "");
    at_most("default", "Shear: greatest abs(kappa) up to t = 2.75", method, peak(r.film_kappa), 4);
    at_most("default", "Shear: waviness up to t = 2.75", method, r.waviness, 4);
    at_most("default", "Shear: time of merging", method, r.merge_time, 3);
    at_most("default", "Shear: bubbles left trapped", method, r.holes, 0);
}

/* The default run of shear-drop, files and all. */
static void cost_case(void)
{
    static const char *const files[] = {RUN_FILES, NULL};
    const char *build = getenv("KG_BUILD");
    char path[OUTPUT_PATH_SIZE];
    snprintf(path, sizeof path, "%s/validate/shear-drop", build ? build : "build");
    const RunSettings settings = {
        {path, files, .force = true}, SHEAR_END, .frame_rows = FRAME_ROWS};
    const Problem problem = shear_problem(&paper_shear, default_numerics);
    if (!output_prepare(&settings.folder))
        exit(EXIT_FAILURE);
    Run run;
    run_start(&run, &problem, &settings);
    while (run_next(&run))
        continue;
    const double seconds = progress_processor_seconds(&run.progress);
    const double share = 100 * run.flow.geometry.seconds / seconds;
    struct rusage usage;
    if (!run_finish(&run) || getrusage(RUSAGE_SELF, &usage) != 0)
        exit(EXIT_FAILURE);
    at_most("cost", "Processor time, s", "auto", seconds, 20);
    at_most("cost", "The library's share of it, %", "auto", share, 10);
    at_most("cost", "Peak memory, MB", "auto", (double)usage.ru_maxrss / 1024, 100);
}

static const struct {
    const char *name;
    void (*run)(void); /* or null, for one run of the shear case: */
    int resolution;
    Numerics numerics;
    double drift;
} cases[] = {
    {"shear-finest-library", NULL, 40,
     .numerics = {.upkeep = UPKEEP_LIBRARY, .merge_gap = MERGE_GAP}},
    {"shear-finest-auto", NULL, 40, .numerics = {KG_METHOD_AUTO, false, .reinit_steps = 10}},
    {"shear-fine-spline-reinit", NULL, 30,
     .numerics = {KG_METHOD_SPLINE, false, .reinit_steps = 1}},
    {"shear-fine-central-reinit", NULL, 30,
     .numerics = {KG_METHOD_CENTRAL, false, .reinit_steps = 1}},
    {"bubble", .run = bubble_case},
    {"shear-fine-spline", NULL, 30, .numerics = {KG_METHOD_SPLINE, false, .reinit_steps = 10}},
    {"shear-fine-central", NULL, 30, .numerics = {KG_METHOD_CENTRAL, false, .reinit_steps = 10}},
    {"shear-fine-auto", NULL, 30, .numerics = {KG_METHOD_AUTO, false, .reinit_steps = 10}},
    {"shear-paper", .run = paper_case},
    {"shear-drift-library",
     NULL,
     20,
     {.upkeep = UPKEEP_LIBRARY, .merge_gap = MERGE_GAP},
     .drift = 2},
    {"shear-library", .run = library_case},
    {"bubble-library", .run = bubble_library_case},
    {"bubble-crossing", .run = bubble_crossing_case},
    {"shear-drift-auto", NULL, 20, {KG_METHOD_AUTO, false, .reinit_steps = 10}, .drift = 2},
    {"oscillation", .run = oscillation_case},
    {"shear-spline-reinit", NULL, 20, .numerics = {KG_METHOD_SPLINE, false, .reinit_steps = 1}},
    {"shear-central-reinit", NULL, 20, .numerics = {KG_METHOD_CENTRAL, false, .reinit_steps = 1}},
    {"shear-auto-reinit", NULL, 20, .numerics = {KG_METHOD_AUTO, false, .reinit_steps = 1}},
    {"shear-auto", NULL, 20, .numerics = {KG_METHOD_AUTO, false, .reinit_steps = 10}},
    {"shear-crossing", NULL, 20, .numerics = {KG_METHOD_AUTO, true, .reinit_steps = 10}},
    {"static-drop", .run = static_drop_case},
    {"static-currents", .run = currents_case},
    {"sessile", .run = sessile_case},
    {"resting-pair", .run = resting_pair_case},
    {"shear-coarse-library", NULL, 10,
     .numerics = {.upkeep = UPKEEP_LIBRARY, .merge_gap = MERGE_GAP}},
    {"shear-coarse-auto", NULL, 10, .numerics = {KG_METHOD_AUTO, false, .reinit_steps = 10}},
    {"couette", .run = couette_case},
    {"cost", .run = cost_case}};

int main(int argc, char **argv)
{
    for (size_t k = 0; k < sizeof cases / sizeof *cases; k++) {
        if (argc == 1)
            puts(cases[k].name);
        if (argc == 1 || strcmp(argv[1], cases[k].name) != 0)
            continue;
        if (cases[k].run)
            cases[k].run();
        else if (cases[k].numerics.method == KG_METHOD_AUTO && cases[k].drift == 0 &&
                 cases[k].resolution == paper_shear.resolution)
            default_rows(cases[k].numerics);
        else
            shear_row(cases[k].resolution, cases[k].drift, cases[k].numerics);
        return EXIT_SUCCESS;
    }
    if (argc > 1)
        fprintf(stderr, "there is no case '%s'; %s lists them\n", argv[1], argv[0]);
    return argc > 1 ? EXIT_USAGE : EXIT_SUCCESS;
}
