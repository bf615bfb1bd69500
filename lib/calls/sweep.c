/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Finds the interface nodes of a box while reading phi about once.
 *
 * The sides of the nodes are packed into bits, so that one operation compares
 * 64 nodes with their neighbours. The box is cut into tiles, which bounds the
 * memory, and is walked in the order in which the host stores it. */
#include "sweep.h"

#include <stdint.h>

/* The axes by their role: along a row, across the rows of a plane, through the planes. */
enum { ALONG, ACROSS, THROUGH };

enum { WORD = 64, TILE_WORDS = 16, TILE_ROWS = 16, TILE_PLANES = 64 };
enum { AHEAD = 3, LINE = 8 }; /* rows that are fetched early, and doubles in a cache line */
static const int TILE[3] = {WORD * TILE_WORDS, TILE_ROWS, TILE_PLANES};

/* One bit for each of 64 nodes. NaN, and a node beyond an open side, have neither. */
typedef struct {
    uint64_t inside, outside;
} sides;

/* A row starts at word 1. The node before it and the node after it are there too. */
typedef struct {
    sides word[TILE_WORDS + 2];
} row_of_sides;

typedef struct {
    int axis[3]; /* by role */
    int first[3];
    int size[3];
} tile;

/* Rows run along the shortest stride. The one-node axis of a 2D field goes across. */
static void assign_roles(const kg_field *field, int axis[3])
{
    int sorted[3] = {0, 1, 2};
    for (int n = 1; n < (field->dim == 3 ? 3 : 2); n++) {
        for (int m = n; m > 0 && llabs(field->axis[sorted[m]].stride) <
                                     llabs(field->axis[sorted[m - 1]].stride);
             m--) {
            const int swapped = sorted[m];
            sorted[m] = sorted[m - 1];
            sorted[m - 1] = swapped;
        }
    }
    axis[ALONG] = sorted[0];
    axis[ACROSS] = sorted[field->dim == 3 ? 1 : 2];
    axis[THROUGH] = sorted[field->dim == 3 ? 2 : 1];
}

static size_t tiles_on(const kg_job *job, const int axis[3], int role)
{
    return (size_t)((job->last[axis[role]] - job->first[axis[role]]) / TILE[role]) + 1;
}

static tile tile_of(const kg_job *job, size_t piece)
{
    tile t;
    assign_roles(job->field, t.axis);
    for (int role = ALONG; role <= THROUGH; role++) {
        const size_t tiles = tiles_on(job, t.axis, role);
        t.first[role] = job->first[t.axis[role]] + (int)(piece % tiles) * TILE[role];
        const int left = job->last[t.axis[role]] - t.first[role] + 1;
        t.size[role] = left < TILE[role] ? left : TILE[role];
        piece /= tiles;
    }
    return t;
}

KG_INLINE void mark(sides *word, int64_t bit, double value, double zero)
{
    word->inside |= (uint64_t)(value < zero) << bit;
    word->outside |= (uint64_t)(value >= zero) << bit;
}

/* Which values are below the zero, and which are not. With `mirrored`, which are above it. */
KG_INLINE sides compare(const kg_field *field, bool f64, bool mirrored, ptrdiff_t start,
                        ptrdiff_t stride, int count)
{
    sides word = {0, 0};
    for (int64_t bit = 0; bit < count; bit++) {
        const double value =
            f64 ? field->f64[start + bit * stride] : field->f32[start + bit * stride];
        mark(&word, bit, mirrored ? field->zero : value, mirrored ? value : field->zero);
    }
    return word;
}

KG_INLINE sides read_word(const kg_field *field, ptrdiff_t start, ptrdiff_t stride, int count)
{
    if (field->outward > 0)
        return field->f64 ? compare(field, true, false, start, stride, count)
                          : compare(field, false, false, start, stride, count);
    return field->f64 ? compare(field, true, true, start, stride, count)
                      : compare(field, false, true, start, stride, count);
}

/* Reads the tile's row at these offsets from its first, which may lie one beyond it. */
KG_INLINE void read_row(const kg_field *field, const tile *t, int across, int through,
                        row_of_sides *row)
{
    const int size = t->size[ALONG];
    for (int w = 0; w <= size / WORD + 2 && w < TILE_WORDS + 2; w++)
        row->word[w] = (sides){0, 0};
    const kg_axis *axis[3] = {&field->axis[t->axis[ALONG]], &field->axis[t->axis[ACROSS]],
                              &field->axis[t->axis[THROUGH]]};
    const int j = kg_axis_fold(axis[ACROSS], (long long)t->first[ACROSS] + across);
    const int k = kg_axis_fold(axis[THROUGH], (long long)t->first[THROUGH] + through);
    if (j < 0 || k < 0)
        return;
    const ptrdiff_t start = j * axis[ACROSS]->stride + k * axis[THROUGH]->stride;
    const ptrdiff_t stride = axis[ALONG]->stride;

    /* A tile's rows are too short for the processor to foresee the next. */
    const kg_axis *onward = axis[field->dim == 3 ? ACROSS : THROUGH];
    const bool more = (field->dim == 3 ? j : k) + AHEAD <= onward->stored[SIDE_HIGH];
    const ptrdiff_t ahead = more ? AHEAD * onward->stride : 0;

    for (int m = -1; m <= size;) {
        const long long i = (long long)t->first[ALONG] + m;
        sides *word = &row->word[(m + WORD) / WORD];
        const int count = size - m < WORD ? size - m : WORD;
        if (m >= 0 && m % WORD == 0 && count > 0 && i >= axis[ALONG]->stored[SIDE_LOW] &&
            i + count - 1 <= axis[ALONG]->stored[SIDE_HIGH]) {
            if (field->f64 && stride == 1 && count == WORD) {
                KG_UNROLL
                for (int line = 0; line < WORD; line += LINE)
                    KG_PREFETCH(field->f64 + start + ahead + i + line);
            }
            *word = stride == 1 && count == WORD
                        ? read_word(field, start + i, 1, WORD)
                        : read_word(field, start + i * stride, stride, count);
            m += count;
        } else {
            const int stored = kg_axis_fold(axis[ALONG], i);
            if (stored >= 0)
                mark(word, (m + WORD) % WORD, field_value(field, start + stored * stride), 0);
            m++;
        }
    }
}

/* The interface nodes in word w of a row, given the rows next to it. */
KG_INLINE uint64_t interface_bits(const row_of_sides *row, const row_of_sides *const *next,
                                  int next_count, int w)
{
    const sides *own = &row->word[w];
    sides near = {own->inside << 1 | own[-1].inside >> (WORD - 1) | own->inside >> 1 |
                      own[1].inside << (WORD - 1),
                  own->outside << 1 | own[-1].outside >> (WORD - 1) | own->outside >> 1 |
                      own[1].outside << (WORD - 1)};
    KG_UNROLL
    for (int n = 0; n < next_count; n++) {
        near.inside |= next[n]->word[w].inside;
        near.outside |= next[n]->word[w].outside;
    }
    return (own->inside & near.outside) | (own->outside & near.inside);
}

KG_INLINE void add_row(int dim, kg_batch *batch, const tile *t, int across, int through,
                       const row_of_sides *row, const row_of_sides *const *next)
{
    const int size = t->size[ALONG];
    const ptrdiff_t *stride = batch->job->stride;
    const int *axis = t->axis;
    int start[3];
    int onward[3];
    ptrdiff_t target = 0;
    KG_UNROLL
    for (int a = 0; a < 3; a++) {
        onward[a] = a == axis[ALONG];
        start[a] = onward[a]           ? t->first[ALONG]
                   : a == axis[ACROSS] ? t->first[ACROSS] + across
                                       : t->first[THROUGH] + through;
        target += (start[a] - batch->job->first[a]) * stride[a];
    }
    const ptrdiff_t step = stride[axis[ALONG]];

    for (int w = 0; w * WORD < size; w++) {
        for (uint64_t bits = interface_bits(row, next, 2 * dim - 2, w + 1); bits;
             bits &= bits - 1) {
            const int m = w * WORD + lowest_bit(bits);
            if (m >= size)
                break;
            batch_take(batch,
                       (const int[3]){start[0] + m * onward[0], start[1] + m * onward[1],
                                      start[2] + m * onward[2]},
                       target + m * step);
        }
    }
}

/* Keeps the sides of four planes, and finds the interface nodes of the second.
 * The last is read early only so that their stars find it in the cache. */
KG_INLINE void walk(int dim, kg_batch *batch, const tile *t)
{
    enum { KEPT = 4 };
    row_of_sides planes[KEPT][TILE_ROWS + 2];
    const int rim = dim == 3 ? 1 : 0;
    for (int k = -3; k < t->size[THROUGH]; k++) {
        for (int j = -rim; k + 2 <= t->size[THROUGH] && j < t->size[ACROSS] + rim; j++)
            read_row(batch->job->field, t, j, k + 2, &planes[(k + 3) % KEPT][1 + j]);
        for (int j = 0; k >= 0 && j < t->size[ACROSS]; j++) {
            const row_of_sides *row = &planes[(k + 1) % KEPT][1 + j];
            const row_of_sides *next[4] = {&planes[k % KEPT][1 + j], &planes[(k + 2) % KEPT][1 + j],
                                           row - 1, row + 1};
            add_row(dim, batch, t, j, k, row, next);
        }
    }
}

KG_SPECIALISE(walk, (kg_batch * batch, const tile *t), (batch, t))

static void add_tile(kg_batch *batch, size_t piece)
{
    const kg_field *field = batch->job->field;
    const tile t = tile_of(batch->job, piece);
    walk_for(field->isa, field->dim, batch, &t);
}

kg_status kg_sweep(const kg_job *job)
{
    int axis[3];
    assign_roles(job->field, axis);
    const size_t tiles =
        tiles_on(job, axis, ALONG) * tiles_on(job, axis, ACROSS) * tiles_on(job, axis, THROUGH);
    return kg_job_run(job, tiles, add_tile);
}
