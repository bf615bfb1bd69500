/* SPDX-License-Identifier: GPL-3.0-or-later */
/* How plain C becomes vector code. Nothing here changes a result: sums are
 * never reordered and products never fused, so every instruction set does the
 * same operations on each number. */
#ifndef KG_COMPILER_H
#define KG_COMPILER_H

#include <stdint.h>

/* NaN stands for missing data, and guards against overflow depend on the order of operations. */
#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) ||           \
    defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__)
#error "libkinkgeom is wrong under -ffast-math, -Ofast and their parts: add -fno-fast-math last"
#endif

#if defined(__GNUC__)
/* For code that is written once and specialised by a constant, such as the dimension. */
#define KG_INLINE static inline __attribute__((always_inline))
#define KG_APART __attribute__((noinline)) /* or its frame would add to its siblings' */
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define KG_UNROLL        /* instrumented, the unrolled fit takes minutes to compile */
#elif defined(__clang__) /* given a count, it would unroll loops before their bounds are known */
#define KG_UNROLL _Pragma("clang loop unroll(full)")
#pragma clang diagnostic ignored "-Wpass-failed"
#else
#define KG_UNROLL _Pragma("GCC unroll 64")
#endif
#define KG_PREFETCH(address) __builtin_prefetch(address)
#define KG_ROLLED _Pragma("GCC unroll 1") /* leaves a short loop to the vectoriser */
#else
#define KG_INLINE static inline
#define KG_APART
#define KG_UNROLL
#define KG_PREFETCH(address) (void)(address)
#define KG_ROLLED
#endif

/* Four doubles that stay in a register. A long sum is kept as four partial sums on every
 * instruction set, which vectorises without reordering. */
enum { LANES = 4 };

#if defined(__GNUC__)
typedef double kg_lanes __attribute__((vector_size(32), aligned(8), may_alias));

KG_INLINE void lanes_add(kg_lanes *sum, double factor, const double *values)
{
    *sum += factor * *(const kg_lanes *)values;
}
#else
typedef struct {
    double lane[LANES];
} kg_lanes;

KG_INLINE void lanes_add(kg_lanes *sum, double factor, const double *values)
{
    for (int m = 0; m < LANES; m++)
        sum->lane[m] += factor * values[m];
}
#endif

/* The least multiple of LANES that holds this many. */
KG_INLINE int whole_lanes(int count)
{
    return (count + LANES - 1) / LANES * LANES;
}

static inline double lane_sum(const double lane[LANES])
{
    return (lane[0] + lane[2]) + (lane[1] + lane[3]);
}

/* The place of the lowest set bit; there must be one. */
static inline int lowest_bit(uint64_t bits)
{
#if defined(__GNUC__)
    return __builtin_ctzll(bits);
#else
    int place = 0;
    while (!(bits >> place & 1))
        place++;
    return place;
#endif
}

/* Instruction sets; a processor that has one has the earlier ones. */
typedef enum { ISA_PORTABLE, ISA_AVX2, ISA_AVX512 } kg_isa;

#if defined(__GNUC__) && defined(__x86_64__)
#define KG_AVX2 __attribute__((target("avx2")))
#define KG_AVX512 __attribute__((target("avx512f,avx512dq,avx512vl,avx512bw")))

static inline kg_isa best_isa(void)
{
    __builtin_cpu_init();
    if (__builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
        __builtin_cpu_supports("avx512bw"))
        return ISA_AVX512;
    return __builtin_cpu_supports("avx2") ? ISA_AVX2 : ISA_PORTABLE;
}
#else
#define KG_AVX2
#define KG_AVX512

static inline kg_isa best_isa(void)
{
    return ISA_PORTABLE;
}
#endif

#define KG_LIST(...) __VA_ARGS__

#define KG_VERSION(target, version, name, parameters, arguments)                                   \
    target KG_APART static void version(int dim, KG_LIST parameters)                               \
    {                                                                                              \
        if (dim == 3)                                                                              \
            name(3, KG_LIST arguments);                                                            \
        else                                                                                       \
            name(2, KG_LIST arguments);                                                            \
    }

/* Given the inline function `void name(int dim, parameters)`, compiles it for
 * each dimension and instruction set, and defines `name_for(isa, dim, arguments)`. */
#define KG_SPECIALISE(name, parameters, arguments)                                                 \
    KG_VERSION(, name##_portable, name, parameters, arguments)                                     \
    KG_VERSION(KG_AVX2, name##_avx2, name, parameters, arguments)                                  \
    KG_VERSION(KG_AVX512, name##_avx512, name, parameters, arguments)                              \
    static void name##_for(kg_isa isa, int dim, KG_LIST parameters)                                \
    {                                                                                              \
        if (isa == ISA_AVX512)                                                                     \
            name##_avx512(dim, KG_LIST arguments);                                                 \
        else if (isa == ISA_AVX2)                                                                  \
            name##_avx2(dim, KG_LIST arguments);                                                   \
        else                                                                                       \
            name##_portable(dim, KG_LIST arguments);                                               \
    }

#endif
