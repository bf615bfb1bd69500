/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Colours, and scales that turn numbers into them. */
#ifndef COMMON_COLOUR_H
#define COMMON_COLOUR_H

#include <stdint.h>

typedef uint32_t rgb; /* 0xRRGGBB */

/* Okabe and Ito's colours, which colour-blind readers can tell apart, and greys. */
enum {
    RGB_BLACK = 0x000000,
    RGB_GREY = 0x777777,
    RGB_LIGHT_GREY = 0xe2e2e2,
    RGB_WHITE = 0xffffff,
    RGB_RED = 0xd55e00,
    RGB_GREEN = 0x009e73,
    RGB_BLUE = 0x0072b2,
    RGB_ORANGE = 0xe69f00,
    RGB_PURPLE = 0xcc79a7,
    RGB_SKY = 0x56b4e9
};

/* The colour of each kg_method, so that all pictures agree. */
extern const rgb method_colours[3];

typedef enum {
    COLOUR_DIVERGING,  /* blue, grey at zero, red; for low < 0 < high */
    COLOUR_SEQUENTIAL, /* dark violet through green to yellow */
    COLOUR_WARNING     /* calm blue through orange to dark red, for errors */
} colour_map;

/* Values beyond the ends get the ends' colours. */
typedef struct {
    double low, high;
    colour_map map;
} colour_scale;

/* Few levels let neighbours of one colour be drawn as one shape. Odd, so that zero has its own. */
enum { COLOUR_LEVELS = 65 };

/* A value's level, from 0 to COLOUR_LEVELS - 1; -1 for NaN. */
int colour_level(const colour_scale *scale, double value);

rgb colour_of_level(const colour_scale *scale, int level);

/* Black for NaN. */
rgb colour_of(const colour_scale *scale, double value);

#endif
