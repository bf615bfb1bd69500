/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The distance to overlapping patches is their weighted mean within a sheet, and the least between
 * sheets. The two sides of a corner count as one sheet, which rounds it: each alone would run on
 * past it. */
#include "nearest.h"

#include "film.h"

/* Patches belong to different sheets if their normals have a lesser cosine than this, or their feet
 * are more than this many cells apart. */
static const double OPPOSED = -0.3;
static const double APART = 2.6;

/* With a lesser cosine than this, a patch lies round a corner from the nearest one. However well it
 * fits, it may not outweigh that. */
static const double ALIKE = 0.9;

/* Where a patch runs on past the end of the grid, its cargo is held from this many cells from its
 * node, which is as far as others reach. Further extrapolation would magnify any noise in it. */
static const double CARGO_RANGE = 2.8;

/* Beyond its rim a patch has this weight, so it speaks only where no other does. */
static const double LAST_RESORT = 1e-9;

typedef struct {
    const kg_field *field;
    const kg_candidate *list;
    int count;
    const kg_group *points;
    const kg_cargo *cargo;
    double range;
    double node[3][GROUP]; /* the points' nodes, to share a vector with the rest */
} search;

/* A patch is not measured from this half of a group, unless one of its points needs it. */
enum { PART = GROUP / 2 };

/* A patch's place among a group's points. */
typedef struct {
    double from_node[3][GROUP]; /* to each point, in the patch's units */
    double from_foot[3][GROUP]; /* in the field's cell units */
    double range2[GROUP];
} bearings;

KG_INLINE void take_bearings(int dim, const search *s, const kg_patch *patch, bearings *restrict b)
{
    const double per_unit = 1 / patch->unit;
    const double cell = patch->unit / s->field->unit;
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const kg_axis *axis = &s->field->axis[a];
        double between[GROUP];
        KG_VECTOR
        for (int g = 0; g < GROUP; g++)
            between[g] = (s->node[a][g] - patch->node[a]) * axis->spacing;
        for (int g = 0; axis->x && g < GROUP; g++)
            between[g] = kg_axis_between(axis, patch->node[a], s->points->node[a][g]);
        KG_VECTOR
        for (int g = 0; g < GROUP; g++) {
            b->from_node[a][g] = (between[g] + s->points->offset[a][g]) * per_unit;
            const double d = (b->from_node[a][g] - patch->foot[a]) * cell;
            b->from_foot[a][g] = d;
            b->range2[g] = a == 0 ? d * d : b->range2[g] + d * d;
        }
    }
}

/* Those of the first candidates are kept from one pass to the next. */
enum { KEPT = 32 };

/* A later candidate's are taken again, and last until the next call. */
KG_INLINE const bearings *bearings_of(int dim, const search *s, bearings kept[KEPT + 1], int n)
{
    if (n >= KEPT)
        take_bearings(dim, s, s->list[n].patch, &kept[KEPT]);
    return &kept[n < KEPT ? n : KEPT];
}

/* A candidate for each point, by its place in the list. */
typedef struct {
    double which[GROUP]; /* -1 for none; a double, to share a vector with the rest */
    double least[GROUP]; /* of whatever it was chosen by */
} choice;

KG_INLINE void choose_none(double most, choice *c)
{
    for (int g = 0; g < GROUP; g++) {
        c->which[g] = -1;
        c->least[g] = most;
    }
}

KG_INLINE void choose_lesser(int first, int end, int n, const double *restrict size,
                             choice *restrict c)
{
    KG_VECTOR
    for (int g = first; g < end; g++) {
        c->which[g] += (size[g] < c->least[g] ? kg_one : kg_zero) * (n - c->which[g]);
        c->least[g] = lesser(size[g], c->least[g]);
    }
}

/* The sums over the patches of each point's own sheet. */
typedef struct {
    double own[GROUP];         /* the own patch's place in the list */
    double own_foot[3][GROUP]; /* from that patch's foot */
    double own_normal[3][GROUP];
    double own_weight[GROUP];
    double most2[GROUP]; /* the square of the range of the feet that count */
    double side[GROUP];  /* the own patch's distance, for a point that no patch lies under */
    double weight[GROUP], trust[GROUP];
    double over[GROUP];   /* of signed distances */
    double beyond[GROUP]; /* of their sizes: from beyond its rim, a patch cannot tell the side */
    double offset[3][GROUP], normal[3][GROUP];
    double values[GROUP], known[GROUP];
} sums;

typedef struct {
    double distance[GROUP], weight[GROUP], offset[3][GROUP], normal[3][GROUP];
} views;

KG_INLINE void look(int dim, int first, int end, const kg_patch *restrict patch,
                    const bearings *restrict b, views *restrict v)
{
    const kg_polynomial sheet = patch_sheet(dim, patch);
    KG_VECTOR
    for (int g = first; g < end; g++) {
        const double x[3] = {b->from_node[0][g], b->from_node[1][g],
                             dim == 3 ? b->from_node[2][g] : 0};
        const kg_view seen = view_from(dim, patch, &sheet, x);
        v->distance[g] = seen.distance;
        v->weight[g] = seen.weight;
        KG_UNROLL
        for (int a = 0; a < dim; a++) {
            v->offset[a][g] = seen.offset[a];
            v->normal[a][g] = seen.normal[a];
        }
    }
}

KG_INLINE void add_cargo(int dim, int first, int end, const kg_polynomial *restrict cargo,
                         double per_unit, const bearings *restrict b, const views *restrict v,
                         const double *restrict weight, sums *restrict sum)
{
    KG_VECTOR
    for (int g = first; g < end; g++) {
        double x[3] = {0};
        KG_UNROLL
        for (int a = 0; a < dim; a++)
            x[a] = b->from_node[a][g] + v->offset[a][g] * per_unit;
        const double share = CARGO_RANGE / greater(sqrt(dot_in(dim, x, x)), CARGO_RANGE);
        const double value = polynomial_value(
            dim, cargo, (const double[3]){share * x[0], share * x[1], share * x[2]});
        const bool counts = !isnan(value) & (weight[g] > 0);
        sum->values[g] += counts ? weight[g] * value : 0;
        sum->known[g] += counts ? weight[g] : 0;
    }
}

/* Adds a patch to the sums of the points whose sheet it lies on, and offers it to the others. */
KG_INLINE void add_patch(int dim, int first, int end, const search *s, int n,
                         const bearings *restrict b, sums *restrict sum, choice *restrict rival)
{
    const kg_patch *patch = s->list[n].patch;
    views v;
    double weight[GROUP];
    double as_rival[GROUP];
    look(dim, first, end, patch, b, &v);
    KG_VECTOR
    for (int g = first; g < end; g++) {
        double cosine = -0.0;
        double apart2 = -0.0;
        KG_UNROLL
        for (int a = 0; a < dim; a++) {
            const double d = b->from_foot[a][g] - sum->own_foot[a][g];
            cosine += patch->frame[2][a] * sum->own_normal[a][g];
            apart2 += d * d;
        }
        const bool other = (cosine < OPPOSED) | (apart2 > APART * APART);
        const double room = greater(sum->most2[g] - b->range2[g], 0);
        const double say = other ? 0 : room * room;
        as_rival[g] = (other & (room > 0)) ? fabs(v.distance[g]) : INFINITY;
        const double most = sum->own_weight[g] + (cosine > ALIKE ? patch->weight : kg_zero);
        const double over = v.weight[g] * lesser(patch->weight, most);
        weight[g] = (over + LAST_RESORT) * say;
        sum->side[g] += sum->own[g] == n ? v.distance[g] : -kg_zero;
        sum->weight[g] += weight[g];
        sum->trust[g] += over * say * patch->trust;
        sum->over[g] += v.weight[g] > 0 ? weight[g] * v.distance[g] : 0;
        sum->beyond[g] += v.weight[g] > 0 ? 0 : weight[g] * fabs(v.distance[g]);
        KG_UNROLL
        for (int a = 0; a < dim; a++) {
            sum->offset[a][g] += weight[g] * v.offset[a][g];
            sum->normal[a][g] += weight[g] * v.normal[a][g];
        }
    }
    choose_lesser(first, end, n, as_rival, rival);
    if (s->cargo)
        add_cargo(dim, first, end, &s->cargo->values[patch - s->cargo->first], 1 / patch->unit, b,
                  &v, weight, sum);
}

KG_INLINE bool is_needed(int first, const bearings *b, const double most2[GROUP])
{
    int64_t needed = 0;
    KG_VECTOR
    for (int g = first; g < first + PART; g++)
        needed |= b->range2[g] < most2[g];
    return needed;
}

/* Makes each point's answer the mean of its own patch's sheet. Finds the nearest of any other. */
KG_INLINE void average(int dim, const search *s, bearings *kept, const choice *own,
                       const double most2[GROUP], kg_nearest *found, choice *rival)
{
    sums sum = {0};
    for (int g = 0; g < GROUP; g++) {
        found[g].patch = own->which[g] < 0 ? NULL : s->list[(int)own->which[g]].patch;
        sum.own[g] = own->which[g];
        sum.most2[g] = most2[g];
        sum.own_weight[g] = found[g].patch ? found[g].patch->weight : 0;
        const bearings *b = found[g].patch ? bearings_of(dim, s, kept, (int)own->which[g]) : NULL;
        for (int a = 0; a < dim && b; a++) {
            sum.own_foot[a][g] = b->from_foot[a][g];
            sum.own_normal[a][g] = found[g].patch->frame[2][a];
        }
    }
    choose_none(INFINITY, rival);
    for (int n = 0; n < s->count; n++) {
        const bearings *b = bearings_of(dim, s, kept, n);
        const bool low = is_needed(0, b, most2);
        const bool high = is_needed(PART, b, most2);
        if (low && high)
            add_patch(dim, 0, GROUP, s, n, b, &sum, rival);
        else if (low)
            add_patch(dim, 0, PART, s, n, b, &sum, rival);
        else if (high)
            add_patch(dim, PART, GROUP, s, n, b, &sum, rival);
    }
    KG_VECTOR
    for (int g = 0; g < GROUP; g++) {
        const double per_weight = 1 / sum.weight[g];
        const double normal[3] = {sum.normal[0][g], sum.normal[1][g], sum.normal[2][g]};
        const double size2 = dot_in(dim, normal, normal);
        const double per_size = size2 > 0 ? 1 / sqrt(size2) : 0;
        const double side = sum.over[g] != 0 ? sum.over[g] : sum.side[g];
        sum.over[g] = (sum.over[g] + copysign(sum.beyond[g], side)) * per_weight;
        sum.trust[g] = ramp(sum.trust[g] * per_weight, 0, 0.9);
        sum.values[g] /= sum.known[g];
        KG_UNROLL
        for (int a = 0; a < dim; a++) {
            sum.offset[a][g] *= per_weight;
            sum.normal[a][g] *= per_size;
        }
    }
    for (int g = 0; g < GROUP; g++) {
        found[g].view = (kg_view){.distance = found[g].patch ? sum.over[g] : INFINITY,
                                  .offset = {sum.offset[0][g], sum.offset[1][g], sum.offset[2][g]},
                                  .normal = {sum.normal[0][g], sum.normal[1][g], sum.normal[2][g]}};
        found[g].value = sum.values[g];
        found[g].trust = sum.trust[g];
        found[g].swelling = 0;
        found[g].broken = false;
    }
}

KG_INLINE void nearest_sheets(int dim, const search *s, kg_nearest *found)
{
    bearings kept[KEPT + 1];
    choice own;
    choose_none(s->range * s->range, &own);
    for (int n = 0; n < s->count; n++) {
        bearings *b = &kept[n < KEPT ? n : KEPT];
        take_bearings(dim, s, s->list[n].patch, b);
        choose_lesser(0, GROUP, n, b->range2, &own);
    }
    double most2[GROUP] = {0};
    for (int g = 0; g < GROUP; g++) {
        if (own.which[g] >= 0) {
            const double cell = s->list[(int)own.which[g]].patch->unit / s->field->unit;
            most2[g] = lesser(own.least[g] + NEAREST_SLACK2 * cell * cell, s->range * s->range);
        }
    }

    for (int pass = 0, beaten = 1; pass < 2 && beaten > 0; pass++) {
        choice rival;
        average(dim, s, kept, &own, most2, found, &rival);
        beaten = 0;
        for (int g = 0; g < GROUP; g++) {
            if (!(rival.least[g] < fabs(found[g].view.distance)))
                continue;
            own.which[g] = rival.which[g];
            beaten++;
        }
    }
}

KG_SPECIALISE(nearest_sheets, (const search *s, kg_nearest *found), (s, found))

/* Where a film has broken, the nearest point is on its rim: about the nearest foot that is left. */
static kg_nearest in_break(const search *s, const kg_point *point, int ridge)
{
    kg_nearest found = {.view.distance = -ridge * (double)INFINITY, .value = NAN};
    double least2 = s->range * s->range;
    for (int n = 0; n < s->count; n++) {
        const double range2 = patch_range2(s->field, s->list[n].patch, point);
        if (!s->list[n].patch->broken && range2 < least2) {
            found.patch = s->list[n].patch;
            least2 = range2;
        }
    }
    const kg_patch *rim = found.patch;
    if (!rim)
        return found;
    double x[3];
    patch_locate(s->field, rim, point, x);
    for (int a = 0; a < 3; a++) {
        found.view.normal[a] = ridge * (rim->foot[a] - x[a]);
        found.view.offset[a] = (rim->foot[a] - x[a]) * rim->unit;
    }
    found.view.distance = -ridge * kg_normalise(found.view.normal) * rim->unit;
    kg_jet jet;
    if (s->cargo)
        found.value = kg_polynomial_at(&s->cargo->values[rim - s->cargo->first], s->field->dim,
                                       rim->foot, &jet);
    return found;
}

void kg_nearest_of(const kg_field *field, const kg_candidate *list, int count,
                   const kg_group *points, double range, const kg_cargo *cargo,
                   kg_nearest found[GROUP])
{
    search s = {field, list, count, points, cargo, range, {{0}}};
    for (int a = 0; a < 3; a++) {
        for (int g = 0; g < GROUP; g++)
            s.node[a][g] = points->node[a][g];
    }
    nearest_sheets_for(field->isa, field->dim, &s, found);
    for (int g = 0; g < GROUP; g++) {
        const kg_patch *patch = found[g].patch;
        if (!patch || !patch->partner)
            continue;
        const kg_point point = group_point(points, g);
        const kg_point there = point_moved(point, found[g].view.offset);
        if (kg_film_breaks_at(field, patch, &there)) {
            const double height = patch->ridge * found[g].view.distance;
            found[g] = in_break(&s, &point, patch->ridge);
            found[g].broken = kg_film_holds(field, patch, &point, height);
        }
    }
}
