/* SPDX-License-Identifier: GPL-3.0-or-later */
/* A .npy file is the magic string, a version, the header's length, a Python
 * dictionary such as {'descr': '<f8', 'fortran_order': False, 'shape': (3, 4), }
 * and the elements. */
#include "npy.h"

#include "common/report.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>

enum { VERSION_BYTE = 6, LENGTH_BYTE = 8, WORD_SIZE = 32 };

typedef struct {
    const unsigned char *at, *end;
} cursor;

/* What the dictionary says. */
typedef struct {
    char type[WORD_SIZE];
    bool has_order, has_shape;
    bool structured;   /* the type is a list of fields */
    array_shape shape; /* its rank may exceed MAX_RANK */
} description;

/* Skips white space, and then the token if it is there. */
static bool accept(cursor *c, const char *token)
{
    while (c->at < c->end && isspace(*c->at))
        c->at++;
    const size_t length = strlen(token);
    if ((size_t)(c->end - c->at) < length || memcmp(c->at, token, length) != 0)
        return false;
    c->at += length;
    return true;
}

static bool read_string(cursor *c, char word[WORD_SIZE])
{
    if (!accept(c, "'") && !accept(c, "\""))
        return false;
    const unsigned char quote = c->at[-1];
    for (int n = 0; n < WORD_SIZE && c->at < c->end && isprint(*c->at); n++) {
        if (*c->at++ == quote) {
            word[n] = '\0';
            return true;
        }
        word[n] = (char)c->at[-1];
    }
    return false;
}

static bool read_length(cursor *c, size_t *length)
{
    accept(c, "");
    const unsigned char *first = c->at;
    for (*length = 0; c->at < c->end && isdigit(*c->at); c->at++) {
        if (*length > (SIZE_MAX - 9) / 10)
            return false;
        *length = 10 * *length + (size_t)(*c->at - '0');
    }
    const bool found = c->at > first;
    accept(c, "L"); /* Python 2's long integers */
    return found;
}

static bool read_shape(cursor *c, array_shape *shape)
{
    if (!accept(c, "("))
        return false;
    for (shape->rank = 0; !accept(c, ")");) {
        size_t length = 0;
        if (!read_length(c, &length))
            return false;
        if (shape->rank < MAX_RANK)
            shape->length[shape->rank] = length;
        shape->rank++;
        if (!accept(c, ","))
            return accept(c, ")");
    }
    return true;
}

static bool read_entry(cursor *c, description *d)
{
    char key[WORD_SIZE];
    if (!read_string(c, key) || !accept(c, ":"))
        return false;
    if (strcmp(key, "descr") == 0) {
        d->structured = accept(c, "[");
        return !d->structured && read_string(c, d->type);
    }
    if (strcmp(key, "fortran_order") == 0) {
        d->has_order = true;
        d->shape.fortran_order = accept(c, "True");
        return d->shape.fortran_order || accept(c, "False");
    }
    d->has_shape = true;
    return strcmp(key, "shape") == 0 && read_shape(c, &d->shape);
}

static bool read_dictionary(cursor *c, description *d)
{
    if (!accept(c, "{"))
        return false;
    while (!accept(c, "}")) {
        if (!read_entry(c, d))
            return false;
        if (!accept(c, ","))
            return accept(c, "}");
    }
    return true;
}

/* Finds the dictionary, and sets where the elements start. */
static bool find_dictionary(stored_array *array, cursor *c)
{
    if (array->file_size < LENGTH_BYTE + sizeof(uint32_t))
        return FAIL("%s is truncated: expected a .npy header, found only %zu bytes", array->path,
                    array->file_size);
    const unsigned char *version = array->bytes + VERSION_BYTE;
    if (version[0] < 1 || version[0] > 3 || version[1] != 0)
        return FAIL("%s has .npy version %d.%d; only 1.0, 2.0 and 3.0 are known", array->path,
                    version[0], version[1]);
    const size_t first = LENGTH_BYTE + (version[0] == 1 ? sizeof(uint16_t) : sizeof(uint32_t));
    size_t length = 0;
    for (size_t n = first; n-- > LENGTH_BYTE;)
        length = length << 8 | array->bytes[n];
    if (length > array->file_size - first)
        return FAIL("%s is truncated: expected a header of %zu bytes, found %zu", array->path,
                    length, array->file_size - first);
    array->start = first + length;
    *c = (cursor){array->bytes + first, array->bytes + array->start};
    return true;
}

static bool set_type(stored_array *array, const char *type)
{
    const char *name = type + (strchr("<>=|", type[0]) != NULL);
    array->big_endian = type[0] == '>' || (type[0] != '<' && machine_is_big_endian());
    for (array->width = 2; array->width <= sizeof(long double); array->width += 2) {
        char known[WORD_SIZE];
        snprintf(known, sizeof known, "f%zu", array->width);
        if (array_width_is_known(array->width) && strcmp(name, known) == 0)
            return true;
    }
    return FAIL("%s holds elements of type '%s', not real floating-point numbers; "
                "save phi.astype(float)",
                array->path, type);
}

static bool check_size(const stored_array *array)
{
    const double expected = array_data_size(array);
    const size_t found = array->file_size - array->start;
    /* numpy.save() appends to an open file, and numpy.load() then reads the first array. */
    if (expected + (double)strlen(NPY_MAGIC) <= (double)found &&
        memcmp(array->bytes + array->start + (size_t)expected, NPY_MAGIC, strlen(NPY_MAGIC)) == 0) {
        report("warning: %s holds more than one array; reading the first", array->path);
        return true;
    }
    return expected == (double)found ||
           FAIL("%s %s: expected %.0f bytes of data for shape %s of float%zu, found %zu",
                array->path, expected > (double)found ? "is truncated" : "is too long", expected,
                shape_in_words(&array->shape).text, 8 * array->width, found);
}

bool npy_read_header(stored_array *array)
{
    cursor c;
    if (!find_dictionary(array, &c))
        return false;
    description d = {.type = ""};
    const bool parsed = read_dictionary(&c, &d) && accept(&c, "") && c.at == c.end;
    if (d.structured)
        return FAIL("%s holds records with named fields; save the one that is phi by itself",
                    array->path);
    if (!parsed)
        return FAIL("%s has a damaged .npy header, at byte %td", array->path, c.at - array->bytes);
    if (!d.type[0] || !d.has_order || !d.has_shape)
        return FAIL("%s has a damaged .npy header: '%s' is missing", array->path,
                    !d.type[0]     ? "descr"
                    : !d.has_order ? "fortran_order"
                                   : "shape");
    if (d.shape.rank < 2 || d.shape.rank > MAX_RANK)
        return FAIL("%s has %d ax%cs; a field has 2 or 3, and a stack of fields one more",
                    array->path, d.shape.rank, d.shape.rank == 1 ? 'i' : 'e');
    array->shape = d.shape;
    return set_type(array, d.type) && check_size(array);
}

void npy_write_header(FILE *stream, const array_shape *shape)
{
    enum { HEADER_SIZE = 192, DICTIONARY_SIZE = HEADER_SIZE - LENGTH_BYTE - 2 }; /* 64-aligned */
    char dictionary[DICTIONARY_SIZE];
    snprintf(dictionary, sizeof dictionary, "{'descr': '%cf8', 'fortran_order': %s, 'shape': %s, }",
             machine_is_big_endian() ? '>' : '<', shape->fortran_order ? "True" : "False",
             shape_in_words(shape).text);
    fprintf(stream, "%s%c%c%c%c%-*s\n", NPY_MAGIC, 1, 0, DICTIONARY_SIZE, 0, DICTIONARY_SIZE - 1,
            dictionary);
}
