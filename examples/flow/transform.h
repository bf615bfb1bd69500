/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The transform that diagonalises the second difference along one axis: Fourier's
 * if the axis is periodic, the cosine transform between walls. Both use GSL's FFT. */
#ifndef FLOW_TRANSFORM_H
#define FLOW_TRANSFORM_H

#include <gsl/gsl_fft_halfcomplex.h>
#include <gsl/gsl_fft_real.h>
#include <stdbool.h>

typedef struct {
    int n;
    bool periodic;
    double *eigenvalue; /* of minus the second difference, for each mode; mode 0 is the mean */
    double *line, *cosine, *sine;
    gsl_fft_real_wavetable *forward;
    gsl_fft_halfcomplex_wavetable *backward;
    gsl_fft_real_workspace *work;
} Transform;

Transform transform_create(int n, bool periodic);
void transform_destroy(Transform *transform);

/* In place, on the n values q[0], q[step], ... */
void transform_forward(const Transform *transform, double *q, ptrdiff_t step);
void transform_inverse(const Transform *transform, double *q, ptrdiff_t step);

#endif
