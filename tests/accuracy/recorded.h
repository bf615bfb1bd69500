/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Fields from real simulations, as 2D lattices that are negative inside. */
#ifndef KG_ACCURACY_RECORDED_H
#define KG_ACCURACY_RECORDED_H

#include "lattice.h"

enum { BOILING_FRAMES = 50 };

/* A frame of the boiling simulation in the folder KG_TEST_DATA. False if that is
 * unset; a file that is missing or short ends the program. */
bool read_boiling(int frame, lattice *plane);

/* The shear run's last field, which make leaves in film.vtk in the folder
 * KG_BUILD, or build. False if it is not there. */
bool read_film(lattice *plane);

#endif
