/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The host's memory and settings. The methods see only windows of it.
 *
 * An index is what the host calls a node; a position counts from the array's
 * first node. A 2D field has a third axis of one node. */
#ifndef KG_FIELD_FIELD_H
#define KG_FIELD_FIELD_H

#include "axis.h"
#include "model/stencil.h"
#include "paper/method.h"
#include "window.h"

#include <kinkgeom.h>

/* Radii that differ by less than this many cells are equal: the host rounds r0. */
static const double ON_AXIS = 1e-4;

struct kg_field {
    const double *f64; /* the array: one of these two is null */
    const float *f32;
    int dim;
    kg_axis axis[3];
    kg_method method;
    int reach;
    int threads;
    kg_isa isa;
    double sign;  /* -1 if the host's distances are positive inside, else +1 */
    double level; /* as the host set it */
    kg_profile profile;
    double bulk[2];   /* a profile's values outside and inside */
    int radial_axis;  /* -1 for a plane field */
    double r0;        /* the radius at index 0 */
    double merge_gap; /* in the host's units */
    kg_paper_settings paper;
    double phi_slope; /* the |grad phi| that the paper's quality function expects */

    double zero;    /* the value of phi on the interface */
    double outward; /* +1 if phi is greater outside, else -1 */
    bool stretched; /* some axis has coordinates */
    bool walled;    /* some side has a contact angle */
    double unit;    /* the largest spacing: the length of one cell unit */
    double h[3];    /* the spacings in cell units */
    double per_h[3];
    ptrdiff_t star[STAR_SIZE_MAX]; /* from a node to each value of its stencil */
};

/* Beyond this ratio of spacings, their powers in cell units could overflow. */
static const double GREATEST_ASPECT = 1e6;

/* Brings the derived members up to date after a change of settings. */
void kg_field_refresh(kg_field *field);

/* Checks a query's field, dimension and index, and gives the node's position. */
KG_INLINE kg_status kg_field_locate(const kg_field *field, int dim, const int *index,
                                    int position[3])
{
    if (!field)
        return KG_ERROR_NULL;
    if (field->dim != dim)
        return KG_ERROR_DIMENSION;
    position[2] = 0;
    for (int a = 0; a < dim; a++) {
        const long long p = (long long)index[a] - field->axis[a].origin;
        if (p < 0 || p >= field->axis[a].size)
            return KG_ERROR_INDEX;
        position[a] = (int)p;
    }
    return KG_OK;
}

/* True if all the nodes within a radius of a position are read where they stand. */
KG_INLINE bool field_holds(int dim, const kg_field *field, const int position[3], int radius)
{
    bool holds = true;
    for (int a = 0; a < (dim == 2 ? 2 : 3); a++)
        holds &= axis_holds(&field->axis[a], position[a], radius);
    return holds;
}

/* KG_OK if the strides of an array of these sizes are usable. */
kg_status kg_check_strides(int rank, const int *sizes, const ptrdiff_t *strides);

static inline ptrdiff_t field_offset(const kg_field *field, const int position[3])
{
    return position[0] * field->axis[0].stride + position[1] * field->axis[1].stride +
           position[2] * field->axis[2].stride;
}

/* The stored position that stands for one of the unfolded grid. False beyond an open side. */
static inline bool field_fold(const kg_field *field, const int position[3], int stored[3])
{
    for (int a = 0; a < 3; a++)
        stored[a] = kg_axis_fold(&field->axis[a], position[a]);
    return stored[0] >= 0 && stored[1] >= 0 && stored[2] >= 0;
}

/* An element of the array, with the interface at zero and inside negative. */
static inline double field_value(const kg_field *field, ptrdiff_t offset)
{
    return field->outward * ((field->f64 ? field->f64[offset] : field->f32[offset]) - field->zero);
}

/* Cuts a value to what a window may hold. NaN stays NaN. */
KG_INLINE double moderated(double value)
{
    return lesser(GREATEST_VALUE, greater(-GREATEST_VALUE, value));
}

/* Copies the nodes within `radius` (at most the reach) of a position, with this cell unit. Fails
 * with KG_ERROR_NOT_FINITE if the node's own value is NaN or Inf. */
kg_status kg_field_copy(const kg_field *field, const int position[3], int radius, double unit,
                        kg_window *w);

/* The same in the position's own cell unit, and with any profile turned into a level set. For the
 * default method, the constants beyond a narrow band become NaN. */
kg_status kg_field_gather(const kg_field *field, const int position[3], int radius, kg_window *w);

/* A window for each end of the edge from a position along an axis, both in that position's unit.
 * Fractions are left as they are. */
kg_status kg_field_gather_edge(const kg_field *field, const int position[3], int axis,
                               kg_window end[2]);

/* The spacings at a position of the unfolded grid, in its cell unit. Returns that unit. */
static inline double field_cell(const kg_field *field, const int position[3], double h[3])
{
    double unit = field->stretched ? 0 : field->unit;
    for (int a = 0; a < 3; a++)
        h[a] = field->h[a];
    if (!field->stretched)
        return unit;
    for (int a = 0; a < field->dim; a++) {
        h[a] = kg_axis_spacing(&field->axis[a], position[a]);
        unit = greater(h[a], unit);
    }
    for (int a = 0; a < field->dim; a++)
        h[a] /= unit;
    return unit;
}

/* The radius a share of a step from a position of the radial axis, in that position's spacings. */
double kg_radius_in_cells(const kg_field *field, int position, double shift);

/* True if the field is one that the paper's method can read. */
static inline bool field_is_plain(const kg_field *field)
{
    return field->profile == KG_PROFILE_DISTANCE && !field->stretched && !field->walled;
}

static inline kg_status check_axis(const kg_field *field, int axis)
{
    if (!field)
        return KG_ERROR_NULL;
    return axis >= 0 && axis < field->dim ? KG_OK : KG_ERROR_AXIS;
}

static inline bool is_mirror(kg_boundary boundary)
{
    return boundary == KG_BOUNDARY_MIRROR_NODE || boundary == KG_BOUNDARY_MIRROR_FACE;
}

/* Whether a field can be given this value of a setting. NaN is in no range. */
static inline kg_status check_range(const kg_field *field, double value, double least, double most)
{
    if (!field)
        return KG_ERROR_NULL;
    return value >= least && value <= most ? KG_OK : KG_ERROR_SETTING;
}

#endif
