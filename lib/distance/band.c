/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The box is cut into tiles, and each is halved again and again. At each level only those patches
 * are kept that could be nearest to some node, so the work follows the band, whatever its width. */
#include "band.h"

#include "carried.h"
#include "kinds/wall.h"
#include "site.h"
#include "team.h"
#include "traps.h"

#include <float.h>
#include <stdlib.h>

/* Nodes along each axis of a tile, and of a box that is not halved. */
enum { TILE = 32, LEAF = 2 };

/* Each worker has a list as long as all the patches. */
enum { MOST_WORKERS = 64 };

/* The nearest foot is at most this many cells further than the interface. */
static const double FOOT_SPACING = 1.5;

/* Where patches are not trusted, phi itself is carried within this many cells of the interface. */
static const double CLOSE = 1;

/* A sheet may miss a node that is on the interface by this many cells. */
static const double MISPLACED = 0.05;

/* Candidates' feet are rounded by far less than this many cells. */
static const double ROUNDING = 0.01;

typedef struct {
    const kg_upkeep *job;
    const kg_surface *surface;
    double range; /* of the feet that count, in the field's cell units */
    size_t workers;
    kg_candidate *lists; /* room for all the patches, for each worker */
} work;

static void put(const kg_output *out, const int node[3], double value)
{
    ptrdiff_t at = 0;
    for (int a = 0; a < 3; a++)
        at += (node[a] - out->box.first[a]) * out->stride[a];
    if (out->f64)
        out->f64[at] = value;
    else
        out->f32[at] = (float)value;
}

/* Zero is outside, so an inside node keeps a little of its distance in either precision. */
static void put_distance(const kg_upkeep *job, const int node[3], bool inside, double size)
{
    const double least = job->output.f64 ? DBL_MIN : FLT_MIN;
    const double most = job->output.f64 ? job->width : lesser(job->width, FLT_MAX);
    put(&job->output, node,
        job->field->sign * (inside ? -greater(lesser(size, most), least) : lesser(size, most)));
}

/* The nearest value that is not NaN, before a node along axis 0 or else after it; or 0. */
static double known_along_row(const kg_field *field, const int node[3])
{
    const int *stored = field->axis[0].stored;
    for (int way = -1; way <= 1; way += 2) {
        for (int i = node[0]; i >= stored[SIDE_LOW] && i <= stored[SIDE_HIGH]; i += way) {
            const double value = kg_value_at(field, (const int[3]){i, node[1], node[2]});
            if (!isnan(value))
                return value;
        }
    }
    return 0;
}

static void write_far(const kg_upkeep *job, const kg_box *tile)
{
    int node[3] = {tile->first[0], tile->first[1], tile->first[2]};
    double last = 0;
    do {
        const double value = kg_value_at(job->field, node);
        last = !isnan(value)              ? value
               : node[0] > tile->first[0] ? last
                                          : known_along_row(job->field, node);
        put_distance(job, node, last < 0, INFINITY);
    } while (box_next(tile, node));
}

/* The distance at a point, which is the node itself unless the interface `moves`. */
static double distance_at(const kg_field *field, const kg_point *point, bool moves,
                          const kg_nearest *found)
{
    double distance = found->view.distance;
    const kg_point near = kg_from_nearest_node(field, *point);
    const double phi = kg_value_at(field, near.node);
    if (found->broken || isnan(phi))
        return found->broken || found->patch ? distance : NAN;

    if (found->trust < 1 && fabs(distance) < 2 * CLOSE * field->unit) {
        const double carried = kg_interpolated_distance(field, &near);
        const double share = (1 - found->trust) * (1 - onset(fabs(distance) / field->unit, CLOSE));
        if (isfinite(carried) && share > 0)
            return (1 - share) * copysign(distance, carried) + share * carried;
    }

    /* The side is phi's, unless the interface can pass between the point and the nearest node. */
    const double rest[3] = {near.offset[0] / field->unit, near.offset[1] / field->unit,
                            near.offset[2] / field->unit};
    const bool passes =
        moves && fabs(distance) / field->unit < sqrt(kg_dot(rest, rest)) + MISPLACED;
    return passes ? distance : copysign(distance, phi < 0 ? -1 : 1);
}

static void write_node(const work *w, const int node[3], const kg_candidate *list, size_t count)
{
    const kg_upkeep *job = w->job;
    const kg_field *field = job->field;
    const kg_departure from =
        job->motion ? kg_departure_of(field, job->motion, node) : (kg_departure){0};
    const kg_point point = {{node[0], node[1], node[2]},
                            {from.offset[0], from.offset[1], from.offset[2]}};
    const kg_cargo cargo = {w->surface->patches, w->surface->values};
    const kg_nearest found =
        kg_nearest_of(field, list, count, &point, w->range, cargo.values ? &cargo : NULL);
    const double distance = found.view.distance;
    if (job->carry != CARRY_NOTHING) {
        if (!(fabs(distance) <= job->width) || isnan(found.value))
            return;
        const bool wets = job->carry == CARRY_CURVATURE && field->walled;
        put(&job->output, node,
            wets ? found.value + kg_wall_force_at(field, node, field->reach).kappa : found.value);
        return;
    }

    const double signed_distance =
        distance_at(field, &point, kg_dot(from.offset, from.offset) > 0, &found);
    if (!isnan(signed_distance))
        put_distance(job, node, signbit(signed_distance),
                     fabs(signed_distance) * kg_departure_stretch(&from, found.view.normal));
}

static int by_patch_order(const void *a, const void *b)
{
    const kg_patch *first = ((const kg_candidate *)a)->patch;
    const kg_patch *second = ((const kg_candidate *)b)->patch;
    return (first > second) - (first < second);
}

static double range2_of(const kg_candidate *candidate, const double centre[3])
{
    const double d[3] = {candidate->foot[0] - centre[0], candidate->foot[1] - centre[1],
                         candidate->foot[2] - centre[2]};
    return kg_dot(d, d);
}

/* Moves the candidates that a box's nodes may need to the front, and counts them. */
static size_t prune(const work *w, const int origin[3], const kg_box *box, kg_candidate *list,
                    size_t count)
{
    const kg_field *field = w->job->field;
    double centre[3];
    double half[3];
    for (int a = 0; a < 3; a++) {
        half[a] = kg_axis_between(&field->axis[a], box->first[a], box->last[a]) / (2 * field->unit);
        centre[a] =
            kg_axis_between(&field->axis[a], origin[a], box->first[a]) / field->unit + half[a];
    }
    double least2 = INFINITY;
    for (size_t n = 0; n < count; n++) {
        const double range2 = range2_of(&list[n], centre);
        if (range2 < least2 && !list[n].patch->broken)
            least2 = range2;
    }
    const double radius = sqrt(kg_dot(half, half)) + w->job->farthest + ROUNDING;
    const double nearest = sqrt(least2) + radius;
    const double most = lesser(sqrt(nearest * nearest + NEAREST_SLACK2), w->range) + radius;

    size_t kept = 0;
    for (size_t n = 0; n < count; n++) {
        if (range2_of(&list[n], centre) <= most * most) {
            const kg_candidate swapped = list[kept];
            list[kept++] = list[n];
            list[n] = swapped;
        }
    }
    return kept;
}

static void descend(const work *w, const int origin[3], kg_box box, kg_candidate *list,
                    size_t count)
{
    count = prune(w, origin, &box, list, count);
    if (count == 0)
        return;
    int longest = 0;
    for (int a = 1; a < 3; a++)
        longest = box_extent(&box, a) > box_extent(&box, longest) ? a : longest;
    if (box_extent(&box, longest) > LEAF) {
        kg_box low = box;
        box.first[longest] += box_extent(&box, longest) / 2;
        low.last[longest] = box.first[longest] - 1;
        descend(w, origin, low, list, count);
        descend(w, origin, box, list, count);
        return;
    }
    qsort(list, count, sizeof *list, by_patch_order);
    int node[3] = {box.first[0], box.first[1], box.first[2]};
    do
        write_node(w, node, list, count);
    while (box_next(&box, node));
}

static void write_tile(const work *w, const kg_box *tile, kg_candidate *list)
{
    const kg_field *field = w->job->field;
    if (w->job->carry == CARRY_NOTHING)
        write_far(w->job, tile);
    size_t count = 0;
    kg_cursor near = {w->surface, .box = kg_box_widened(
                                      field, *tile, w->range + w->job->farthest + PATCH_TETHER)};
    for (const kg_patch *patch; (patch = kg_cursor_next(&near));) {
        list[count].patch = patch;
        for (int a = 0; a < 3; a++)
            list[count].foot[a] =
                (float)((kg_axis_between(&field->axis[a], tile->first[a], patch->node[a]) +
                         patch->foot[a] * patch->unit) /
                        field->unit);
        count += patch->exists;
    }
    descend(w, tile->first, *tile, list, count);
}

/* The workers take the tiles in turn, along diagonals so that each gets its share of any wall. */
static bool run_workers(const void *context, size_t first, size_t end)
{
    const work *w = context;
    const kg_box *box = &w->job->output.box;
    const kg_box tiles = {{0},
                          {(box_extent(box, 0) - 1) / TILE, (box_extent(box, 1) - 1) / TILE,
                           (box_extent(box, 2) - 1) / TILE}};
    const kg_traps traps = traps_hold();
    int at[3] = {0};
    do {
        const size_t worker = (size_t)(at[0] + 3 * at[1] + 7 * at[2]) % w->workers;
        kg_box tile;
        for (int a = 0; a < 3; a++) {
            tile.first[a] = box->first[a] + at[a] * TILE;
            tile.last[a] = at[a] < tiles.last[a] ? tile.first[a] + TILE - 1 : box->last[a];
        }
        if (worker >= first && worker < end)
            write_tile(w, &tile, w->lists + first * (w->surface->count + 1));
    } while (box_next(&tiles, at));
    traps_restore(&traps);
    return false;
}

kg_status kg_band_write(const kg_upkeep *job)
{
    const kg_field *field = job->field;
    kg_surface surface = {field, job->carry, .source = job->source};
    work w = {job, &surface, job->width / field->unit + FOOT_SPACING,
              field->threads < MOST_WORKERS ? (size_t)field->threads : MOST_WORKERS, NULL};
    if (kg_surface_build(&surface, &job->output.box, w.range + job->farthest))
        w.lists = calloc(w.workers * (surface.count + 1), sizeof *w.lists);
    const kg_status status = w.lists ? KG_OK : KG_ERROR_NO_MEMORY;
    if (status == KG_OK)
        kg_team_run(field->threads, w.workers, run_workers, &w);
    free(w.lists);
    kg_surface_free(&surface);
    return status;
}
