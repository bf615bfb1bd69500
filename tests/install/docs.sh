#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# The code in the docs is code that is compiled and tested.
. tests/expect.sh

readme_is_minimal() {
    test "$(grep -c '^```c$' README.md)" = 1
    awk '/^```/ { inside = $0 == "```c"; next } inside' README.md >"$scratch/readme.c"
    diff examples/minimal/minimal.c "$scratch/readme.c"
}

# The node lies 0.202 from the centre of its disc.
readme_runs() {
    # shellcheck disable=SC2086 # several flags
    $CC -Iinclude "$scratch/readme.c" $CLIENT_FLAGS -L"$KG_BUILD" -lkinkgeom $LIBS -lm \
        -o "$scratch/readme"
    LD_LIBRARY_PATH=$KG_BUILD${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH} "$scratch/readme" >"$scratch/out"
    cat "$scratch/out"
    awk '{ error[$1] = ($2 * 0.202 - 1) ^ 2; lines++ }
         END { exit !(lines == 3 && error["exact"] < 1e-6 && error["kinkgeom"] < 1e-4 &&
                      error["central"] > 1) }' "$scratch/out"
}

# A block under a line "<!-- from FILE -->" must stand in that file, apart from indentation.
# With a second argument, every block of C, Fortran or CMake must have such a line.
excerpts_are_current() {
    awk -v all="${2-}" '
        function flat(line) { sub(/^ +/, "", line); return line "\n" }
        function stale(why) { print FILENAME ":" opened ": " why; failed = 1 }
        /^```/ && !inside {
            inside = 1; opened = FNR; block = "\n"
            if (all && !file && /^```(c|fortran|cmake)$/) stale("no file is named")
            next
        }
        /^```/ {
            inside = 0
            if (!file) next
            source = "\n"
            while ((getline line < file) > 0) source = source flat(line)
            close(file)
            if (!index(source, block)) stale("not in " file)
        }
        inside { block = block flat($0); next }
        { file = /^<!-- from .* -->$/ ? $3 : "" }
        END { exit failed }' "$1"
}

notices_staleness() {
    printf '<!-- from Makefile -->\n~~~c\nno such line\n~~~\n' | tr '~' '`' >"$scratch/stale.md"
    fails excerpts_are_current "$scratch/stale.md"
}

all_pages_current() {
    for page in README.md doc/*.md; do
        excerpts_are_current "$page"
    done
    excerpts_are_current doc/integration.md all
}

expect "the README's example is examples/minimal/minimal.c" readme_is_minimal
expect "the README's example compiles, and finds the curvature" readme_runs
expect "a stale excerpt is noticed" notices_staleness
expect "the docs' excerpts stand in their files" all_pages_current
finish
