/* SPDX-License-Identifier: GPL-3.0-or-later */
#ifndef KG_ACCURACY_SUSSMAN_H
#define KG_ACCURACY_SUSSMAN_H

#include "lattice.h"

/* Steps of Sussman's reinitialisation as most solvers have it: WENO5, Godunov's scheme, Heun's
 * method with steps of 0.3h, and nothing to hold the interface. Spacings must be equal. */
void sussman(lattice *mesh, int steps);

#endif
