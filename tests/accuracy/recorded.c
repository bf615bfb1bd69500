/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Reading the recorded fields. */
#include "recorded.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BOILING_SIDE = 64 };
static const double BOILING_SPACING = 0.25;

typedef enum { LEAST_FIRST, MOST_FIRST } byte_order;

static _Noreturn void give_up(const char *path)
{
    fprintf(stderr, "cannot measure: %s is missing, short or not of the expected form\n", path);
    exit(EXIT_FAILURE);
}

static double read_float(FILE *file, const char *path, byte_order order)
{
    unsigned char bytes[4];
    if (fread(bytes, sizeof bytes, 1, file) != 1)
        give_up(path);
    uint32_t bits = 0;
    for (int m = 0; m < 4; m++)
        bits = bits << 8 | bytes[order == MOST_FIRST ? m : 3 - m];
    float value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

bool read_boiling(int frame, lattice *plane)
{
    const char *folder = getenv("KG_TEST_DATA");
    if (!folder || !*folder)
        return false;
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/boiling-50x64x64.f32", folder);
    *plane = lattice_cube(2, BOILING_SIDE, BOILING_SPACING);
    FILE *file = fopen(path, "rb");
    if (!file || fseek(file, 4L * frame * plane->count, SEEK_SET) != 0)
        give_up(path);
    for (int node = 0; node < plane->count; node++)
        plane->phi[node] = -read_float(file, path, LEAST_FIRST);
    fclose(file);
    return true;
}

/* Reads on to the line that starts with a key, and takes the two numbers after it. */
static void read_header_line(FILE *file, const char *path, const char *key, double numbers[2])
{
    char line[200];
    do {
        if (!fgets(line, sizeof line, file))
            give_up(path);
    } while (strncmp(line, key, strlen(key)) != 0);
    char *next = line + strlen(key);
    for (int m = 0; m < 2; m++)
        numbers[m] = strtod(next, &next);
}

bool read_film(lattice *plane)
{
    const char *folder = getenv("KG_BUILD");
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "%s/film.vtk", folder ? folder : "build");
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    double size[2];
    double spacing[3] = {0};
    double unused[2];
    read_header_line(file, path, "DIMENSIONS", size);
    read_header_line(file, path, "SPACING", spacing);
    read_header_line(file, path, "SCALARS phi float", unused);
    read_header_line(file, path, "LOOKUP_TABLE", unused);
    *plane = lattice_make(2, (int[]){(int)size[0], (int)size[1], 1}, spacing);
    for (int node = 0; node < plane->count; node++)
        plane->phi[node] = read_float(file, path, MOST_FIRST);
    fclose(file);
    return true;
}
