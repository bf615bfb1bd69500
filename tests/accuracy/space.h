/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Vectors and rigid motions. The measurement keeps its own, so that it shares
 * no code with the library that it judges. */
#ifndef KG_ACCURACY_SPACE_H
#define KG_ACCURACY_SPACE_H

#include "random.h"

#include <math.h>

#define PI 3.14159265358979323846

typedef struct {
    double x, y, z;
} vector;

/* An orthonormal frame: it maps p to origin + p.x * x + p.y * y + p.z * z. */
typedef struct {
    vector origin, x, y, z;
} pose;

static const pose IDENTITY = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

static inline vector plus(vector a, vector b)
{
    return (vector){a.x + b.x, a.y + b.y, a.z + b.z};
}

static inline vector times(double s, vector a)
{
    return (vector){s * a.x, s * a.y, s * a.z};
}

static inline vector minus(vector a, vector b)
{
    return plus(a, times(-1, b));
}

static inline double dot(vector a, vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline vector cross(vector a, vector b)
{
    return (vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double length(vector a)
{
    return sqrt(dot(a, a));
}

static inline vector unit(vector a)
{
    return times(1 / length(a), a);
}

/* A zero vector points nowhere, and so is as wrong as can be. */
static inline double degrees_between(vector a, vector b)
{
    return length(a) * length(b) == 0 ? 180 : atan2(length(cross(a, b)), dot(a, b)) * 180 / PI;
}

static inline vector pose_turn(const pose *frame, vector v)
{
    return plus(times(v.x, frame->x), plus(times(v.y, frame->y), times(v.z, frame->z)));
}

static inline vector pose_turn_back(const pose *frame, vector v)
{
    return (vector){dot(v, frame->x), dot(v, frame->y), dot(v, frame->z)};
}

static inline vector pose_map(const pose *frame, vector p)
{
    return plus(frame->origin, pose_turn(frame, p));
}

/* The frame whose first axis is the unit vector x, twisted about it by an
 * angle. With x in the plane z = 0 and no twist, it is a rotation of that plane. */
static inline pose pose_along(vector origin, vector x, double twist)
{
    const vector y = unit(cross(fabs(x.z) < 0.9 ? IDENTITY.z : IDENTITY.x, x));
    const vector twisted = plus(times(cos(twist), y), times(sin(twist), cross(x, y)));
    return (pose){origin, x, twisted, cross(x, twisted)};
}

static inline vector polar(double radius, double angle)
{
    return (vector){radius * cos(angle), radius * sin(angle), 0};
}

/* Uniform on the unit circle or sphere. */
static inline vector random_direction(uint64_t *random, int dimension)
{
    const double z = dimension == 3 ? random_between(random, -1, 1) : 0;
    return plus(polar(sqrt(1 - z * z), random_between(random, 0, 2 * PI)), times(z, IDENTITY.z));
}

/* Uniform among the rotations of the plane or of space. */
static inline pose random_rotation(uint64_t *random, int dimension)
{
    const vector x = random_direction(random, dimension);
    return pose_along(IDENTITY.origin, x, dimension == 3 ? random_between(random, 0, 2 * PI) : 0);
}

#endif
