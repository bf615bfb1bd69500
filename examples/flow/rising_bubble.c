/* SPDX-License-Identifier: GPL-3.0-or-later */
/* rising-bubble: case 1 of the benchmark of Hysing et al. (2009). */
#include "cases.h"
#include "command.h"

#include <math.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    static const char *const files[] = {RUN_FILES, NULL};
    int resolution = 20;
    Numerics numerics = default_numerics;
    RunSettings settings = {
        {.path = "rising-bubble-out", .names = files}, BUBBLE_END, .frame_rows = FRAME_ROWS};
    const command_spec command = {
        .name = "rising-bubble",
        .summary = "A bubble rises through a liquid ten times as dense and viscous: case 1 of\n"
                   "Hysing et al. (2009).",
        .notes = "It writes history.csv, and flow.vtk.series for ParaView."};
    read_command(&command, argc, argv, &resolution, &numerics, &settings);

    const Problem problem = bubble_problem(resolution, numerics);
    double circularity = 1;
    double velocity = 0;
    Run run;
    run_start(&run, &problem, &settings);
    while (run_next(&run)) {
        circularity = fmin(circularity, run.seen.circularity);
        velocity = fmax(velocity, run.seen.mean_v);
    }
    if (!run_finish(&run))
        return EXIT_FAILURE;

    printf("                        to t = %-6g benchmark, to t = %g\n", settings.end, BUBBLE_END);
    printf("least circularity       %-13.4f %.4f\n", circularity, BUBBLE_CIRCULARITY);
    printf("greatest rise velocity  %-13.4f %.4f\n", velocity, BUBBLE_VELOCITY);
    printf("final centroid height   %-13.4f %.4f\n", run.seen.centroid_y, BUBBLE_HEIGHT);
    printf("Results are in %s\n", settings.folder.path);
    return EXIT_SUCCESS;
}
