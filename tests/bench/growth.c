/* SPDX-License-Identifier: GPL-3.0-or-later */
/* How time and memory grow with the grid, and how much stack a query takes. */
#define _POSIX_C_SOURCE 200809L
#include "rows.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

enum { STACK_SIZE = 1 << 21, PAINT = 0xa5 };
static const double STACK_TARGET = 104;

static long peak_kilobytes(void)
{
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

/* It is taken in a new process, whose peak is not yet above its present size. */
long extra_kilobytes(job *run, const workload *load)
{
    int ends[2];
    long extra = -1;
    if (pipe(ends) != 0)
        return extra;
#ifdef __GLIBC__
    malloc_trim(0); /* or the job would reuse freed pages that are still resident */
#endif
    const pid_t child = fork();
    if (child == 0) {
        const long before = peak_kilobytes();
        run(load);
        extra = peak_kilobytes() - before;
        _exit(write(ends[1], &extra, sizeof extra) < 0);
    }
    close(ends[1]);
    if (child > 0 && read(ends[0], &extra, sizeof extra) > 0)
        waitpid(child, NULL, 0);
    close(ends[0]);
    return extra;
}

static void measure_growth(const row *self, table *lines, int rounds)
{
    const int pairs = self->dimension == 2 ? PAIRS : PAIRS / 4;
    workload loads[] = {workload_pairs(self->dimension, pairs, NEAR_CONTACT),
                        workload_pairs(self->dimension, 10 * pairs, NEAR_CONTACT)};
    job *const jobs[] = {library_band, library_redistance};
    for (int call = 0; call < 2; call++) {
        entrant field[] = {{jobs[call], .load = &loads[0]}, {jobs[call], .load = &loads[1]}};
        race(field, 2, self->dimension == 2 ? rounds : 1);
        table_add(lines, "%dD, `%s`|%d|%.3g|%ld|%ld\n", self->dimension,
                  call == 0 ? "kg_curvature_band" : "kg_redistance", loads[0].listed,
                  field[1].seconds / field[0].seconds, extra_kilobytes(jobs[call], &loads[0]),
                  extra_kilobytes(jobs[call], &loads[1]));
    }
    workload_free(&loads[0]);
    workload_free(&loads[1]);
}

typedef struct {
    job *run;
    const workload *load;
} errand;

static void *run_errand(void *argument)
{
    const errand *task = argument;
    if (task->run)
        task->run(task->load);
    return NULL;
}

/* Runs a job on a painted stack, and finds how far down the paint is disturbed. */
static double stack_kilobytes(errand task)
{
    unsigned char *stack = memset(zeroed(1, STACK_SIZE), PAINT, STACK_SIZE);
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    const bool ran = pthread_attr_setstack(&attributes, stack, STACK_SIZE) == 0 &&
                     pthread_create(&thread, &attributes, run_errand, &task) == 0 &&
                     pthread_join(thread, NULL) == 0;
    pthread_attr_destroy(&attributes);
    int untouched = 0;
    while (untouched < STACK_SIZE && stack[untouched] == PAINT)
        untouched++;
    free(stack);
    return ran ? (STACK_SIZE - untouched) / 1024.0 : NAN;
}

static void measure_stack(const row *self, table *lines, int rounds)
{
    (void)self;
    (void)rounds;
    const double idle = stack_kilobytes((errand){0});
    for (int dimension = 2; dimension <= 3; dimension++) {
        workload loads[] = {workload_pairs(dimension, 16, NEAR_CONTACT),
                            workload_noise(dimension, 16)};
        double node = 0;
        double band = 0;
        for (int m = 0; m < 2; m++) {
            node = fmax(node, stack_kilobytes((errand){library_listed, &loads[m]}) - idle);
            band = fmax(band, stack_kilobytes((errand){library_band, &loads[m]}) - idle);
            workload_free(&loads[m]);
        }
        table_add(lines, "%dD|%.0f|%.0f|%g, %s\n", dimension, node, band, STACK_TARGET,
                  verdict_word(fmax(node, band) <= STACK_TARGET));
    }
}

static const layout GROWTH = {
    "## Ten times the size\n\n"
    "Pairs at a gap of 1h, and ten times as many on ten times the grid. Memory is the rise of the\n"
    "peak resident size over one call in a new process; it includes the library's code.",
    "Call|Interface nodes|Time for ten times as many, over theirs|Memory, KB|For ten times as "
    "many\n"};

static const layout STACK = {"## Stack\n\nThe most that the default method touches, in KB, on "
                             "pairs at a gap of 1h and on noise.",
                             "Field|One node|Band call|Target\n"};

const row GROWTH_ROWS[] = {{"size2d", &GROWTH, measure_growth, .dimension = 2},
                           {"size3d", &GROWTH, measure_growth, .dimension = 3},
                           {"stack", &STACK, .measure = measure_stack},
                           {0}};
