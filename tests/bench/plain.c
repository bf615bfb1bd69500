/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The baseline, as a careful host writes it: no division but the last, no
 * pow(), and no branch. It is always compiled with -O3 and nothing more. */
#include "jobs.h"

#include <string.h>

/* Keeps a flat spot from dividing by zero. */
static const double TINY = 1e-100;

static inline double central_2d(const double *p, ptrdiff_t y, double per_h)
{
    const double px = (p[1] - p[-1]) / 2;
    const double py = (p[y] - p[-y]) / 2;
    const double pxx = p[1] - 2 * p[0] + p[-1];
    const double pyy = p[y] - 2 * p[0] + p[-y];
    const double pxy = (p[y + 1] - p[y - 1] - p[1 - y] + p[-1 - y]) / 4;
    const double square = px * px + py * py + TINY;
    return per_h * (pxx * py * py - 2 * pxy * px * py + pyy * px * px) / (square * sqrt(square));
}

static inline double mixed(const double *p, ptrdiff_t a, ptrdiff_t b)
{
    return (p[a + b] - p[a - b] - p[b - a] + p[-a - b]) / 4;
}

static inline __attribute__((always_inline)) double central_3d(const double *p, ptrdiff_t y,
                                                               ptrdiff_t z, double per_h)
{
    const double px = (p[1] - p[-1]) / 2;
    const double py = (p[y] - p[-y]) / 2;
    const double pz = (p[z] - p[-z]) / 2;
    const double straight = (p[1] - 2 * p[0] + p[-1]) * (py * py + pz * pz) +
                            (p[y] - 2 * p[0] + p[-y]) * (px * px + pz * pz) +
                            (p[z] - 2 * p[0] + p[-z]) * (px * px + py * py);
    const double twisted =
        mixed(p, 1, y) * px * py + mixed(p, 1, z) * px * pz + mixed(p, y, z) * py * pz;
    const double square = px * px + py * py + pz * pz + TINY;
    return per_h * (straight - 2 * twisted) / (square * sqrt(square));
}

void plain_whole_grid(const workload *load)
{
    const double *restrict phi = load->mesh.phi;
    double *restrict kappa = load->kappa;
    const ptrdiff_t nx = load->mesh.size[0];
    const ptrdiff_t ny = load->mesh.size[1];
    const ptrdiff_t nz = load->mesh.size[2];
    const double per_h = 1 / load->mesh.spacing[0];
    if (load->mesh.dimension == 2)
        for (ptrdiff_t j = 1; j < ny - 1; j++)
            for (ptrdiff_t n = nx * j + 1; n < nx * (j + 1) - 1; n++)
                kappa[n] = central_2d(phi + n, nx, per_h);
    for (ptrdiff_t k = 1; k < nz - 1; k++)
        for (ptrdiff_t j = ny * k + 1; j < ny * (k + 1) - 1; j++)
            for (ptrdiff_t n = nx * j + 1; n < nx * (j + 1) - 1; n++)
                kappa[n] = central_3d(phi + n, nx, nx * ny, per_h);
}

void plain_listed(const workload *load)
{
    const double *restrict phi = load->mesh.phi;
    double *restrict kappa = load->kappa;
    const ptrdiff_t y = load->mesh.size[0];
    const ptrdiff_t z = y * load->mesh.size[1];
    const double per_h = 1 / load->mesh.spacing[0];
    const int *at = load->nodes;
    if (load->mesh.dimension == 2)
        for (int m = 0; m < load->listed; m++, at += 2)
            kappa[m] = central_2d(phi + at[0] + y * at[1], y, per_h);
    else
        for (int m = 0; m < load->listed; m++, at += 3)
            kappa[m] = central_3d(phi + at[0] + y * at[1] + z * at[2], y, z, per_h);
}

/* With the widest vectors at hand, so that it is a true floor. */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
__attribute__((target_clones("avx2", "default")))
#endif
static uint64_t
any_bits(const double *values, int count)
{
    uint64_t any = 0;
#pragma GCC unroll 4
    for (int m = 0; m < count; m++) {
        uint64_t bits;
        memcpy(&bits, &values[m], sizeof bits);
        any |= bits;
    }
    return any;
}

void read_once(const workload *load)
{
    load->kappa[0] = (double)any_bits(load->mesh.phi, load->mesh.count);
}
