/* SPDX-License-Identifier: GPL-3.0-or-later */
/* OpenVDB's curvature and redistancing, on a copy of one dense field of unit spacing. */
#ifndef KG_BENCH_OPENVDB_H
#define KG_BENCH_OPENVDB_H

#ifdef __cplusplus
extern "C" {
#endif

/* Copies phi[i + nx*j + nx*ny*k] into a level set of OpenVDB's usual kind:
 * single precision, and values within a half-width of zero. */
void openvdb_load(const double *phi, const int size[3], double half_width);

/* The sum of the principal curvatures at each listed node. */
void openvdb_curvature(const int *nodes, int count, double *kappa);

/* Makes it a distance by levelSetRebuild(), on one thread. */
void openvdb_rebuild(double half_width);

/* Copies that distance out. */
void openvdb_rebuilt(double *distance, const int size[3]);

#ifdef __cplusplus
}
#endif

#endif
