#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: quick.sh [OPTION...] SECTION...
# Reports each required row of these sections as a test. The row that doc/auto.md gives as a limit
# is shown and counted apart while it stays below 0.3; make accuracy fails on it.
set -eu

limit='noise from .*, gap 1h: greatest jump[^|]*| 0\.[0-2][0-9]* *|'

status=0
page=$("$KG_BUILD/accuracy" --required --method auto "$@" 2>&1) || status=$?
echo "$page" | sed -n "s/^| \($limit.*\)| MISS *|\$/skipped, a known limit: \1/p"'
    s/^| \(.*\)| pass *|$/ok \1/p
    s/^| \(.*\)| MISS *|$/not ok \1/p'

# Misses are counted above. Any other last word, such as a sanitizer's, is a failure too.
if [ "$status" != 0 ] && ! echo "$page" | tail -n 1 | grep -q 'required rows were missed$'; then
    echo "$page" | tail -n 40
    exit "$status"
fi
