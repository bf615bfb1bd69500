/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Solves d phi/d tau + S(phi0) (|grad phi| - 1) = 0 (Sussman, Smereka and Osher,
 * 1994) by WENO5 and Godunov's scheme. The interface nodes are anchored first
 * and then held, so S needs no smearing and a thin film does not erode. */
#include "reinit.h"

#include "anchor.h"
#include "ssp_rk.h"
#include "weno.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Enough pseudo-time to cross the band once and a half. More leaves less of a
 * strong distortion behind, at a cost in proportion. */
enum { PSEUDO_STEPS = 12 };

/* The least |phi| off the interface, in cells: it only keeps a node on its side. */
static const double LEAST_DISTANCE = 1e-3;

static double eikonal_rate(const Equation *equation, const double *phi, ptrdiff_t c)
{
    const double sign = equation->coefficient[0][c];
    double squares = 0;
    for (int axis = 0; axis < 2; axis++) {
        /* Distance arrives from the side on which |phi| falls more steeply. */
        const double from_low = sign * weno_difference(phi + c, equation->grid->step[axis]);
        const double from_high = sign * weno_difference(phi + c, -equation->grid->step[axis]);
        const double steeper = from_low > from_high ? from_low : from_high;
        squares += steeper > 0 ? square(steeper) : 0;
    }
    return sign * (1 - sqrt(squares) / equation->grid->h);
}

void reinitialise(const Grid *grid, Band *band, double *phi)
{
    grid_fill_ghosts(grid, phi);
    band_rebuild(band, grid, phi);
    anchor_interface(grid, band->interface, phi);
    band_clamp(band, grid, phi);

    const Nodes nodes = band->off_interface;
    double *sign = grid_array(grid);
    for (size_t k = 0; k < nodes.count; k++)
        sign[nodes.at[k]] = is_inside(phi[nodes.at[k]]) ? -1 : 1;

    const Equation eikonal = {grid, nodes, eikonal_rate, {sign, NULL}};
    for (int step = 0; step < PSEUDO_STEPS; step++) {
        ssp_rk42_step(&eikonal, phi, PSEUDO_STEP * grid->h);
        for (size_t k = 0; k < nodes.count; k++) {
            const ptrdiff_t c = nodes.at[k];
            phi[c] =
                sign[c] * clamp(sign[c] * phi[c], LEAST_DISTANCE * grid->h, BAND_CELLS * grid->h);
        }
        grid_fill_ghosts(grid, phi);
    }
    free(sign);
}

void reinitialise_array(double *phi, int nx, int ny, double h)
{
    const Grid grid = grid_make(nx, ny, h, false, false);
    const size_t row_bytes = (size_t)nx * sizeof(double);
    Band band = band_create(&grid);
    double *padded = grid_array(&grid);
    for (int j = 0; j < ny; j++)
        memcpy(padded + grid_at(&grid, 0, j), phi + (ptrdiff_t)nx * j, row_bytes);
    reinitialise(&grid, &band, padded);
    for (int j = 0; j < ny; j++)
        memcpy(phi + (ptrdiff_t)nx * j, padded + grid_at(&grid, 0, j), row_bytes);
    free(padded);
    band_destroy(&band);
}
