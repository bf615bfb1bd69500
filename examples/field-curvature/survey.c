/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Asking the library about each interface node. A program that needs only the
 * values would call kg_curvature_band(); this one also wants schemes and flags. */
#define _POSIX_C_SOURCE 200809L
#include "survey.h"

#include "common/report.h"

#include <math.h>
#include <stdlib.h>
#include <unistd.h>

enum { ARRAYS = 4 };

/* The system may promise more memory than it has, and kill the program that uses it. */
static bool fits_in_memory(double bytes)
{
#ifdef _SC_PHYS_PAGES
    const long pages = sysconf(_SC_PHYS_PAGES);
    return pages <= 0 || bytes <= (double)pages * (double)sysconf(_SC_PAGESIZE);
#else
    return bytes > 0;
#endif
}

static kg_status create_field(survey *v, const settings *s)
{
    const int *n = v->grid.size;
    const double *d = v->grid.spacing;
    kg_status status =
        v->dimensions == 2
            ? kg_field_create_2d(&v->field, v->phi, n[0], n[1], d[0], d[1])
            : kg_field_create_3d(&v->field, v->phi, n[0], n[1], n[2], d[0], d[1], d[2]);
    if (status == KG_OK)
        status = kg_field_set_method(v->field, (kg_method)s->method);
    if (status == KG_OK && s->positive_inside)
        status = kg_field_set_inside(v->field, KG_INSIDE_POSITIVE);
    if (status == KG_OK && s->level_given)
        status = kg_field_set_level(v->field, s->level);
    if (status == KG_OK)
        status = kg_field_set_profile(v->field, (kg_profile)s->profile, s->bulk[0], s->bulk[1]);
    return status;
}

bool survey_create(survey *v, const input *in, const settings *s)
{
    *v = (survey){.grid = in->grid,
                  .dimensions = in->dimensions,
                  .level = s->level,
                  .outside = s->positive_inside ? -1 : 1,
                  .total = {.least = INFINITY, .greatest = -INFINITY}};
    const size_t nodes = grid_node_count(&v->grid);
    const double bytes = (double)nodes * ARRAYS * sizeof(double);
    if (fits_in_memory(bytes))
        v->phi = calloc(nodes, ARRAYS * sizeof(double));
    if (!v->phi)
        return FAIL("not enough memory: a field of %zu nodes needs %.3g GB", nodes, bytes / 1e9);
    v->kappa = v->phi + nodes;
    v->scheme = v->kappa + nodes;
    v->flags = v->scheme + nodes;
    const kg_status status = create_field(v, s);
    if (status == KG_ERROR_SPLINE_3D)
        return FAIL("--method spline is for 2D fields; use auto, or --stack if %s holds 2D frames",
                    s->input);
    return status == KG_OK || FAIL("%s: %s", s->input, kg_strerror(status));
}

void survey_destroy(survey *v)
{
    kg_field_destroy(v->field);
    free(v->phi);
}

static bool is_interface_node(const survey *v, const int index[3], ptrdiff_t node)
{
    for (int axis = 0; axis < 3; axis++) { /* in 2D, z has one node and so no neighbours */
        const ptrdiff_t step = v->grid.stride[axis];
        if ((index[axis] > 0 && survey_is_crossed(v, node, node - step)) ||
            (index[axis] + 1 < v->grid.size[axis] && survey_is_crossed(v, node, node + step)))
            return true;
    }
    return false;
}

static void count_result(tally *total, const kg_result *result)
{
    total->least = fmin(total->least, result->kappa);
    total->greatest = fmax(total->greatest, result->kappa);
    if ((int)result->scheme < MAX_SCHEMES)
        total->by_scheme[result->scheme]++;
    for (int bit = 0; bit < FLAG_KINDS; bit++)
        total->by_flag[bit] += result->flags >> bit & 1;
}

static bool survey_node(survey *v, int i, int j, int k)
{
    const ptrdiff_t node = grid_offset(&v->grid, i, j, k);
    v->kappa[node] = v->flags[node] = 0;
    v->scheme[node] = NO_SCHEME;
    v->total.nodes++;
    if (!isfinite(v->phi[node]))
        v->total.missing++;
    if (!is_interface_node(v, (const int[]){i, j, k}, node))
        return true;

    v->total.interface_nodes++;
    kg_result result;
    const kg_status status = v->dimensions == 2 ? kg_curvature_e(v->field, i, j, &result)
                                                : kg_curvature_3d_e(v->field, i, j, k, &result);
    if (status == KG_ERROR_NOT_FINITE) { /* costs this node alone */
        v->kappa[node] = NAN;
        v->total.failed++;
        return true;
    }
    if (status != KG_OK)
        return FAIL("node (%d, %d, %d): %s", i, j, k, kg_strerror(status));
    v->kappa[node] = result.kappa;
    v->scheme[node] = result.scheme;
    v->flags[node] = result.flags;
    count_result(&v->total, &result);
    return true;
}

bool survey_frame(survey *v)
{
    for (int k = 0; k < v->grid.size[2]; k++)
        for (int j = 0; j < v->grid.size[1]; j++)
            for (int i = 0; i < v->grid.size[0]; i++)
                if (!survey_node(v, i, j, k))
                    return false;
    return true;
}
