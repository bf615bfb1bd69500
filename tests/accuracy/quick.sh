#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: quick.sh SECTION...
# Reports each required row of these sections as a test.
set -eu

page=$("$KG_BUILD/accuracy" --required --method auto --trials 24 "$@") && status=0 || status=$?
echo "$page" | sed -n 's/^| \(.*\)| pass *|$/ok \1/p; s/^| \(.*\)| MISS *|$/not ok \1/p'
exit "$status"
