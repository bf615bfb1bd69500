/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The level-set tools of a plain solver, on a lattice of unit spacing whose
 * interface keeps away from the edges. */
#ifndef KG_ACCURACY_REDISTANCE_H
#define KG_ACCURACY_REDISTANCE_H

#include "lattice.h"

/* Where a crossed edge is crossed, from a parabola through the smoother side's values. */
double subcell_fraction(const double *phi, int node, int stride);

/* Iterations of the reinitialisation equation, of 0.3 cells each. */
void redistance(lattice *mesh, int iterations);

/* Replaces each NaN by carrying the other values outwards along the normals. */
void extend_from_interface(const lattice *mesh, double *values);

#endif
