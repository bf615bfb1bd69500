/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The page tells its story in the order of this file. What it says of a collision's outcome
 * comes from the run. */
#include "page.h"

#include "cases.h"

#include <math.h>

static void picture(FILE *page, const char *name, const char *subject)
{
    fprintf(page, "<div><img src=\"%s\" alt=\"%s\"></div>\n", name, subject);
}

static void tell_of_kinks(FILE *page)
{
    fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width\">\n"
          "<title>libkinkgeom: where two drops nearly touch</title>\n"
          "<style>body { font: 16px/1.5 sans-serif; max-width: 1210px; margin: 2em auto;\n"
          "padding: 0 1em } img { max-width: 100% } p { max-width: 50em }</style>\n"
          "<h1>Where two drops nearly touch</h1>\n"
          "<h2>A level set has a kink between them</h2>\n"
          "<p>A level-set solver stores phi, the distance to the nearest interface, and gets\n"
          "surface tension from its second derivatives. Midway between two drops the nearest\n"
          "interface changes, and phi has a kink. Differences taken across it are nonsense.\n"
          "libkinkgeom reads only one side.\n",
          page);
    picture(page, "kink.svg", "The distance to two drops, and its kink");
}

static void write_outcome(FILE *page, const char *method, const Collision *run)
{
    if (isnan(run->merge_time))
        fprintf(page, "With %s the drops do not merge.\n", method);
    else
        fprintf(page, "With %s the drops merge <b>%s</b>.\n", method,
                run->holes > 0 ? "round a trapped bubble" : "cleanly");
}

static void tell_of_collision(FILE *page, const Collision runs[PAGE_RUNS])
{
    fputs("<h2>Two drops collide in shear flow</h2>\n"
          "<p>The case is that of K. Y. Lervåg, <i>Calculation of interface curvature with the\n"
          "level-set method</i>. The two runs differ only in their normals and curvature.\n",
          page);
    write_outcome(page, "central differences", &runs[0]);
    write_outcome(page, "the library", &runs[1]);
    picture(page, "drops.svg", "The whole drops");
    fputs("<h2>Close up: spikes of false curvature</h2>\n"
          "<p>Colour is the curvature at the nodes beside the interface. A round drop has 2,\n"
          "which is orange. Dark cells along the film are spikes from the kink. At the rim of a\n"
          "fresh neck they are right: it is truly sharp.\n",
          page);
    picture(page, "interface.svg", "The film between the drops");
    if (runs->snapshot_count > PRESSURE_SNAPSHOT) {
        fputs("<p>Each spike is a false jump in pressure, which hinders the film's draining.\n",
              page);
        picture(page, "pressure.svg", "The pressure in the film");
    }
}

static void tell_of_film(FILE *page)
{
    fprintf(
        page,
        "<h2>A film that survives</h2>\n"
        "<p>Two drops, %g of a cell apart, are carried along by a uniform flow, so nothing should\n"
        "change. The dots are the grid's nodes. The usual way to move a level set smears the\n"
        "kink, and the film goes with it. <code>kg_transport()</code> keeps the film until it\n"
        "is thinner than a gap that you choose. Both rows use the library's curvature.\n",
        PAIR_GAP);
    picture(page, "film.svg", "A thin film, moved in two ways");
}

static bool has_static_case(const output_folder *folder)
{
    char path[OUTPUT_PATH_SIZE];
    snprintf(path, sizeof path, "%s/static/curvature.svg", folder->path);
    FILE *picture = fopen(path, "r");
    return picture && fclose(picture) == 0;
}

static void tell_details(FILE *page, const output_folder *folder)
{
    fputs("<h2>The collision in numbers</h2>\n", page);
    picture(page, "history.svg", "Gap and curvature against time");
    fputs("<p>They are in <a href=\"central/history.csv\">central/history.csv</a> and\n"
          "<a href=\"library/history.csv\">library/history.csv</a>. ParaView opens\n"
          "flow.vtk.series in the same folders.\n",
          page);
    if (has_static_case(folder)) {
        fputs("<h2>Against an exact answer: a disc one cell above a line</h2>\n", page);
        picture(page, "static/curvature.svg", "Curvature near the gap");
        picture(page, "static/normals.svg", "Normals near the gap");
    }
    fputs("</html>\n", page);
}

bool write_page(const output_folder *folder, const Collision runs[PAGE_RUNS])
{
    const bool collided = runs->snapshot_count > 0;
    if (!collided)
        remove_result(folder, "drops.svg");
    output_file file;
    if (!write_figure(folder, "kink.svg", kink_figure, runs, PAGE_RUNS) ||
        (collided && !write_figure(folder, "drops.svg", drops_figure, runs, PAGE_RUNS)) ||
        !write_figure(folder, "film.svg", film_figure, runs, PAGE_RUNS) ||
        !output_open(&file, folder, "index.html"))
        return false;
    tell_of_kinks(file.stream);
    if (collided)
        tell_of_collision(file.stream, runs);
    tell_of_film(file.stream);
    tell_details(file.stream, folder);
    return output_close(&file);
}
