/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Real Fourier and cosine transforms. The cosine transform is Makhoul's (1980):
 * an FFT of the same length on reordered data, then a rotation of each mode. */
#include "transform.h"

#include "grid.h"

#include <gsl/gsl_math.h>
#include <stdlib.h>

Transform transform_create(int n, bool periodic)
{
    const size_t size = (size_t)n;
    const Transform t = {.n = n,
                         .periodic = periodic,
                         .eigenvalue = allocate(size, sizeof(double)),
                         .line = allocate(size, sizeof(double)),
                         .cosine = allocate(size, sizeof(double)),
                         .sine = allocate(size, sizeof(double)),
                         .forward = gsl_fft_real_wavetable_alloc(size),
                         .backward = gsl_fft_halfcomplex_wavetable_alloc(size),
                         .work = gsl_fft_real_workspace_alloc(size)};
    for (int k = 0; k < n; k++) {
        /* GSL keeps the real and imaginary parts of wave m at 2m - 1 and 2m. */
        const int half_waves = periodic ? k + k % 2 : k;
        t.eigenvalue[k] = 2 - 2 * cos(M_PI * half_waves / n);
        t.cosine[k] = cos(M_PI * k / (2 * n));
        t.sine[k] = sin(M_PI * k / (2 * n));
    }
    return t;
}

void transform_destroy(Transform *transform)
{
    free(transform->eigenvalue);
    free(transform->line);
    free(transform->cosine);
    free(transform->sine);
    gsl_fft_real_wavetable_free(transform->forward);
    gsl_fft_halfcomplex_wavetable_free(transform->backward);
    gsl_fft_real_workspace_free(transform->work);
}

/* The even entries in order, then the odd ones backwards. */
static ptrdiff_t reordered(ptrdiff_t m, ptrdiff_t n)
{
    return m % 2 == 0 ? m / 2 : n - 1 - m / 2;
}

void transform_forward(const Transform *t, double *q, ptrdiff_t step)
{
    const ptrdiff_t n = t->n;
    if (t->periodic) {
        gsl_fft_real_transform(q, (size_t)step, (size_t)n, t->forward, t->work);
        return;
    }
    for (ptrdiff_t m = 0; m < n; m++)
        t->line[reordered(m, n)] = q[m * step];
    gsl_fft_real_transform(t->line, 1, (size_t)n, t->forward, t->work);
    q[0] = t->line[0];
    for (ptrdiff_t k = 1; 2 * k < n; k++) {
        q[k * step] = t->cosine[k] * t->line[2 * k - 1] + t->sine[k] * t->line[2 * k];
        q[(n - k) * step] = t->sine[k] * t->line[2 * k - 1] - t->cosine[k] * t->line[2 * k];
    }
    if (n % 2 == 0)
        q[n / 2 * step] = t->line[n - 1];
}

void transform_inverse(const Transform *t, double *q, ptrdiff_t step)
{
    const ptrdiff_t n = t->n;
    if (t->periodic) {
        gsl_fft_halfcomplex_inverse(q, (size_t)step, (size_t)n, t->backward, t->work);
        return;
    }
    t->line[0] = q[0];
    for (ptrdiff_t k = 1; 2 * k < n; k++) {
        t->line[2 * k - 1] = t->cosine[k] * q[k * step] + t->sine[k] * q[(n - k) * step];
        t->line[2 * k] = t->sine[k] * q[k * step] - t->cosine[k] * q[(n - k) * step];
    }
    if (n % 2 == 0)
        t->line[n - 1] = q[n / 2 * step];
    gsl_fft_halfcomplex_inverse(t->line, 1, (size_t)n, t->backward, t->work);
    for (ptrdiff_t m = 0; m < n; m++)
        q[m * step] = t->line[reordered(m, n)];
}
