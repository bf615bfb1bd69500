/* SPDX-License-Identifier: GPL-3.0-or-later */
/* Sharing work among OpenMP threads, where the library has them. */
#ifndef KG_TEAM_H
#define KG_TEAM_H

#include <stdbool.h>
#include <stddef.h>

/* Does the pieces from first to before end, and returns true if one failed. */
typedef bool kg_task(const void *context, size_t first, size_t end);

/* Does each piece once, on at most this many threads, the caller's among them.
 * Returns true if one failed. */
bool kg_team_run(int threads, size_t pieces, kg_task *task, const void *context);

#endif
