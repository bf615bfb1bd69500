/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Seeded random numbers that are the same on every platform (a 64-bit linear
 * congruential generator with Knuth's constants). */
#ifndef KG_TESTS_RANDOM_H
#define KG_TESTS_RANDOM_H

#include <stdint.h>

static inline double random_between(uint64_t *state, double low, double high)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    const uint64_t mixed = (*state ^ (*state >> 32)) * 6364136223846793005U;
    return low + (high - low) * (double)(mixed >> 11) * 0x1p-53;
}

#endif
