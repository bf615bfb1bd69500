/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The distance to a parametric curve: the nearest of its samples, refined by
 * Newton's method within a bracket. Curves run anticlockwise. */
#include "curve.h"

#include <stdbool.h>

/* A point and its first two derivatives. */
typedef struct {
    vector at, first, second;
} jet;

/* From the radius and the angle, each with two derivatives. */
static jet polar_jet(const double r[3], const double angle[3])
{
    const vector out = polar(1, angle[0]);
    const vector round = {-out.y, out.x, 0};
    return (jet){times(r[0], out), plus(times(r[1], out), times(r[0] * angle[1], round)),
                 plus(times(r[2] - r[0] * angle[1] * angle[1], out),
                      times(2 * r[1] * angle[1] + r[0] * angle[2], round))};
}

static jet curve_jet(const shape *curve, double t)
{
    const double a = curve->a;
    const double b = curve->b;
    const double c = curve->c;
    const vector e = polar(1, curve->kind == SHAPE_LOBED ? c * t : t);
    if (curve->kind == SHAPE_LOBED)
        return polar_jet((double[]){a + b * e.x, -b * c * e.y, -b * c * c * e.x},
                         (double[]){t, 1, 0});
    if (curve->kind == SHAPE_HORSESHOE)
        return polar_jet((double[]){a + b * e.x, -b * e.y, -b * e.x},
                         (double[]){c * e.y, c * e.x, -c * e.y});
    return (jet){{a * e.x, b * e.y, 0}, {-a * e.y, b * e.x, 0}, {-a * e.x, -b * e.y, 0}};
}

static double sample_step(const shape *curve)
{
    return (curve->kind == SHAPE_HORSESHOE ? PI : 2 * PI) / CURVE_SAMPLES;
}

vector curve_point(const shape *curve, double t)
{
    return curve_jet(curve, t).at;
}

void curve_sample(shape *curve)
{
    for (int m = 0; m < CURVE_SAMPLES; m++)
        curve->samples[m] = curve_point(curve, m * sample_step(curve));
}

/* The foot of p that lies within a step of parameter t. */
static probe probe_near(const shape *curve, vector p, double t)
{
    double low = t - sample_step(curve);
    double high = t + sample_step(curve);
    jet foot = curve_jet(curve, t);
    for (int iteration = 0; iteration < 60; iteration++) {
        const vector away = minus(foot.at, p);
        const double slope = dot(away, foot.first);
        const double bend = dot(foot.first, foot.first) + dot(away, foot.second);
        if (bend > 0 && fabs(slope) < 1e-14 * bend)
            break;
        *(slope > 0 ? &high : &low) = t;
        const double next = t - slope / bend;
        t = bend > 0 && low <= next && next <= high ? next : (low + high) / 2;
        foot = curve_jet(curve, t);
    }
    const double speed = length(foot.first);
    const vector normal = {foot.first.y / speed, -foot.first.x / speed, 0};
    const double curvature = -dot(foot.second, normal) / (speed * speed);
    const vector away = minus(p, foot.at);
    return probe_off(copysign(length(away), dot(away, normal)), normal, curvature, 0);
}

probe curve_probe(const shape *curve, vector p)
{
    p.z = 0;
    double square[CURVE_SAMPLES];
    double least = INFINITY;
    for (int m = 0; m < CURVE_SAMPLES; m++) {
        const vector away = minus(p, curve->samples[m]);
        square[m] = dot(away, away);
        least = square[m] < least ? square[m] : least;
    }
    /* Near the medial axis several local minima compete: refine each that could win. */
    const double limit = sqrt(least) + length(minus(curve->samples[1], curve->samples[0]));
    probe nearest = {.distance = INFINITY};
    for (int m = 0; m < CURVE_SAMPLES; m++) {
        const bool competes = square[m] <= limit * limit &&
                              square[m] <= square[(m + 1) % CURVE_SAMPLES] &&
                              square[m] <= square[(m + CURVE_SAMPLES - 1) % CURVE_SAMPLES];
        if (!competes)
            continue;
        const probe found = probe_near(curve, p, m * sample_step(curve));
        if (fabs(found.distance) < fabs(nearest.distance))
            nearest = found;
    }
    return nearest;
}
