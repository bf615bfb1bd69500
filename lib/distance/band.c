/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The box is cut into tiles, and each is halved again and again. At each level only those patches
 * are kept that could be nearest to some node, so the work follows the band, whatever its width. */
#include "band.h"

#include "spill.h"
#include "team.h"
#include "traps.h"
#include "write.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* Nodes along each axis of a tile, and the levels from that to a box that is one group. */
enum { TILE = 32, LEVELS = 5 };

/* Each worker has room for a list of all the patches at each level, and for one of those that
 * spill. It touches little of it. */
enum { MOST_WORKERS = 64 };

/* The nearest foot is at most this many cells further than the interface. */
static const double FOOT_SPACING = 1.5;

/* Candidates' feet are rounded by far less than this many cells. */
static const double ROUNDING = 0.01;

typedef struct {
    const kg_upkeep *job;
    const kg_surface *surface;
    double range;  /* of the feet that count, in the field's cell units */
    double spread; /* the range of the nodes whose spills count; 0 if there are none */
    size_t workers;
    kg_candidate *lists;
} work;

/* What all the boxes of a tile share. */
typedef struct {
    const int *origin; /* of the candidates' feet */
    const kg_candidate *spills;
    int spill_count;
} tiling;

/* The box has no more nodes than a group. */
static void write_group(const work *w, const tiling *t, const kg_box *box, const kg_candidate *list,
                        int count)
{
    const kg_upkeep *job = w->job;
    kg_departure from[GROUP];
    kg_group points;
    kg_point point = {.node = {box->first[0], box->first[1], box->first[2]}};
    int nodes = 0;
    do {
        if (job->motion) {
            from[nodes] = kg_departure_of(job->field, job->motion, point.node);
            memcpy(point.offset, from[nodes].offset, sizeof point.offset);
        }
        group_set(&points, nodes++, &point);
    } while (box_next(box, point.node));
    point = group_point(&points, 0);
    for (int g = nodes; g < GROUP; g++)
        group_set(&points, g, &point);

    const kg_cargo cargo = {w->surface->patches, w->surface->values};
    kg_nearest found[GROUP];
    kg_nearest_of(job->field, list, count, &points, w->range, cargo.values ? &cargo : NULL, found);
    for (int g = 0; g < nodes; g++) {
        point = group_point(&points, g);
        if (t->spill_count > 0 && found[g].patch && !found[g].broken)
            found[g].swelling =
                kg_swelling(job->field, t->spills, t->spill_count, &point, &found[g].view);
        kg_write_node(job, &point, job->motion ? &from[g] : NULL, &found[g]);
    }
}

/* Copies the candidates that a box's nodes may need, in order, and counts them. One is needless
 * if it is out of range, or if throughout the box another is nearer by more than the slack. */
KG_INLINE int prune(int dim, const work *w, const int origin[3], const kg_box *box,
                    const kg_candidate *list, int count, kg_candidate *restrict kept)
{
    const kg_field *field = w->job->field;
    const double per_unit = 1 / field->unit;
    double centre[3] = {0};
    double half[3] = {0};
    for (int a = 0; a < dim; a++) {
        const double length =
            kg_axis_between(&field->axis[a], box->first[a], box->last[a]) * per_unit;
        centre[a] =
            kg_axis_between(&field->axis[a], origin[a], box->first[a]) * per_unit + length / 2;
        half[a] = length / 2 + w->job->farthest + ROUNDING;
    }
    int best = 0;
    double least2 = INFINITY;
    for (int n = 0; n < count; n++) {
        const double d[3] = {list[n].foot[0] - centre[0], list[n].foot[1] - centre[1],
                             list[n].foot[2] - centre[2]};
        const double range2 = list[n].broken ? INFINITY : dot_in(dim, d, d);
        best = range2 < least2 ? n : best;
        least2 = lesser(range2, least2);
    }
    const double range = w->range;
    int found = 0;
    for (int n = 0; n < count; n++) {
        double lead = -least2; /* the least, in the box, of the difference of the squared ranges */
        double outside2 = 0;
        KG_UNROLL
        for (int a = 0; a < dim; a++) {
            const double d = fabs(list[n].foot[a] - centre[a]);
            const double outside = positive(d - half[a]);
            lead += d * d - 2 * half[a] * fabs((double)list[n].foot[a] - list[best].foot[a]);
            outside2 += outside * outside;
        }
        kept[found] = list[n];
        found += (lead <= NEAREST_SLACK2 + ROUNDING * (1 + range)) & (outside2 <= range * range);
    }
    return found;
}

/* Each level's list follows the last one's. */
static void descend(const work *w, const tiling *t, const kg_box *box, kg_candidate *above,
                    int count)
{
    const bool space = w->job->field->dim == 3;
    kg_candidate *list = above + count;
    count = space ? prune(3, w, t->origin, box, above, count, list)
                  : prune(2, w, t->origin, box, above, count, list);
    if (count == 0)
        return;
    kg_box halves = {{0}, {0}};
    for (int a = 0; a < 3; a++)
        halves.last[a] = box_extent(box, a) > (a == 1 && !space ? 4 : 2);
    if (halves.last[0] + halves.last[1] + halves.last[2] == 0) {
        write_group(w, t, box, list, count);
        return;
    }
    int high[3] = {0};
    do {
        kg_box part = *box;
        for (int a = 0; a < 3; a++) {
            const int middle = box->first[a] + (box_extent(box, a) + 1) / 2;
            part.first[a] = high[a] ? middle : part.first[a];
            part.last[a] = high[a] < halves.last[a] ? middle - 1 : part.last[a];
        }
        descend(w, t, &part, list, count);
    } while (box_next(&halves, high));
}

static int list_spills(const work *w, const kg_box *tile, kg_candidate *list)
{
    const kg_field *field = w->job->field;
    int count = 0;
    kg_cursor near =
        kg_cursor_in(w->surface, kg_box_widened(field, *tile, w->spread + w->job->farthest));
    for (const kg_patch *patch; (patch = kg_cursor_next(&near));) {
        list[count].patch = patch;
        count += kg_spills(field, patch);
    }
    return count;
}

static void write_tile(const work *w, const kg_box *tile, kg_candidate *list)
{
    const kg_field *field = w->job->field;
    if (w->job->carry == CARRY_NOTHING)
        kg_write_far(w->job, tile);
    const tiling t = {tile->first, list, w->spread > 0 ? list_spills(w, tile, list) : 0};
    list += t.spill_count;
    int count = 0;
    kg_cursor near = kg_cursor_in(
        w->surface, kg_box_widened(field, *tile, w->range + w->job->farthest + PATCH_TETHER));
    for (const kg_patch *patch; (patch = kg_cursor_next(&near));) {
        list[count] = (kg_candidate){patch, .broken = patch->broken};
        for (int a = 0; a < 3; a++)
            list[count].foot[a] =
                (float)((kg_axis_between(&field->axis[a], tile->first[a], patch->node[a]) +
                         patch->foot[a] * patch->unit) /
                        field->unit);
        count += patch->exists;
    }
    descend(w, &t, tile, list, count);
}

static size_t list_room(const kg_surface *surface)
{
    return (LEVELS + 2) * (surface->count + 1);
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
            write_tile(w, &tile, w->lists + first * list_room(w->surface));
    } while (box_next(&tiles, at));
    traps_restore(&traps);
    return false;
}

kg_status kg_band_write(const kg_upkeep *job)
{
    const kg_field *field = job->field;
    kg_surface surface = {field, job->carry, .source = job->source};
    const double width = job->width / field->unit;

    /* Feet lie beside the nearest point. But a moving node's distance may yet shrink. */
    const double range = lesser(
        job->motion ? INFINITY : sqrt(width * width + FOOT_SPACING * FOOT_SPACING + NEAREST_SLACK2),
        width + FOOT_SPACING);
    const double spread = job->motion && field->merge_gap > 0 ? range + SPILL_RADIUS : 0;
    const size_t workers = field->threads < MOST_WORKERS ? (size_t)field->threads : MOST_WORKERS;
    work w = {job, &surface, range, spread, workers, NULL};
    const double feet = greater(range, spread - PATCH_TETHER) + job->farthest;
    if (kg_surface_build(&surface, &job->output.box, feet) && surface.count < INT_MAX)
        w.lists = malloc(w.workers * list_room(&surface) * sizeof *w.lists);
    const kg_status status = w.lists ? KG_OK : KG_ERROR_NO_MEMORY;
    if (status == KG_OK)
        kg_team_run(field->threads, w.workers, run_workers, &w);
    free(w.lists);
    kg_surface_free(&surface);
    return status;
}
