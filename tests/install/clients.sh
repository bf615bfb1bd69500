#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Builds and runs clients outside the source tree, against the installed library alone.
# shellcheck disable=SC2154 # the folders come from the Makefile
. tests/expect.sh
. lib/package/folders.sh

root=$(absolute "${DESTDIR-}")
if [ ! -f "$root$libdir/pkgconfig/kinkgeom.pc" ]; then
    echo "not ok kinkgeom.pc is not in $root$libdir/pkgconfig: run 'make install' first"
    exit 1
fi
export PKG_CONFIG_PATH="$root$libdir/pkgconfig"
export LD_LIBRARY_PATH="$root$libdir${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
unset MAKEFLAGS MAKELEVEL
cp tests/install/client.* tests/install/CMakeLists.txt "$scratch"
cp tests/install/client.c "$scratch/client.cpp"
cd "$scratch" || exit

staged() {
    printf '%s\n' "$root$1" | sed 's/ /\\ /g'
}

ask() {
    [ -z "$root" ] || set -- --define-variable=libdir="$(staged "$libdir")" \
        --define-variable=includedir="$(staged "$includedir")" "$@"
    $PKG_CONFIG "$@" kinkgeom
}

runs() {
    test "$("$1")" = "$VERSION"
}

# client COMMAND PKG_CONFIG_OPTION...: pkg-config quotes its answer for a shell.
client() {
    command=$1
    shift
    eval "$command $CLIENT_FLAGS -o client $(ask --cflags --libs "$@")"
    runs ./client
}

strict='-Wall -Wextra -pedantic -Werror'

plain_c() {
    client "$CC -std=c99 $strict client.c"
    case $NO_SHARED$SONAME in
    libkinkgeom.so.*) readelf -d client | grep -F "[libkinkgeom.so.${VERSION%%.*}]" ;;
    esac
}

each_header_alone() {
    for header in "$root$includedir"/kinkgeom.h "$root$includedir"/kinkgeom/*.h; do
        eval "$CC -std=c99 $strict $(ask --cflags) -fsyntax-only -x c \"$header\""
    done
}

with_cmake() {
    cmake -S . -B cmake -DCMAKE_PREFIX_PATH="$root$prefix;$root$libdir/cmake" \
        -DWITH_FORTRAN="${WITH_FORTRAN:+ON}" -DCMAKE_EXE_LINKER_FLAGS="$CLIENT_FLAGS"
    cmake --build cmake
    runs cmake/client
    runs cmake/static_client
    [ -z "$WITH_FORTRAN" ] || runs cmake/fortran_client
}

# given TOOL WORDS COMMAND...: as expect, where the tool exists.
given() {
    if command -v "${1%% *}" >/dev/null; then
        shift
        expect "$@"
    else
        echo "$2: skipped, for want of ${1:-Fortran}"
    fi
}

expect "pkg-config has the version" test "$(ask --modversion)" = "$VERSION"
expect "each header compiles alone as C99" each_header_alone
expect "a C99 client" plain_c
case "$CLIENT_FLAGS $SONAME" in
*.dylib) echo "a C99 client, static: skipped, since macOS links no program statically" ;;
*-fsanitize*) echo "a C99 client, static: skipped, since sanitizers link dynamically" ;;
*) expect "a C99 client, static" client "$CC -std=c99 $strict -static client.c" --static ;;
esac
given "$CXX" "a C++ client" client "$CXX -std=c++11 $strict client.cpp"
given "$WITH_FORTRAN" "a Fortran client" client "$FC $(ask --variable=fortran_source) client.f90"
given cmake "CMake clients" with_cmake
finish
