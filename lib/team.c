/* SPDX-License-Identifier: GPL-3.0-or-later */
/* OpenMP's threads have the stacks that the host's environment gave them, so one
 * whose stack is too small takes no work. The runtime ends the process if it
 * cannot start a thread, so no more are asked for than can be of use. */
#define _GNU_SOURCE
#include "team.h"

#ifdef _OPENMP
#include <omp.h>
#include <pthread.h>
#include <stdint.h>

/* A query's 128 KB, and room for the dynamic loader or a signal handler. */
enum { STACK_NEEDED = 160 * 1024 };

static bool stack_has_room(void)
{
#if defined(__linux__)
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0)
        return false;
    void *lowest = NULL;
    size_t size = 0;
    const bool known = pthread_attr_getstack(&attributes, &lowest, &size) == 0;
    pthread_attr_destroy(&attributes);
    /* Not the size: the host's thread-local data have taken their share of that. */
    return known && (uintptr_t)__builtin_frame_address(0) - (uintptr_t)lowest >= STACK_NEEDED;
#elif defined(__APPLE__)
    return pthread_get_stacksize_np(pthread_self()) >= STACK_NEEDED;
#else
    return true;
#endif
}

static int useful_threads(int threads, size_t pieces)
{
    if ((size_t)threads > pieces)
        threads = (int)pieces;
    const int processors = threads > 1 ? omp_get_num_procs() : 1;
    return threads < processors ? threads : processors;
}

static bool take_pieces(size_t *next, size_t pieces, kg_task *task, const void *context)
{
    bool failed = false;
    for (;;) {
        size_t piece = 0;
#pragma omp atomic capture
        piece = (*next)++;
        if (piece >= pieces)
            return failed;
        failed |= task(context, piece, piece + 1);
    }
}
#endif

bool kg_team_run(int threads, size_t pieces, kg_task *task, const void *context)
{
#ifdef _OPENMP
    threads = useful_threads(threads, pieces);
    if (threads > 1) {
        size_t next = 0;
        int failed = 0;
#pragma omp parallel num_threads(threads) reduction(| : failed)
        if (omp_get_thread_num() == 0 || stack_has_room())
            failed = take_pieces(&next, pieces, task, context);
        return failed;
    }
#endif
    (void)threads;
    return task(context, 0, pieces);
}
