/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The settings and the separate steps of KG_METHOD_SPLINE, the method of
 * K. Y. Lervåg, "Calculation of interface curvature with the level-set method".
 *
 * The steps work on any 2D field, whatever its method, and keep to its layout,
 * boundaries and reach; a 3D field gets KG_ERROR_DIMENSION. Lengths are in the
 * host's units. Points found near a node are given relative to that node. As in
 * kinkgeom.h, nothing is allocated, and a call that fails writes nothing. */
#ifndef KINKGEOM_PAPER_H
#define KINKGEOM_PAPER_H

#include <kinkgeom.h>

/** The most points that a spline may have. */
#define KG_PAPER_MAX_POINTS 32

#ifdef __cplusplus
extern "C" {
#endif

/* ---- Settings ---- */

/** Sets the threshold of the kink test.
 * @param[in,out] field
 * @param[in]     eta    positive and finite; 0.1 by default */
KG_API kg_status kg_paper_set_eta(kg_field *field, double eta);

/** Sets the distance that successive interface points must exceed.
 * @param[in,out] field
 * @param[in]     mu     in units of the larger spacing, from 0.01 to 2; 0.3 by default */
KG_API kg_status kg_paper_set_mu(kg_field *field, double mu);

/** Sets how many interface points carry the spline.
 * @param[in,out] field
 * @param[in]     n      from 3 to KG_PAPER_MAX_POINTS; 7 by default */
KG_API kg_status kg_paper_set_points(kg_field *field, int n);

/** Sets the |grad phi| that the quality function expects away from kinks.
 * @param[in,out] field
 * @param[in]     slope  positive and finite; 1 by default, and 1/dx for phi in cell units */
KG_API kg_status kg_paper_set_slope(kg_field *field, double slope);

/* ---- Quality and direction ---- */

/** The quality function Q = |1 - |grad phi| / slope|, by central differences.
 * @param[in]  field,i,j
 * @param[out] quality */
KG_API kg_status kg_paper_quality(const kg_field *field, int i, int j, double *quality);

/** The kink test.
 * @param[in]  field,i,j
 * @param[out] near_kink  1 if Q exceeds eta at the node or any of its 8 neighbours, else 0 */
KG_API kg_status kg_paper_near_kink(const kg_field *field, int i, int j, int *near_kink);

/** The direction function D.
 * @param[in]  field,i,j
 * @param[out] direction     for each axis: -1 backward, +1 forward, 0 central
 * @param[out] undetermined  1 if D had to be taken across the gradient, else 0; may be null */
KG_API kg_status kg_paper_direction(const kg_field *field, int i, int j, int direction[2],
                                    int *undetermined);

/** The direction differences of phi, with the sign that it has in the array.
 * @param[in]  field,i,j
 * @param[out] gradient */
KG_API kg_status kg_paper_gradient(const kg_field *field, int i, int j, double gradient[2]);

/** The differences of another array, in the directions that phi's kinks dictate.
 * @param[in]  field,i,j
 * @param[in]  f         the first node of an array with phi's sizes, ghosts and boundaries
 * @param[in]  strides   of f, one for each axis; null for those of phi
 * @param[out] gradient */
KG_API kg_status kg_paper_gradient_of(const kg_field *field, int i, int j, const double *f,
                                      const ptrdiff_t *strides, double gradient[2]);

/* ---- The closest interface: KG_ERROR_NO_INTERFACE if none is within reach ---- */

/** The point of the closest interface that a breadth-first search finds.
 * @param[in]  field,i,j
 * @param[out] point      on a grid edge or a cell's diagonal */
KG_API kg_status kg_paper_locate(const kg_field *field, int i, int j, double point[2]);

/** Points of that interface on grid edges, in order, with the inside on their left.
 * A closed contour too small for three points gives one, its centre, and is not `closed`.
 * @param[in]  field,i,j
 * @param[out] points  x and y of the first, then of the second, ...; room for n of them
 * @param[out] count   how many there are: n, unless the contour closes or leaves the reach
 * @param[out] closed  1 if the first point follows the last, else 0 */
KG_API kg_status kg_paper_trace(const kg_field *field, int i, int j, double *points, int *count,
                                int *closed);

/** The local level set: the distance to the spline through those points, negative inside.
 * Where the data gives out near the node, the spline is continued on an arc.
 * @param[in]  field,i,j
 * @param[out] local      local[(a + 1) + 3*(b + 1)] is the value at node (i + a, j + b) */
KG_API kg_status kg_paper_local_level_set(const kg_field *field, int i, int j, double local[9]);

/* ---- Splines through the caller's own points ---- */

/** A point of the monotone cubic Hermite spline, and its derivative there.
 * @param[in]  count    from 2 (3 if closed) to KG_PAPER_MAX_POINTS
 * @param[in]  points   as from kg_paper_trace(); successive ones must differ
 * @param[in]  closed   not 0 if the first point follows the last
 * @param[in]  s        from 0 to 1, in proportion to the length along the chords
 * @param[out] point
 * @param[out] tangent  the derivative with respect to that length; may be null */
KG_API kg_status kg_paper_spline_point(int count, const double *points, int closed, double s,
                                       double point[2], double tangent[2]);

/** The signed distance to that spline. An open one goes on along its end tangents.
 * @param[in]  count,points,closed  as for kg_paper_spline_point()
 * @param[in]  x
 * @param[out] distance             negative on the spline's left */
KG_API kg_status kg_paper_spline_distance(int count, const double *points, int closed,
                                          const double x[2], double *distance);

/** The distinct roots in [0, 1] of a polynomial of degree 5 or less, by Sturm's method.
 * @param[in]  c      c[k] multiplies t^k; any may be zero, and if all are there are no roots
 * @param[out] roots  in rising order
 * @param[out] count */
KG_API kg_status kg_paper_roots(const double c[6], double roots[5], int *count);

/* ---- From nodes to the interface ---- */

/** (|phi0| value1 + |phi1| value0) / (|phi0| + |phi1|): a quantity known at two
 * neighbouring nodes, where the interface passes between them. It fails with
 * KG_ERROR_NO_CROSSING if both phi have one sign, or both are zero.
 * @param[in]  phi0,phi1      phi at the nodes
 * @param[in]  value0,value1  the quantity there
 * @param[out] value */
KG_API kg_status kg_paper_interpolate(double phi0, double phi1, double value0, double value1,
                                      double *value);

#ifdef __cplusplus
}
#endif

#endif
