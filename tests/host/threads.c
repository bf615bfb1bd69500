/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Concurrent queries on one field give the serial results. Meant for ThreadSanitizer too. */
#include "runner.h"
#include "variants.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { THREADS = 4 };

typedef struct {
    const grid *g;
    double *out; /* ANSWERS for each node */
} job;

static void *ask(void *argument)
{
    const job *j = argument;
    query_everything(j->g, 1, j->out);
    return NULL;
}

START_TEST(threads_share_a_field)
{
    grid g = mixed_grid(VARIANT[_i]);
    job jobs[THREADS + 1];
    pthread_t threads[THREADS];
    for (int t = 0; t <= THREADS; t++)
        jobs[t] = (job){&g, untouched_array(ANSWERS * g.count)};
    for (int t = 0; t < THREADS; t++)
        ck_assert_int_eq(pthread_create(&threads[t], NULL, ask, &jobs[t]), 0);
    for (int t = 0; t < THREADS; t++)
        ck_assert_int_eq(pthread_join(threads[t], NULL), 0);

    /* Last, so that nothing can have been set up before the threads met it. */
    ask(&jobs[THREADS]);
    ck_assert(isfinite(jobs[THREADS].out[3 * g.count]));
    for (int t = 0; t < THREADS; t++)
        ck_assert(memcmp(jobs[t].out, jobs[THREADS].out, ANSWERS * g.count * sizeof(double)) == 0);
    for (int t = 0; t <= THREADS; t++)
        free(jobs[t].out);
    grid_free(&g);
}
END_TEST

void add_test_cases(Suite *suite)
{
    TCase *tests = new_case("threads");
    tcase_add_loop_test(tests, threads_share_a_field, 0, VARIANTS);
    suite_add_tcase(suite, tests);
}
