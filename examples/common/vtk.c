/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The legacy VTK format: a text header, then big-endian arrays with x fastest. */
#include "vtk.h"

#include <stdint.h>

static const char *type_name(const vtk_writer *vtk)
{
    return vtk->precision == VTK_FLOAT32 ? "float" : "double";
}

/* Appends a number to a buffer and returns its size. */
static size_t encode(unsigned char *bytes, double value, vtk_precision precision)
{
    const union {
        float value;
        uint32_t bits;
    } narrow = {(float)value};
    const union {
        double value;
        uint64_t bits;
    } wide = {value};
    const size_t size = precision == VTK_FLOAT32 ? sizeof narrow : sizeof wide;
    const uint64_t bits = precision == VTK_FLOAT32 ? narrow.bits : wide.bits;
    for (size_t n = 0; n < size; n++)
        bytes[n] = (unsigned char)(bits >> 8 * (size - 1 - n));
    return size;
}

static void write_array(const vtk_writer *vtk, const double *const *components, int count)
{
    const uniform_grid *grid = &vtk->grid;
    unsigned char buffer[BUFSIZ];
    size_t used = 0;
    for (int k = 0; k < grid->size[2]; k++)
        for (int j = 0; j < grid->size[1]; j++)
            for (int i = 0; i < grid->size[0]; i++) {
                const ptrdiff_t node = grid_offset(grid, i, j, k);
                for (int c = 0; c < count; c++)
                    used += encode(buffer + used, components[c] ? components[c][node] : 0,
                                   vtk->precision);
                if (used + 3 * sizeof(double) > sizeof buffer) {
                    fwrite(buffer, 1, used, vtk->stream);
                    used = 0;
                }
            }
    fwrite(buffer, 1, used, vtk->stream);
    fputc('\n', vtk->stream);
}

vtk_writer vtk_begin(FILE *stream, const uniform_grid *grid, vtk_precision precision)
{
    fputs("# vtk DataFile Version 3.0\nlibkinkgeom\nBINARY\nDATASET STRUCTURED_POINTS\n", stream);
    fprintf(stream, "DIMENSIONS %d %d %d\n", grid->size[0], grid->size[1], grid->size[2]);
    fprintf(stream, "ORIGIN %.17g %.17g %.17g\n", grid->origin[0], grid->origin[1],
            grid->origin[2]);
    fprintf(stream, "SPACING %.17g %.17g %.17g\n", grid->spacing[0], grid->spacing[1],
            grid->spacing[2]);
    fprintf(stream, "POINT_DATA %zu\n", grid_node_count(grid));
    return (vtk_writer){stream, *grid, precision};
}

void vtk_scalars(const vtk_writer *vtk, const char *name, const double *values)
{
    fprintf(vtk->stream, "SCALARS %s %s 1\nLOOKUP_TABLE default\n", name, type_name(vtk));
    write_array(vtk, &values, 1);
}

void vtk_field(const vtk_writer *vtk, const char *name, const double *values)
{
    fprintf(vtk->stream, "FIELD FieldData 1\n%s 1 %zu %s\n", name, grid_node_count(&vtk->grid),
            type_name(vtk));
    write_array(vtk, &values, 1);
}

void vtk_vectors(const vtk_writer *vtk, const char *name, const double *x, const double *y,
                 const double *z)
{
    fprintf(vtk->stream, "VECTORS %s %s\n", name, type_name(vtk));
    write_array(vtk, (const double *const[]){x, y, z}, 3);
}

void vtk_series_name(char *name, size_t size, const char *stem, size_t index)
{
    snprintf(name, size, "%s-%04zu.vtk", stem, index);
}

void vtk_series(FILE *stream, const char *stem, const double *times, size_t count)
{
    fputs("{\"file-series-version\": \"1.0\", \"files\": [", stream);
    for (size_t n = 0; n < count; n++) {
        char name[FILENAME_MAX];
        vtk_series_name(name, sizeof name, stem, n);
        fprintf(stream, "%s\n  {\"name\": \"%s\", \"time\": %.12g}", n ? "," : "", name,
                times ? times[n] : (double)n);
    }
    fputs("\n]}\n", stream);
}
