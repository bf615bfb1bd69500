#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: quick.sh [OPTION...] SECTION...
# Reports each required row of these sections as a test.
set -eu

status=0
page=$("$KG_BUILD/accuracy" --required --method auto "$@" 2>&1) || status=$?
echo "$page" | sed -n '
    s/^| \(.*\)| pass *|$/ok \1/p
    s/^| \(.*\)| MISS *|$/not ok \1/p'

# Misses are counted above. Any other last word, such as a sanitizer's, is a failure too.
if [ "$status" != 0 ] && ! echo "$page" | tail -n 1 | grep -q 'required rows were missed$'; then
    echo "$page" | tail -n 40
    exit "$status"
fi
