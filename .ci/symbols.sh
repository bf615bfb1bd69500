#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: symbols.sh BUILD
# Audits what the libraries define and what they call.
. tests/expect.sh
export LC_ALL=C
shared=$1/libkinkgeom.so
static=$1/libkinkgeom.a

exports_the_headers() {
    sed -n 's/^KG_API [^(]*\(kg_[a-z0-9_]*\)(.*/\1/p' include/kinkgeom.h include/kinkgeom/*.h |
        sort >"$scratch/declared"
    test -s "$scratch/declared"
    nm --dynamic --defined-only --format=just-symbols "$shared" | sort | diff "$scratch/declared" -
}

# none PATTERN COMMAND...: the command prints something, and no line of it matches.
none() {
    pattern=$1
    shift
    "$@" >"$scratch/lines"
    test -s "$scratch/lines"
    fails grep -P "$pattern" "$scratch/lines"
}

expect "the shared library exports what the headers declare, and no more" exports_the_headers
expect "every global symbol of the static library starts with kg_" \
    none '^[0-9a-f]+ . (?!kg_)' nm --extern-only --defined-only "$static"
expect "the library has no writable global data" \
    none ' O (\.bss|\.data(?!\.rel\.ro)|\*COM\*)' objdump --syms "$static"
expect "the library does not print, exit, abort or call MPI" \
    none ' (_*v?f?printf(_chk)?|f?puts|putchar|perror|fwrite|_?exit|abort|__assert_fail|MPI_\w+)$' \
    nm --undefined-only "$static"
expect "the library leaves GSL's error handler alone" \
    none ' gsl_set_error_handler' nm --undefined-only "$static"
finish
