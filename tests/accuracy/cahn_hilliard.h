/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_ACCURACY_CAHN_HILLIARD_H
#define KG_ACCURACY_CAHN_HILLIARD_H

#include "lattice.h"

/* Advances u_t = lap(u^3 - u - width^2 / 2 lap u), whose flat profile is tanh(d / width), on a 2D
 * lattice with closed sides. Lengths are in cells; the steps are Euler's, with five points. */
void cahn_hilliard(lattice *mesh, double width, double time);

#endif
