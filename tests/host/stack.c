/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Stack use, measured by running the queries on a painted stack. */
#define _DEFAULT_SOURCE
#include "held.h"
#include "topics.h"

#include <pthread.h>
#include <stdio.h>

enum { STACK_BYTES = 1 << 21, PAINT = 0xA5, BOUND = 128 * 1024 };

#ifdef __SANITIZE_ADDRESS__
enum { PADDED_FRAMES = 1 };
#else
enum { PADDED_FRAMES = 0 };
#endif

typedef struct {
    const grid *g;
    double *out;
    uintptr_t top; /* where the thread's own frame is */
} job;

static void *ask_everything(void *argument)
{
    job *j = argument;
    j->top = (uintptr_t)__builtin_frame_address(0);
    query_everything(j->g, 0, j->out);
    return NULL;
}

static void measure_stack(grid g)
{
    job j = {&g, untouched_array(ANSWERS * g.count), 0};
    unsigned char *stack = aligned_alloc(1 << 16, STACK_BYTES);
    memset(stack, PAINT, STACK_BYTES);
    pthread_attr_t attributes;
    pthread_t thread;
    ck_assert_int_eq(pthread_attr_init(&attributes), 0);
    ck_assert_int_eq(pthread_attr_setstack(&attributes, stack, STACK_BYTES), 0);
    ck_assert_int_eq(pthread_create(&thread, &attributes, ask_everything, &j), 0);
    ck_assert_int_eq(pthread_join(thread, NULL), 0);

    size_t clean = 0;
    while (stack[clean] == PAINT)
        clean++;
    const size_t used = j.top - (uintptr_t)(stack + clean);
    printf("stack: %zu KB in %dD with method %d\n", (used + 1023) / 1024, g.dim, g.method);
    ck_assert_uint_lt(used, BOUND);
    pthread_attr_destroy(&attributes);
    free(stack);
    free(j.out);
    grid_free(&g);
}

START_TEST(no_call_needs_128_kb)
{
    measure_stack(mixed_grid(VARIANT[_i]));
}
END_TEST

START_TEST(nor_does_any_on_another_kind_of_field)
{
    measure_stack(held_grid(HELD[_i]));
}
END_TEST

TCase *stack_tests(void)
{
    TCase *tests = new_case("stack");
    if (PADDED_FRAMES) {
        puts("stack: skipped, since AddressSanitizer pads every frame");
    } else {
        tcase_add_loop_test(tests, no_call_needs_128_kb, 0, VARIANTS);
        tcase_add_loop_test(tests, nor_does_any_on_another_kind_of_field, 0, HELD_COUNT);
    }
    return tests;
}
