/* SPDX-License-Identifier: GPL-3.0-or-later */
/* The pipes to fast_march.py. */
#define _POSIX_C_SOURCE 200809L
#include "fast_march.h"

#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static pid_t server;
static FILE *requests, *replies;

/* It tries the interpreters that `make setup` accepts. */
static const char LAUNCH[] =
    "for python in ${KG_PYTHON:-${PYTHON-} python3 /usr/bin/python3}; do "
    "\"$python\" -c 'import skfmm' 2>/dev/null && exec \"$python\" tests/accuracy/fast_march.py; "
    "done";

bool fast_march_start(void)
{
    int down[2];
    int up[2];
    if (pipe(down) != 0 || pipe(up) != 0)
        return false;
    server = fork();
    if (server == 0) {
        dup2(down[0], STDIN_FILENO);
        dup2(up[1], STDOUT_FILENO);
        close(down[1]);
        execlp("sh", "sh", "-c", LAUNCH, (char *)NULL);
        _exit(EXIT_FAILURE);
    }
    close(down[0]);
    close(up[1]);
    requests = fdopen(down[1], "wb");
    replies = fdopen(up[0], "rb");
    expect_ok(requests && replies ? KG_OK : KG_ERROR_NO_MEMORY);
    if (fgetc(replies) != EOF)
        return true;
    fast_march_stop();
    return false;
}

void fast_march_stop(void)
{
    fclose(requests);
    fclose(replies);
    if (server > 0)
        waitpid(server, NULL, 0);
}

double fast_march_into(const lattice *mesh, double width, double *distance)
{
    const size_t count = mesh->count;
    const double header[] = {mesh->size[0], mesh->size[1], mesh->size[2], mesh->spacing[0], width};
    double seconds = 0;
    if (fwrite(header, sizeof header, 1, requests) != 1 ||
        fwrite(mesh->phi, sizeof(double), count, requests) != count || fflush(requests) != 0 ||
        fread(&seconds, sizeof seconds, 1, replies) != 1 ||
        fread(distance, sizeof(double), count, replies) != count) {
        fputs("cannot measure: scikit-fmm gave no answer\n", stderr);
        exit(EXIT_FAILURE);
    }
    return seconds;
}

void fast_march(trial *run, double amount)
{
    (void)amount;
    const lattice *mesh = &run->mesh;
    run->world.distortion = IDENTITY.origin;
    bool has_interface = false;
    for (int node = 0; node < mesh->count; node++)
        has_interface |= mesh->phi[node] * mesh->phi[0] < 0;
    if (has_interface) /* a thin filament can pass between the nodes */
        fast_march_into(mesh, 0, mesh->phi);
}
