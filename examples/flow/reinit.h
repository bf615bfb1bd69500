/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Reinitialisation: makes phi a signed distance again, up to BAND_CELLS cells
 * from its zero contour and constant beyond. No node changes side. */
#ifndef FLOW_REINIT_H
#define FLOW_REINIT_H

#include "band.h"

/* On an array of the grid's layout. Rebuilds the band. */
void reinitialise(const Grid *grid, Band *band, double *phi);

/* On a plain array phi[i + nx*j] of spacing h, mirrored at its edges; nx, ny >= 3. */
void reinitialise_array(double *phi, int nx, int ny, double h);

#endif
