/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The distance to overlapping patches is their weighted mean within a sheet, and the least between
 * sheets. The two sides of a corner count as one sheet, which rounds it: each alone would run on
 * past it. The sides of a film end where they are less than the merge gap apart. */
#include "nearest.h"

/* Patches belong to different sheets if their normals have a lesser cosine than this, or their feet
 * are more than this many cells apart. */
static const double OPPOSED = -0.3;
static const double APART = 2.6;

/* And with this cosine they are the sides of a film, rather than of a tip. */
static const double FACING = -0.8;

/* Each side of a film has curvatures below this, in inverse cells. */
static const double FLAT = 0.4;

/* Beyond its rim a patch has this weight, so it speaks only where no other does. */
static const double LAST_RESORT = 1e-9;

static kg_point moved(kg_point point, const double offset[3])
{
    for (int a = 0; a < 3; a++)
        point.offset[a] += offset[a];
    return point;
}

/* A speck or a tip is not a film, however thin. But a host that has widened the merge gap wants
 * the ragged remains of a film gone too, though no sheet fits them. */
static bool is_film_side(const kg_field *field, const kg_patch *patch)
{
    const bool widened = field->merge_gap > thinnest_film(field->h) * patch->unit;
    return patch->exists && (patch->trust > 0 || widened) &&
           greater(fabs(patch->principal[0]), fabs(patch->principal[1])) < FLAT;
}

void kg_patch_consider(const kg_field *field, kg_patch *patch, const kg_patch *other)
{
    if (!is_film_side(field, patch) || !is_film_side(field, other) ||
        kg_dot(patch->frame[2], other->frame[2]) > FACING)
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

/* Whether the film is too thin at a point of a patch's sheet. */
static bool breaks_at(const kg_field *field, const kg_patch *patch, const kg_point *point)
{
    return patch->partner && patch->ridge * kg_patch_view(field, patch->partner, point).distance <
                                 merge_gap(field, patch);
}

void kg_patch_settle(const kg_field *field, kg_patch *patch)
{
    if (!patch->partner)
        return;
    const kg_point foot = patch_foot(patch);
    patch->ridge =
        clearance(field, patch, patch->partner) + clearance(field, patch->partner, patch) > 0 ? 1
                                                                                              : -1;
    patch->broken = breaks_at(field, patch, &foot);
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
    return (kg_nearest){view, patch, cargo_at(s, patch, &view), 0, false};
}

/* Makes a patch's answer the mean of its sheet's. Returns the nearest answer of any other sheet. */
static kg_nearest average(const search *s, kg_nearest *own)
{
    kg_nearest rival = {.view.distance = INFINITY};
    const kg_point foot = patch_foot(own->patch);
    kg_view sum = {0};
    double trust = 0;
    double values = 0;
    double known = 0;
    for (size_t n = 0; n < s->count; n++) {
        const kg_patch *patch = s->list[n].patch;
        const double room = s->most2 - patch_range2(s->field, patch, s->point);
        if (room <= 0)
            continue;
        const kg_nearest one = patch == own->patch ? *own : by_patch(s, patch);
        const kg_view *v = &one.view;
        if (kg_dot(patch->frame[2], own->patch->frame[2]) < OPPOSED ||
            patch_range2(s->field, patch, &foot) > APART * APART) {
            rival = fabs(v->distance) < fabs(rival.view.distance) ? one : rival;
            continue;
        }
        const double weight = (v->weight + LAST_RESORT) * room * room;
        sum.weight += weight;
        trust += v->weight * room * room * patch->trust;
        /* From beyond its rim, a patch cannot tell the side. */
        sum.height +=
            weight * (v->weight > 0 ? v->distance : copysign(v->distance, own->view.distance));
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
        own->trust = ramp(trust / sum.weight, 0, 0.9);
        own->value = known > 0 ? values / known : own->value;
    }
    return rival;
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
    /* The nearest foot of all, and of those that are not broken. */
    const kg_patch *nearest[2] = {NULL, NULL};
    double least2[2] = {range * range, range * range};
    for (size_t n = 0; n < count; n++) {
        const double range2 = patch_range2(field, list[n].patch, point);
        for (int kind = 0; kind < (list[n].patch->broken ? 1 : 2); kind++) {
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
    if (rival.patch && fabs(rival.view.distance) < fabs(found.view.distance)) {
        found = rival;
        average(&s, &found);
    }

    const kg_point there = moved(*point, found.view.offset);
    if (!breaks_at(field, found.patch, &there))
        return found;
    const double height = found.patch->ridge * found.view.distance;
    kg_nearest rim = in_break(&s, nearest[1], found.patch->ridge);
    rim.broken = height >= 0 && height < merge_gap(field, found.patch);
    return rim;
}
