#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: quick.sh SECTION...
# Reports each required row of these sections as a test. A row that doc/auto.md gives as a limit
# is shown with its value and counted apart; make accuracy fails on it.
set -eu

limit='noise from .*, gap 1h: greatest jump'

page=$("$KG_BUILD/accuracy" --required --method auto "$@") || echo "$page" | grep -q '^Required rows'
echo "$page" | sed -n "s/^| \($limit.*\)| MISS *|\$/skipped, a known limit: \1/p"'
    s/^| \(.*\)| pass *|$/ok \1/p
    s/^| \(.*\)| MISS *|$/not ok \1/p'
