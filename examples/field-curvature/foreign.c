/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Recognising a format by its marks, and text by its bytes. */
#include "foreign.h"

#include "common/report.h"

#include <ctype.h>
#include <string.h>

enum { HEADER_BYTES = 1024, TEXT_BYTES = 1 << 22 };

static const struct {
    const char *mark;
    size_t length;
    bool leads; /* it starts the file, rather than standing somewhere in the header */
    const char *name;
} formats[] = {{"PK\x03\x04", 4, true, "a zip or .npz archive"},
               {"II*\0", 4, true, "a TIFF image"},
               {"MM\0*", 4, true, "a TIFF image"},
               {"II+\0", 4, true, "a TIFF image"},
               {"MM\0+", 4, true, "a TIFF image"},
               {"MATLAB ", 7, true, "a MATLAB file"},
               {"\x89HDF\r\n", 6, false, "an HDF5 file"},
               {"# vtk DataFile", 14, false, "a VTK file"},
               {"<VTKFile", 8, false, "a VTK XML file"},
               {"NDims", 5, false, "a MetaImage file"}};

static bool has_mark(const stored_array *array, const char *mark, size_t length, size_t within)
{
    for (size_t at = 0; at < within && at + length <= array->file_size; at++)
        if (memcmp(array->bytes + at, mark, length) == 0)
            return true;
    return false;
}

/* Whether the file is text in units of this many bytes, with ASCII in the given byte of each.
 * Floating-point numbers hold control characters unless all are alike, and then a tenth or more
 * of their bytes are beyond ASCII, or none is a separator. */
static bool is_text_in(const stored_array *array, size_t unit, size_t letter_byte)
{
    const size_t units = (array->file_size < TEXT_BYTES ? array->file_size : TEXT_BYTES) / unit;
    size_t beyond_ascii = 0, separators = 0;
    for (size_t n = 0; n < units; n++) {
        const unsigned char *bytes = array->bytes + n * unit;
        const int letter = bytes[letter_byte];
        bool ascii = letter < 0x80;
        for (size_t other = 0; other < unit; other++)
            ascii = ascii && (other == letter_byte || bytes[other] == 0);
        if (!ascii)
            beyond_ascii++;
        else if (isspace(letter) || letter == ',' || letter == ';')
            separators++;
        else if (iscntrl(letter) && n + 1 < units) /* DOS ends a file with one */
            return false;
    }
    return separators > 0 && beyond_ascii * 10 < units;
}

static bool is_text(const stored_array *array)
{
    for (size_t unit = 1; unit <= 4; unit *= 2) /* UTF-8 and its like, UTF-16, UTF-32 */
        if (is_text_in(array, unit, 0) || (unit > 1 && is_text_in(array, unit, unit - 1)))
            return true;
    return false;
}

static const char *format_name(const stored_array *array, bool fits_as_raw)
{
    for (size_t n = 0; n < sizeof formats / sizeof *formats; n++)
        if (has_mark(array, formats[n].mark, formats[n].length,
                     formats[n].leads ? 1 : HEADER_BYTES))
            return formats[n].name;
    if (is_text(array))
        return "text, not raw binary numbers";
    const char *extension = strrchr(array->path, '.'); /* version 4 has no mark */
    return !fits_as_raw && extension && strcmp(extension, ".mat") == 0 ? "a MATLAB file" : NULL;
}

bool foreign_reported(const stored_array *array, bool fits_as_raw)
{
    if (!fits_as_raw && array_starts_with(array, "\x1f\x8b\x08")) {
        report("%s is compressed with gzip; unpack it first", array->path);
        return true;
    }
    const char *name = format_name(array, fits_as_raw);
    if (name)
        report("%s is %s; read it with 'kinkgeom %s -o OUT', a command of the Python package "
               "kinkgeom[files]",
               array->path, name, array->path);
    return name != NULL;
}
