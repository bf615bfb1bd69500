/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Debug builds of solvers often trap floating-point exceptions. The library
 * computes with NaN for missing values, so it holds the traps while it works,
 * and then gives back the host's traps and flags as they were. */
#ifndef KG_TRAPS_H
#define KG_TRAPS_H

#include <kinkgeom.h>
#include <stdbool.h>

#if defined(__x86_64__) /* where <fenv.h> also saves the x87 state, at the cost of a query */
#include <xmmintrin.h>

typedef unsigned kg_traps;

static inline bool traps_may_be_on(void)
{
    return (_mm_getcsr() & _MM_MASK_MASK) != _MM_MASK_MASK;
}

static inline kg_traps traps_hold(void)
{
    const kg_traps saved = _mm_getcsr();
    if ((saved & _MM_MASK_MASK) != _MM_MASK_MASK)
        _mm_setcsr(saved | _MM_MASK_MASK);
    return saved;
}

static inline void traps_restore(const kg_traps *saved)
{
    if (_mm_getcsr() != *saved)
        _mm_setcsr(*saved);
}
#else
#include <fenv.h>

typedef fenv_t kg_traps;

/* Standard C cannot ask, and most other processors cannot trap. */
static inline bool traps_may_be_on(void)
{
    return false;
}

static inline kg_traps traps_hold(void)
{
    kg_traps saved;
    (void)feholdexcept(&saved);
    return saved;
}

static inline void traps_restore(const kg_traps *saved)
{
    (void)fesetenv(saved);
}
#endif

/* Gives back the traps, and passes on the status of what ran while they were held. */
static inline kg_status traps_release(const kg_traps *saved, kg_status status)
{
    traps_restore(saved);
    return status;
}

#endif
