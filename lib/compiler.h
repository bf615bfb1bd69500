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
#define KG_ROLLED _Pragma("GCC unroll 1")

/* Leaves to the vectoriser a loop whose turns are independent. Clang also needs the loops inside it
 * to have fixed bounds, and the functions that it calls to have no `restrict`. Without AVX, GCC
 * needs every store to be unconditional, and so too every load that is not from a local array. */
#if defined(__clang__)
#define KG_VECTOR _Pragma("clang loop vectorize(assume_safety) interleave(disable) unroll(disable)")
#else
#define KG_VECTOR KG_ROLLED
#endif
#else
#define KG_INLINE static inline
#define KG_APART
#define KG_UNROLL
#define KG_PREFETCH(address) (void)(address)
#define KG_ROLLED
#define KG_VECTOR
#endif

/* Four doubles that stay in a register. A long sum is kept as four partial sums on every
 * instruction set, which vectorises without reordering. A compiler without such a type has one
 * lane, and so rounds differently. Functions take them by address, as their ABI varies. */
#if defined(__GNUC__)
enum { LANES = 4 };
typedef double kg_lanes __attribute__((vector_size(32)));
typedef kg_lanes kg_loose_lanes __attribute__((aligned(8), may_alias));
typedef int64_t kg_mask __attribute__((vector_size(32))); /* what comparing them gives */

/* From floats in a row, and from the entries of an array at some indices. */
#define LANES_OF_FLOATS(v) ((kg_lanes){(v)[0], (v)[1], (v)[2], (v)[3]})
#define LANES_FROM(v, at) ((kg_lanes){(v)[(at)[0]], (v)[(at)[1]], (v)[(at)[2]], (v)[(at)[3]]})

/* The lanes for which a comparison holds, and 0 in the others. */
#define LANES_IF(holds, v) ((kg_lanes)((kg_mask)(holds) & (kg_mask)(v)))

KG_INLINE double lane_sum(const kg_lanes *v)
{
    return ((*v)[0] + (*v)[2]) + ((*v)[1] + (*v)[3]);
}

/* The sums of as many vectors as there are lanes. */
KG_INLINE void lane_sums(const kg_lanes v[LANES], double sums[LANES])
{
    const kg_lanes a = (kg_lanes){v[0][0], v[1][0], v[0][2], v[1][2]} +
                       (kg_lanes){v[0][1], v[1][1], v[0][3], v[1][3]};
    const kg_lanes b = (kg_lanes){v[2][0], v[3][0], v[2][2], v[3][2]} +
                       (kg_lanes){v[2][1], v[3][1], v[2][3], v[3][3]};
    *(kg_loose_lanes *)sums =
        (kg_lanes){a[0], a[1], b[2], b[3]} + (kg_lanes){a[2], a[3], b[0], b[1]};
}

KG_INLINE int64_t lanes_any(const kg_mask *m)
{
    return ((*m)[0] | (*m)[2]) | ((*m)[1] | (*m)[3]);
}

/* A bit for each of up to 64 values, in whole vectors: whether it is below a level. */
KG_INLINE uint64_t bits_below(const double *values, int count, double level)
{
    typedef uint64_t words __attribute__((vector_size(32)));
    words bits = {0};
    KG_UNROLL
    for (int m = 0; m < count; m += LANES)
        bits |= (words)(*(const kg_loose_lanes *)(values + m) < level) & ((words){1, 2, 4, 8} << m);
    return (bits[0] | bits[2]) | (bits[1] | bits[3]);
}
#else
enum { LANES = 1 };
typedef double kg_lanes, kg_loose_lanes;
typedef int64_t kg_mask;
#define LANES_OF_FLOATS(v) ((double)*(v))
#define LANES_FROM(v, at) ((v)[*(at)])
#define LANES_IF(holds, v) ((holds) ? (v) : 0)
#define lane_sum(v) (*(v))
#define lane_sums(v, sums) (*(sums) = *(v))
#define lanes_any(m) (*(m))

KG_INLINE uint64_t bits_below(const double *values, int count, double level)
{
    uint64_t bits = 0;
    for (int m = 0; m < count; m++)
        bits |= (uint64_t)(values[m] < level) << m;
    return bits;
}
#endif

/* At any address. Sums start from -(kg_lanes){0}, which unlike +0 the compiler need not add. */
#define LANES_AT(address) (*(const kg_loose_lanes *)(address))
#define LANES_TO(address) (*(kg_loose_lanes *)(address))

/* The least multiple of LANES that holds this many. */
KG_INLINE int whole_lanes(int count)
{
    return (count + LANES - 1) / LANES * LANES;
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
    target KG_APART static void version##_2d(KG_LIST parameters)                                   \
    {                                                                                              \
        name(2, KG_LIST arguments);                                                                \
    }                                                                                              \
    target KG_APART static void version##_3d(KG_LIST parameters)                                   \
    {                                                                                              \
        name(3, KG_LIST arguments);                                                                \
    }

#define KG_DISPATCH(name, widest, parameters, arguments)                                           \
    KG_VERSION(, name##_portable, name, parameters, arguments)                                     \
    KG_VERSION(KG_AVX2, name##_avx2, name, parameters, arguments)                                  \
    static void name##_for(kg_isa isa, int dim, KG_LIST parameters)                                \
    {                                                                                              \
        void (*version)(KG_LIST parameters) = dim == 3 ? name##_portable_3d : name##_portable_2d;  \
        if (isa == ISA_AVX2)                                                                       \
            version = dim == 3 ? name##_avx2_3d : name##_avx2_2d;                                  \
        if (isa == ISA_AVX512)                                                                     \
            version = dim == 3 ? widest##_3d : widest##_2d;                                        \
        version(KG_LIST arguments);                                                                \
    }

/* Given the inline function `void name(int dim, parameters)`, compiles it for
 * each dimension and instruction set, and defines `name_for(isa, dim, arguments)`. */
#define KG_SPECIALISE(name, parameters, arguments)                                                 \
    KG_VERSION(KG_AVX512, name##_avx512, name, parameters, arguments)                              \
    KG_DISPATCH(name, name##_avx512, parameters, arguments)

/* The same for code on kg_lanes, which wider vectors would not help. */
#define KG_SPECIALISE_LANES(name, parameters, arguments)                                           \
    KG_DISPATCH(name, name##_avx2, parameters, arguments)

#endif
