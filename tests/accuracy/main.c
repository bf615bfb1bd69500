/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The accuracy measurement's command line. */
#include "page.h"
#include "sections.h"

#include <stdlib.h>

/* What a user would read. The other parts are only printed. */
static bool is_in_manual(const section *part)
{
    const section *const manual[] = {
        &SHAPES, &ROUGH,   &MARCHED_ROUGH, &ROUGH_3D, &MARCHED_ROUGH_3D, &ADVECTED, &ADVECTED_3D,
        &SMOOTH, &BOILING, &REACH,         &UPKEEP,   &UPKEEP_3D,        &CONTACT};
    for (int m = 0; m < COUNT(manual); m++)
        if (manual[m] == part)
            return true;
    return false;
}

static void run_sections(study *run, const page *result, bool with_surveys)
{
    fprintf(run->out,
            "# Accuracy tables\n\n"
            "`make accuracy` prints every table; `ARGS=\"--write doc\"` saves the main ones here.\n"
            "The judged method is %s, with seed %d. A 2D case has up to %d trials of each shape,\n"
            "and a 3D case an eighth as many.\n\n",
            method_choices[run->method], run->seed, run->trials);
    run->misses = table_make("Section|Case|Measured|Bound\n");
    for (const section *const *part = SECTIONS; *part; part++)
        if (result->folder ? is_in_manual(*part) : page_includes(result, (*part)->name))
            section_run(*part, run, with_surveys);
    fprintf(run->out, "## Summary\n\n");
    table_finish(run->misses, run->out, "Missed:");
    fprintf(run->out, "Required rows: %d met, %d missed.\n", run->met, run->missed);
}

int main(int argc, char **argv)
{
    study run = {.trials = 96, .seed = 1};
    page result = {.file_name = "accuracy-tables.md"};
    for (const section *const *part = SECTIONS; *part; part++)
        page_offer(&result, (*part)->name);
    int method = -1;
    bool required = false;
    const option_spec options[] = {
        {"method", "NAME", "judge this method, and show no other (judge auto, show all)",
         .choice = &method, .choices = method_choices},
        {"trials", "N", "trials of each shape in an ordinary 2D case (96)", .integer = &run.trials,
         .min = 1, .max = 1e6},
        {"seed", "N", "chooses the random placements (1)", .integer = &run.seed},
        {"required", NULL, "only the rows that have a bound, unless writing the page",
         .flag = &required},
        {"verbose", NULL, "each case's worst node, on standard error", .flag = &run.verbose},
        {"dump", "DIR", "as --verbose, and save those fields as raw doubles, x fastest",
         .text = &run.dump},
        {"write", "DIR", "the main parts, as DIR/accuracy-tables.md and plots in DIR/img",
         .text = &result.folder},
        {0}};
    page_parse(&result,
               (command_spec){"accuracy", "Measures curvature and normals against exact geometry.",
                              .options = options},
               argc, argv);
    run.alone = method >= 0;
    run.method = run.alone ? (kg_method)method : KG_METHOD_AUTO;
    run.verbose |= run.dump != NULL;
    const output_folder dumps = {run.dump, (const char *[]){NULL}, .force = true};
    if ((run.dump && !output_prepare(&dumps)) || !page_open(&result))
        return EXIT_FAILURE;
    run.out = result.out;
    run.documents = result.folder;
    run_sections(&run, &result, !required || result.folder);
    if (!page_close(&result))
        return EXIT_FAILURE;
    if (run.missed > 0)
        report("%d of %d required rows were missed", run.missed, run.met + run.missed);
    return run.missed == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
