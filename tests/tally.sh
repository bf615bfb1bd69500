#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: tally.sh run FOLDER NAME COMMAND...   runs one test program, and keeps its counts
#        tally.sh total FOLDER NAME...         adds the counts up; fails if any test did
#
# Counted are Check's summary, lines that begin "ok " or "not ok ", and lines with the word
# "skipped". A program that reports nothing is one test, judged by its exit status. One that
# exits with an error, or never ran, has at least one failure.
set -eu

action=$1
folder=$2
shift 2

run() {
    name=$1
    shift
    mkdir -p "$folder"
    status=0
    "$@" >"$folder/$name.log" 2>&1 || status=$?
    awk -v name="$name" -v verbose="${V-}" '
        /^ok / && verbose != 1 { hidden++; next }
                               { print }
        END { if (hidden) print name ": " hidden " ok" }' "$folder/$name.log"
    awk -v status="$status" '
        /^[0-9]+%: Checks: / { passed += $3 - $5 - $7; failed += $5 + $7; reported = 1; next }
        /^ok /               { passed++; next }
        /^not ok /           { failed++; next }
        /[Ss]kipped|SKIPPED/ { skipped++ }
        END {
            if (status != 0 && !failed) failed = 1
            if (!reported && passed + failed + skipped == 0) passed = 1
            print passed + 0, failed + 0, skipped + 0
            exit (failed > 0)
        }' "$folder/$name.log" >"$folder/$name.count"
}

total() {
    for name; do
        echo "$name $(cat "$folder/$name.count" 2>/dev/null)"
    done | awk '
        NF != 4 { print "FAILED: " $1 " did not build"; failed++; next }
        $3 > 0  { print "FAILED: " $1 }
                { passed += $2; failed += $3; skipped += $4 }
        END {
            printf "%d passed, %d failed, %d skipped\n", passed, failed, skipped
            exit (failed > 0 || passed == 0)
        }'
}

case $action in
run) run "$@" ;;
total) total "$@" ;;
*) echo "tally.sh: no such action: $action" >&2 && exit 2 ;;
esac
