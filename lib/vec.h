/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Small vectors. Lengths are in cell units, so squares neither overflow nor underflow. */
#ifndef KG_VEC_H
#define KG_VEC_H

#include <math.h>

typedef struct {
    double x, y;
} vec2;

static inline vec2 vec2_add(vec2 a, vec2 b)
{
    return (vec2){a.x + b.x, a.y + b.y};
}

static inline vec2 vec2_sub(vec2 a, vec2 b)
{
    return (vec2){a.x - b.x, a.y - b.y};
}

static inline vec2 vec2_scale(double s, vec2 a)
{
    return (vec2){s * a.x, s * a.y};
}

static inline double vec2_dot(vec2 a, vec2 b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double vec2_cross(vec2 a, vec2 b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double vec2_norm(vec2 a)
{
    return sqrt(vec2_dot(a, a));
}

#endif
