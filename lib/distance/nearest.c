/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The distance to overlapping patches is their weighted mean within a sheet, and the least between
 * sheets. But a sheet goes on where the interface does not: past a corner, and through a film that
 * is thinner than the merge gap. A patch's partner, the nearest of another sheet, says where. */
#include "nearest.h"

/* Normals with a lesser cosine belong to different sheets; and with this, to the sides of a film.
 */
static const double ALIKE = 0.7;
static const double FACING = -0.8;

/* Patches of one sheet agree on a height within this many cells. */
static const double SAME_HEIGHT = 0.3;

/* A point is past a corner if it is this many cells behind the other sheet. Less may be noise. */
static const double PAST_CORNER = 0.05;

static kg_point moved(kg_point point, const double offset[3])
{
    for (int a = 0; a < 3; a++)
        point.offset[a] += offset[a];
    return point;
}

void kg_patch_consider(const kg_field *field, kg_patch *patch, const kg_patch *other)
{
    if (!other->exists || kg_dot(patch->frame[2], other->frame[2]) > ALIKE)
        return;
    const kg_point foot = patch_foot(patch);
    if (!patch->partner ||
        patch_range2(field, other, &foot) < patch_range2(field, patch->partner, &foot))
        patch->partner = other;
}

/* How far the other sheet lies above a patch's own, at the patch's node. */
static double clearance(const kg_field *field, const kg_patch *patch, const kg_patch *other)
{
    const kg_point node = {{patch->node[0], patch->node[1], patch->node[2]}, {0}};
    return kg_patch_view(field, other, &node).height - kg_patch_view(field, patch, &node).height;
}

static double merge_gap(const kg_field *field, const kg_patch *patch)
{
    return greater(field->merge_gap, thinnest_film(field->h) * patch->unit);
}

typedef enum { INTACT, PAST_A_CORNER, IN_A_BREAK } fate;

/* Of a point of a patch's sheet. */
static fate fate_at(const kg_field *field, const kg_patch *patch, const kg_point *point)
{
    if (!patch->partner)
        return INTACT;
    const kg_view other = kg_patch_view(field, patch->partner, point);
    const double thickness = patch->ridge * other.height;
    if (kg_dot(patch->frame[2], patch->partner->frame[2]) > FACING)
        return thickness < -PAST_CORNER * patch->unit ? PAST_A_CORNER : INTACT;
    return copysign(other.distance, thickness) < merge_gap(field, patch) ? IN_A_BREAK : INTACT;
}

void kg_patch_settle(const kg_field *field, kg_patch *patch)
{
    if (!patch->partner)
        return;
    const kg_point foot = patch_foot(patch);
    patch->ridge =
        clearance(field, patch, patch->partner) + clearance(field, patch->partner, patch) > 0 ? 1
                                                                                              : -1;
    patch->gone = fate_at(field, patch, &foot) != INTACT;
}

typedef struct {
    const kg_field *field;
    const kg_candidate *list;
    size_t count;
    const kg_point *point;
    const kg_cargo *cargo;
    double most2; /* the square of the range of the feet that count */
} search;

static double cargo_at(const search *s, const kg_patch *patch, const kg_view *view)
{
    if (!s->cargo)
        return NAN;
    const kg_point there = moved(*s->point, view->offset);
    double x[3];
    kg_jet jet;
    patch_locate(s->field, patch, &there, x);
    return kg_polynomial_at(&s->cargo->values[patch - s->cargo->first], s->field->dim, x, &jet);
}

static kg_nearest by_patch(const search *s, const kg_patch *patch)
{
    const kg_view view = kg_patch_view(s->field, patch, s->point);
    return (kg_nearest){view, patch, cargo_at(s, patch, &view), false};
}

/* Makes a patch's answer the mean of its sheet's. Returns the nearest answer of any other sheet. */
static kg_nearest average(const search *s, kg_nearest *own)
{
    kg_nearest rival = {.view.distance = INFINITY};
    kg_view sum = {0};
    double values = 0;
    double known = 0;
    for (size_t n = 0; n < s->count; n++) {
        const kg_patch *patch = s->list[n].patch;
        const double room = s->most2 - patch_range2(s->field, patch, s->point);
        if (room <= 0)
            continue;
        const kg_nearest one = patch == own->patch ? *own : by_patch(s, patch);
        const kg_view *v = &one.view;
        if (kg_dot(v->normal, own->view.normal) < ALIKE ||
            fabs(v->height - own->view.height) > SAME_HEIGHT * patch->unit) {
            rival = fabs(v->distance) < fabs(rival.view.distance) ? one : rival;
            continue;
        }
        const double weight = v->weight * room * room;
        sum.weight += weight;
        sum.height += weight * v->height;
        for (int a = 0; a < 3; a++) {
            sum.offset[a] += weight * v->offset[a];
            sum.normal[a] += weight * v->normal[a];
        }
        values += isnan(one.value) ? 0 : weight * one.value;
        known += isnan(one.value) ? 0 : weight;
    }
    if (sum.weight > 0) {
        sum.distance = sum.height /= sum.weight;
        for (int a = 0; a < 3; a++)
            sum.offset[a] /= sum.weight;
        kg_normalise(sum.normal);
        own->view = sum;
        own->value = known > 0 ? values / known : own->value;
    }
    return rival;
}

/* Past a corner the nearest point is on the partner, or else on the edge where the two meet. */
static kg_nearest round_corner(const search *s, kg_nearest own)
{
    const kg_nearest other = by_patch(s, own.patch->partner);
    const double c = kg_dot(own.view.normal, other.view.normal);
    const double a = own.view.height - c * other.view.height;
    const double b = other.view.height - c * own.view.height;
    if (own.patch->ridge * a >= 0 || fabs(c) >= 1)
        return other;
    for (int m = 0; m < 3; m++) {
        own.view.offset[m] = -(a * own.view.normal[m] + b * other.view.normal[m]) / (1 - c * c);
        own.view.normal[m] = own.patch->ridge * own.view.offset[m] / own.patch->unit;
    }
    own.view.distance = -own.patch->ridge * kg_normalise(own.view.normal) * own.patch->unit;
    return own;
}

/* Where a film has broken, the nearest point is on its rim: about the nearest foot that is left. */
static kg_nearest in_break(const search *s, const kg_patch *rim, int ridge)
{
    kg_nearest found = {.view.distance = -ridge * (double)INFINITY, .value = NAN};
    if (rim) {
        found = by_patch(s, rim);
        double x[3];
        patch_locate(s->field, rim, s->point, x);
        for (int a = 0; a < 3; a++) {
            found.view.normal[a] = ridge * (rim->foot[a] - x[a]);
            found.view.offset[a] = (rim->foot[a] - x[a]) * rim->unit;
        }
        found.view.distance = -ridge * kg_normalise(found.view.normal) * rim->unit;
    }
    return found;
}

kg_nearest kg_nearest_of(const kg_field *field, const kg_candidate *list, size_t count,
                         const kg_point *point, double range, const kg_cargo *cargo)
{
    /* The nearest foot of all, and of those that are not gone. */
    const kg_patch *nearest[2] = {NULL, NULL};
    double least2[2] = {range * range, range * range};
    for (size_t n = 0; n < count; n++) {
        const double range2 = patch_range2(field, list[n].patch, point);
        for (int kind = 0; kind < (list[n].patch->gone ? 1 : 2); kind++) {
            nearest[kind] = range2 < least2[kind] ? list[n].patch : nearest[kind];
            least2[kind] = lesser(range2, least2[kind]);
        }
    }
    if (!nearest[0])
        return (kg_nearest){.view.distance = INFINITY, .value = NAN};

    const double cell = nearest[0]->unit / field->unit;
    const search s = {field, list,
                      count, point,
                      cargo, lesser(least2[0] + NEAREST_SLACK2 * cell * cell, range * range)};
    kg_nearest found = by_patch(&s, nearest[0]);
    const kg_nearest rival = average(&s, &found);
    if (fabs(rival.view.distance) < fabs(found.view.distance)) {
        found = rival;
        average(&s, &found);
    }

    const kg_point there = moved(*point, found.view.offset);
    const fate verdict = fate_at(field, found.patch, &there);
    if (verdict == IN_A_BREAK) {
        const double height = found.patch->ridge * found.view.distance;
        kg_nearest rim = in_break(&s, nearest[1], found.patch->ridge);
        rim.broken = height >= 0 && height < merge_gap(field, found.patch);
        return rim;
    }
    return verdict == PAST_A_CORNER ? round_corner(&s, found) : found;
}
