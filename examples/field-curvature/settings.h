/* SPDX-License-Identifier: GPL-3.0-or-later */
/* What the user asked for on the command line. */
#ifndef FIELD_CURVATURE_SETTINGS_H
#define FIELD_CURVATURE_SETTINGS_H

#include <stdbool.h>

enum { NOT_GIVEN = -1 };

typedef struct {
    const char *input;
    const char *out;
    bool force;

    int method; /* a kg_method */
    bool positive_inside;
    double level; /* at the interface; a profile's is the mean of its bulk values */
    bool level_given;
    int profile;    /* a kg_profile */
    double bulk[2]; /* outside and inside */
    double spacing[3];
    int spacing_count;

    const char *axes; /* null if not given */
    bool stack;
    int frame; /* or NOT_GIVEN */
    int slice[3];
    int slice_count;

    /* Raw files only. */
    int size[3];
    int size_count;
    int width; /* bytes in an element; 0 if not given */
    bool big_endian;
} settings;

/* Exits after --help or a wrong option. */
settings settings_parse(int argc, char **argv);

static inline bool settings_want_frames(const settings *s)
{
    return s->stack || s->frame != NOT_GIVEN;
}

#endif
