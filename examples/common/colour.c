/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Colour scales, interpolated linearly between five anchors. */
#include "colour.h"

#include <math.h>

enum { ANCHORS = 5 };

const rgb method_colours[3] = {RGB_BLUE, RGB_GREEN, RGB_RED};

/* The diverging map's middle is grey, so that a line of that colour shows on white. */
static const rgb anchors[][ANCHORS] = {
    [COLOUR_DIVERGING] = {0x14286e, 0x3f8fdc, 0xb9b9b9, 0xf08a2c, 0x960a14},
    [COLOUR_SEQUENTIAL] = {0x400a58, 0x3a548c, 0x22908c, 0x60c860, 0xfae628},
    [COLOUR_WARNING] = {0x6aa2cf, 0xe6b030, 0xf07a24, 0xd03418, 0x960a14}};

int colour_level(const colour_scale *scale, double value)
{
    if (isnan(value))
        return -1;
    double place = (value - scale->low) / (scale->high - scale->low);
    if (scale->map == COLOUR_DIVERGING && scale->low < 0 && scale->high > 0)
        place = (1 + value / (value < 0 ? -scale->low : scale->high)) / 2;
    return (int)lround(fmin(fmax(place, 0), 1) * (COLOUR_LEVELS - 1));
}

rgb colour_of_level(const colour_scale *scale, int level)
{
    if (level < 0)
        return RGB_BLACK;
    const double place = level * (ANCHORS - 1.0) / (COLOUR_LEVELS - 1);
    const int below = (int)fmin(place, ANCHORS - 2);
    rgb colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
        const double from = anchors[scale->map][below] >> shift & 0xff;
        const double to = anchors[scale->map][below + 1] >> shift & 0xff;
        colour |= (rgb)lround(from + (place - below) * (to - from)) << shift;
    }
    return colour;
}

rgb colour_of(const colour_scale *scale, double value)
{
    return colour_of_level(scale, colour_level(scale, value));
}
