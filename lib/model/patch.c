/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Tells the smooth sheets of phi apart.
 *
 * Across a kink the slope jumps, so the second difference is of order one at
 * the nodes on both sides of it, and of order h/R elsewhere. The calm nodes
 * therefore keep clear of every kink, and fall into one connected set for each
 * sheet, however narrow the gap between the interfaces is. */
#include "patch.h"

#include "noise.h"
#include "ramp.h"

/* The greatest second difference at a calm node, over the slope. More lets
 * shallow kinks through; less shuts out tightly curved sheets. */
static const double CALM = 0.3;

/* Calmness fades from this share of CALM, squared, so that nodes leave a core gradually. */
static const double FULLY_CALM = 0.5;

/* Below this share of the node's slope, phi is a plateau, as beyond a clamp.
 * A plateau fits any polynomial perfectly, but is no sheet. */
static const double PLATEAU = 0.05;

/* In a window, a slope below this is zero or the rounding error of zero. */
static const double FLAT = 1e-14;

/* Of the two differences along an axis, one across a kink is the smaller. */
static double node_slope(const kg_window *w)
{
    const double *node = w->value + WINDOW_CENTRE;
    double sum = 0;
    for (int a = 0; a < w->dim; a++) {
        const int s = window_step(a);
        const double rise = greater(fabs(node[s] - node[0]), greater(fabs(node[-s] - node[0]), 0));
        sum += (rise * rise) / (w->h[a] * w->h[a]);
    }
    return sqrt(sum);
}

/* per_bound[a] turns a second difference along an axis into a share of CALM. */
KG_INLINE double calmness_at(int dim, const double *v, const double per_bound[3])
{
    double bend2 = 0;
    double rise2 = 0;
    KG_UNROLL
    for (int a = 0; a < dim; a++) {
        const double bend = second_difference(v, window_step(a)) * per_bound[a];
        const double rise = (v[window_step(a)] - v[-window_step(a)]) * per_bound[a];
        bend2 += bend * bend;
        rise2 += rise * rise;
    }
    const double slopes = rise2 > (2 * PLATEAU / CALM) * (2 * PLATEAU / CALM) ? 1 : 0;
    return slopes * (1 - ramp(bend2, FULLY_CALM, 1));
}

KG_INLINE void fill(int dim, const kg_window *restrict w, kg_patch *restrict patch)
{
    const double per_slope = 1 / patch->slope;
    const double per_bound[3] = {per_slope / (CALM * w->h[0]), per_slope / (CALM * w->h[1]),
                                 per_slope / (CALM * w->h[2])};
    for (int plane = 0; plane < block_size(dim) / BLOCK_PLANE; plane++) {
        /* One run of whole vectors through the window is faster than the block's short rows. */
        enum { RUN = (BLOCK_ROW * WINDOW_ROW / LANES + 1) * LANES };
        const int k = dim == 3 ? plane - BLOCK_RADIUS : 0;
        const double *first = w->value + window_index(-BLOCK_RADIUS, -BLOCK_RADIUS, k);
        double calmness[RUN];
        KG_ROLLED
        for (int m = 0; m < RUN; m++)
            calmness[m] = calmness_at(dim, first + m, per_bound);

        for (int j = 0; j < BLOCK_ROW; j++) {
            const int r = plane * BLOCK_ROW + j;
            uint64_t bits = 0;
            KG_ROLLED
            for (int64_t i = 0; i < BLOCK_ROW; i++) {
                bits |= (uint64_t)(calmness[j * WINDOW_ROW + i] > 0) << i;
                patch->calmness[r * BLOCK_ROW + i] = calmness[j * WINDOW_ROW + i];
                patch->value[r * BLOCK_ROW + i] = first[j * WINDOW_ROW + i] * per_slope;
            }
            patch->calm.row[r] = (uint16_t)bits;
        }
    }
}

KG_SPECIALISE(fill, (const kg_window *w, kg_patch *patch), (w, patch))

bool kg_patch_of(const kg_window *w, kg_patch *patch)
{
    patch->window = w;
    patch->slope = node_slope(w);
    if (!(patch->slope > FLAT))
        return false;
    fill_for(w->isa, w->dim, w, patch);
    patch->noise = kg_noise_of(patch);
    return true;
}

/* Lets one row take in the calm nodes next to the core. True if it grew. */
static bool grow_row(const kg_patch *patch, int r, int rows, kg_node_set *core)
{
    const unsigned calm = patch->calm.row[r];
    const unsigned before = core->row[r];
    if (before == calm)
        return false;
    unsigned near = before;
    near |= r % BLOCK_ROW > 0 ? core->row[r - 1] : 0U;
    near |= r % BLOCK_ROW < BLOCK_ROW - 1 ? core->row[r + 1] : 0U;
    near |= r >= BLOCK_ROW ? core->row[r - BLOCK_ROW] : 0U;
    near |= r + BLOCK_ROW < rows ? core->row[r + BLOCK_ROW] : 0U;
    unsigned now = near & calm;
    for (unsigned last = 0; now != last;) {
        last = now;
        now = (now | now << 1 | now >> 1) & calm;
    }
    core->row[r] = (uint16_t)now;
    return now != before;
}

void kg_patch_core(const kg_patch *patch, int seed, kg_node_set *core)
{
    const int rows = block_rows(patch->window->dim);
    *core = (kg_node_set){0};
    core->row[seed / BLOCK_ROW] = (uint16_t)(1U << seed % BLOCK_ROW);
    for (bool grew = true; grew;) {
        grew = false;
        for (int r = 0; r < rows; r++)
            grew |= grow_row(patch, r, rows, core);
        for (int r = rows - 1; grew && r >= 0; r--)
            grow_row(patch, r, rows, core);
    }
}
