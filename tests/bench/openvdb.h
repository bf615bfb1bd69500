/* SPDX-License-Identifier: GPL-3.0-or-later */
/* OpenVDB's CurvatureStencil, on a copy of one dense field of unit spacing. */
#ifndef KG_BENCH_OPENVDB_H
#define KG_BENCH_OPENVDB_H

#ifdef __cplusplus
extern "C" {
#endif

/* Copies phi[i + nx*j + nx*ny*k] into a level set of OpenVDB's usual kind:
 * single precision, and three cells to each side. */
void openvdb_load(const double *phi, const int size[3]);

/* The sum of the principal curvatures at each listed node. */
void openvdb_curvature(const int *nodes, int count, double *kappa);

#ifdef __cplusplus
}
#endif

#endif
