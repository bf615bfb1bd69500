#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: team.sh [OPENMP_FLAG]
# The library's threads, under the stack sizes that a host's environment may set.
. tests/expect.sh
unset OMP_NUM_THREADS OMP_THREAD_LIMIT OMP_DYNAMIC

processors=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
[ $# -gt 0 ] || processors=1

expect "threads share the work, at most one to a processor" \
    env OMP_STACKSIZE=1M "$KG_BUILD/tests/team" $((processors > 1 ? 2 : 1)) "$processors"
expect "threads with small stacks leave the work to the caller" \
    env OMP_STACKSIZE=64K "$KG_BUILD/tests/team" 1 1
finish
