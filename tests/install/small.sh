# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=sh
# Sourced after expect.sh by tests of the build itself, which must not inherit this make's options.
unset MAKEFLAGS MAKELEVEL CFLAGS CPPFLAGS LDFLAGS LIBS NO_SHARED NO_OPENMP SANITIZE BUILD DESTDIR

# Enters a new copy of the build files, with a library of one function that compiles at once.
enter_small_tree() {
    tree=$(mktemp -d "${scratch:?}/tree.XXXXXX")
    mkdir "$tree/lib" "$tree/tests"
    cp -R Makefile configure.ac .ci include "$tree"
    cp -R lib/package "$tree/lib"
    cp tests/tally.sh "$tree/tests"
    cd "$tree" || exit
    echo 'int kg_one(void); int kg_one(void) { return 1; }' >lib/one.c
}
