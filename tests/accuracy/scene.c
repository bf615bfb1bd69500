/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The exact value, normal and curvature of a scene. */
#include "scene.h"

static probe negated(probe at)
{
    return (probe){-at.distance, times(-1, at.normal), {-at.principal[0], -at.principal[1]}};
}

/* The level curve of d exp(a . p) has the curvature t . H t / |gradient|, for its
 * tangent t and the Hessian H, in which the exponential cancels. */
static probe distorted(probe at, vector a, vector p)
{
    const vector gradient = plus(at.normal, times(at.distance, a));
    const vector t = cross(IDENTITY.z, unit(gradient));
    const double along = dot(t, cross(IDENTITY.z, at.normal));
    const double bend = at.principal[0] * along * along + 2 * dot(t, at.normal) * dot(t, a) +
                        at.distance * dot(t, a) * dot(t, a);
    return (probe){at.distance * exp(dot(a, p)), unit(gradient), {bend / length(gradient), 0}};
}

probe scene_sheet(const scene *world, int index, vector p)
{
    const sheet *part = &world->sheets[index];
    probe at = shape_probe(&part->body, pose_map(&part->frame, p));
    at.normal = pose_turn_back(&part->frame, at.normal);
    if (part->hollow)
        at = negated(at);
    at.distance += part->recess;
    if (world->inverted)
        at = negated(at);
    return dot(world->distortion, world->distortion) > 0 ? distorted(at, world->distortion, p) : at;
}

verdict scene_probe(const scene *world, vector p)
{
    const double sign = world->inverted ? -1 : 1;
    verdict found = {.own.distance = sign * INFINITY};
    for (int index = 0; index < world->count; index++) {
        const probe at = scene_sheet(world, index, p);
        if (sign * at.distance < sign * found.own.distance)
            found = (verdict){.own = at, .rival = found.own, .owner = index};
        else if (sign * at.distance < sign * found.rival.distance)
            found.rival = at;
    }
    return found;
}

double scene_root(const scene *world, int index, vector from, vector to)
{
    const bool starts_inside = scene_sheet(world, index, from).distance < 0;
    double low = 0;
    double high = 1;
    while (high - low > 1e-10) {
        const double middle = (low + high) / 2;
        const vector p = plus(from, times(middle, minus(to, from)));
        *((scene_sheet(world, index, p).distance < 0) == starts_inside ? &low : &high) = middle;
    }
    return (low + high) / 2;
}
