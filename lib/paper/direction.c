/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Step 2: the direction function, which turns differences away from kinks
 * (after Macklin and Lowengrub, 2005). */
#include "paper/direction.h"

enum { UNDETERMINED = 2 };

/* sin(22.5 degrees): rounds a unit vector to the nearest of the eight neighbours. */
static const double HALF_SECTOR = 0.3826834323650898;

/* Q, with a missing node as the worst of all. */
static double badness(const kg_window *w, int i, int j)
{
    const double quality = kg_quality(w, i, j);
    return isnan(quality) ? INFINITY : quality;
}

/* The paper's table, for the axis along (i, j). */
static int side_along(const kg_window *w, int i, int j, double eta)
{
    const bool bad_before = badness(w, -i, -j) >= eta;
    const bool bad_here = badness(w, 0, 0) >= eta;
    const bool bad_after = badness(w, i, j) >= eta;
    if (bad_before != bad_after)
        return bad_after ? -1 : 1;
    return bad_here == bad_before ? 0 : UNDETERMINED;
}

static int rounded(double component, double length)
{
    return (component > HALF_SECTOR * length) - (component < -HALF_SECTOR * length);
}

/* On a kink the central gradient lies along it, so its perpendicular leads off
 * the kink. Of the two ways, take that of better quality. */
static kg_offset across_gradient(const kg_window *w)
{
    const vec2 gradient = kg_difference(w, (kg_offset){0, 0}, (kg_offset){0, 0});
    const double length = vec2_norm(gradient);
    const kg_offset side = {rounded(-gradient.y, length), rounded(gradient.x, length)};
    const bool better = badness(w, side.i, side.j) <= badness(w, -side.i, -side.j);
    return better ? side : (kg_offset){-side.i, -side.j};
}

kg_direction kg_direction_at(const kg_window *w, double eta)
{
    const kg_offset side = {side_along(w, 1, 0, eta), side_along(w, 0, 1, eta)};
    if (side.i == UNDETERMINED || side.j == UNDETERMINED)
        return (kg_direction){across_gradient(w), true};
    return (kg_direction){side, false};
}
