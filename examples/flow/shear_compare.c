/* SPDX-License-Identifier: GPL-3.0-or-later */
/* shear-compare: the paper's collision with central differences and with the
 * library, and a page that shows the two side by side. */
#include "cases.h"
#include "command.h"
#include "figures.h"

#include <math.h>
#include <stdlib.h>

enum { RUNS = 2 };
static const char *const RUN_FOLDERS[RUNS] = {"central", "library"};

static void write_outcome(FILE *page, const char *method, const Collision *run)
{
    if (isnan(run->merge_time))
        fprintf(page, "With %s the drops do not merge.\n", method);
    else
        fprintf(page, "With %s the drops merge at t = %.2f.\n", method, run->merge_time);
}

static bool has_static_case(const output_folder *folder)
{
    char path[OUTPUT_PATH_SIZE];
    snprintf(path, sizeof path, "%s/static/curvature.svg", folder->path);
    FILE *picture = fopen(path, "r");
    return picture && fclose(picture) == 0;
}

static bool write_page(const output_folder *folder, const Collision runs[RUNS])
{
    output_file file;
    if (!output_open(&file, folder, "index.html"))
        return false;
    FILE *page = file.stream;
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width\">\n"
          "<title>libkinkgeom: two drops collide</title>\n"
          "<style>body { font: 16px/1.5 sans-serif; max-width: 1210px; margin: 2em auto;\n"
          "padding: 0 1em } img { max-width: 100% } p { max-width: 50em }</style>\n"
          "<h1>Two drops collide in shear flow</h1>\n"
          "<p>The case is that of K. Y. Lervåg, <i>Calculation of interface curvature with the\n"
          "level-set method</i>. The two runs differ only in their normals and curvature.\n",
          page);
    write_outcome(page, "central differences", &runs[0]);
    write_outcome(page, "the library", &runs[1]);
    if (runs->snapshot_count > 0)
        fputs("<h2>The interface, coloured by curvature</h2>\n"
              "<p>The nodes beside the interface, in a square of side 1. A round drop has "
              "curvature 2;\n"
              "values beyond the scale get the colour of its end.\n"
              "<div><img src=\"interface.svg\" alt=\"The film between the drops\"></div>\n",
              page);
    if (runs->snapshot_count > PRESSURE_SNAPSHOT)
        fputs("<h2>The pressure in the film</h2>\n"
              "<p>A false curvature is a false jump in pressure, which hinders the draining.\n"
              "<div><img src=\"pressure.svg\" alt=\"The pressure in the film\"></div>\n",
              page);
    fputs("<h2>Gap and curvature against time</h2>\n"
          "<div><img src=\"history.svg\" alt=\"Gap and curvature against time\"></div>\n"
          "<p>The numbers are in <a href=\"central/history.csv\">central/history.csv</a> and\n"
          "<a href=\"library/history.csv\">library/history.csv</a>. ParaView opens\n"
          "flow.vtk.series in the same folders.\n",
          page);
    if (has_static_case(folder))
        fputs("<h2>The static case: a disc one cell above a line</h2>\n"
              "<div><img src=\"static/curvature.svg\" alt=\"Curvature near the gap\"></div>\n"
              "<div><img src=\"static/normals.svg\" alt=\"Normals near the gap\"></div>\n",
              page);
    fputs("</html>\n", page);
    return output_close(&file);
}

int main(int argc, char **argv)
{
    static const char *const files[] = {FIGURE_FILES, "index.html", NULL};
    static const char *const run_files[] = {RUN_FILES, NULL};
    Shear shear = paper_shear;
    Numerics numerics = default_numerics;
    RunSettings settings = {{.path = "shear-compare-out", .names = files}, SHEAR_END, FRAME_ROWS};
    const command_spec command = {
        .name = "shear-compare",
        .summary = "Runs shear-drop's default case with central differences and then with\n"
                   "--method, and compares them in DIR/index.html.",
        .notes = "The page also shows what `disc-line --out DIR/static` has drawn before."};
    read_command(&command, argc, argv, &shear.resolution, &numerics, &settings);

    char paths[RUNS][OUTPUT_PATH_SIZE];
    RunSettings each[RUNS] = {settings, settings};
    bool ok = true;
    for (int r = 0; r < RUNS && ok; r++) {
        snprintf(paths[r], sizeof paths[r], "%s/%s", settings.folder.path, RUN_FOLDERS[r]);
        each[r].folder.path = paths[r];
        each[r].folder.names = run_files;
        ok = output_prepare(&each[r].folder);
    }

    Collision runs[RUNS] = {0};
    const kg_method methods[RUNS] = {KG_METHOD_CENTRAL, numerics.method};
    for (int r = 0; r < RUNS && ok; r++) {
        numerics.method = methods[r];
        const Problem problem = shear_problem(&shear, numerics);
        printf("\nThe shear case with --method %s:\n", method_choices[methods[r]]);
        ok = collision_run(&runs[r], &problem, &each[r]);
    }
    ok = ok && write_figures(&settings.folder, runs, RUNS) && write_page(&settings.folder, runs);
    for (int r = 0; r < RUNS; r++)
        collision_free(&runs[r]);
    if (ok)
        printf("\nOpen %s/index.html\n", settings.folder.path);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
