/* SPDX-License-Identifier: GPL-3.0-or-later */
/* disc-line: the paper's static case. Prints each method's errors, and draws the
 * normals and the curvature. */
#include "case.h"
#include "figures.h"

#include "common/options.h"
#include "common/output.h"

#include <stdlib.h>

static void print_errors(const static_case *c, const solution *solutions)
{
    printf("A disc of radius 0.25 at a gap of %g dx from a line at %g degrees to the grid; "
           "1/dx = %.1f.\n"
           "The exact curvature is about 4 on the disc and 0 on the line.\n\n",
           c->gap, c->angle, 1 / c->grid.spacing[0]);
    printf("%-8s%22s%22s%22s\n", "", "curvature error", "normal error, deg", "normal error, deg");
    printf("%-8s%22s%22s%22s\n", "", "at interface nodes", "at interface nodes", "around the gap");
    printf("%-8s%12s%10s%12s%10s%12s%10s\n", "method", "worst", "rms", "worst", "rms", "worst",
           "rms");
    for (const solution *s = solutions; s < solutions + METHODS; s++)
        printf("%-8s%12.3g%10.2g%12.3g%10.2g%12.3g%10.2g\n", method_choices[s->method],
               s->kappa_error.worst, s->kappa_error.rms, s->normal_error.worst, s->normal_error.rms,
               s->gap_normal_error.worst, s->gap_normal_error.rms);
    putchar('\n');
}

static bool save(const output_folder *folder, const char *name,
                 void (*draw)(FILE *, const figure_data *), const figure_data *data)
{
    output_file file;
    if (!output_open(&file, folder, name))
        return false;
    draw(file.stream, data);
    if (!output_close(&file))
        return false;
    printf("Wrote %s\n", file.path);
    return true;
}

static bool run(const output_folder *folder, double gap, double angle)
{
    static static_case problem; /* static, as these are too large for some stacks */
    static solution solutions[METHODS];
    static const kg_method methods[METHODS] = {KG_METHOD_CENTRAL, KG_METHOD_SPLINE, KG_METHOD_AUTO};

    case_build(&problem, gap, angle);
    for (int n = 0; n < METHODS; n++) {
        const kg_status status = case_solve(&problem, methods[n], &solutions[n]);
        if (status != KG_OK)
            return FAIL("method %s: %s", method_choices[methods[n]], kg_strerror(status));
    }
    print_errors(&problem, solutions);

    figure_data data = {.problem = &problem, .solutions = solutions};
    const bool saved = contour_trace(&data.interface, &problem.grid, problem.phi) &&
                       save(folder, "normals.svg", draw_normals, &data) &&
                       save(folder, "curvature.svg", draw_curvature, &data);
    contour_free(&data.interface);
    return saved;
}

int main(int argc, char **argv)
{
    output_folder folder = {.path = "disc-line-out",
                            .names = (const char *const[]){"normals.svg", "curvature.svg", NULL}};
    double gap = 1;
    double angle = 0;
    const option_spec options[] = {
        {"gap", "CELLS", "between the disc and the line, up to 5 (1)", .real = &gap,
         .positive = true, .max = 5},
        {"angle", "DEGREES", "turn both against the grid, by up to 55 (0)", .real = &angle,
         .min = -45, .max = 45},
        {"out", "DIR", "folder for the pictures (disc-line-out)", .text = &folder.path},
        {"force", NULL, "overwrite the pictures of an earlier run", .flag = &folder.force},
        {0}};
    const command_spec command = {
        .name = "disc-line",
        .summary = "Compares central differences, Lervåg's spline and the default method on a\n"
                   "disc just above a line. The defaults are the paper's static case.",
        .options = options,
        .notes = "Writes normals.svg and curvature.svg, which a browser opens."};
    options_parse(&command, argc, argv);
    return output_prepare(&folder) && run(&folder, gap, angle) ? EXIT_SUCCESS : EXIT_FAILURE;
}
