#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: portable.sh BITS
# Other flags, compilers, build systems and machines. BITS is tests/install/bits.c from the usual
# build, whose output the others must repeat.
. tests/expect.sh
. tests/install/small.sh
"$1" >"$scratch/default.bits" && "$1" spline >"$scratch/all.bits" || exit
version=$(sh lib/package/version.sh)
jobs=${JOBS:-$(nproc)}

# An ordinary host of the shared library in this folder gets the usual bits, and keeps its own.
serves_a_host() {
    cc -ffp-contract=off -Iinclude tests/install/bits.c -L"$1" -lkinkgeom -lm -o "$1/host"
    LD_LIBRARY_PATH=$1 "$1/host" spline >"$1/bits"
    cmp "$scratch/all.bits" "$1/bits"
}

made_with() {
    place=$(mktemp -d "$scratch/make.XXXXXX")
    make -j"$jobs" BUILD="$place" WERROR=1 "$@" "$place/libkinkgeom.so.$version"
    serves_a_host "$place"
}

# cmake_host NAME KINKGEOM OPTION...
cmake_host() {
    place=$scratch/$1
    source=$2
    shift 2
    cmake -S tests/install/vendored -B "$place" -DKINKGEOM="$source" "$@"
    cmake --build "$place" -j"$jobs"
    test "$("$place/client")" = "$version"
    test "$("$place/fortran_client")" = "$version"
}

as_a_subdirectory() {
    cmake_host subdirectory "$PWD" -DBUILD_SHARED_LIBS=ON -DCMAKE_C_FLAGS='-Ofast -ffast-math' \
        -DCMAKE_SHARED_LINKER_FLAGS='-Ofast -funsafe-math-optimizations'
    serves_a_host "$place/kinkgeom"
}

fetched() {
    tar -cf "$scratch/kinkgeom.tar" CMakeLists.txt include lib
    cmake_host fetched "$scratch/kinkgeom.tar" -DCMAKE_BUILD_TYPE=Debug
}

spares_the_makefile() {
    cp CMakeLists.txt "$scratch"
    enter_small_tree
    cp "$scratch/CMakeLists.txt" .
    fails cmake .
    grep 'Builds libkinkgeom' Makefile
}

source_refuses() {
    for flag in -ffast-math -Ofast -ffinite-math-only -funsafe-math-optimizations; do
        fails gcc "$flag" -fsyntax-only -x c lib/compiler.h 2>"$scratch/said"
        grep 'add -fno-fast-math' "$scratch/said"
    done
}

# Debian's GSL for aarch64 cannot be installed beside this machine's, so it is only unpacked.
arm_gsl=$scratch/arm-gsl
unpack_arm_gsl() (
    mkdir -p "$arm_gsl/lists/partial"
    cd "$arm_gsl"
    set -- -q -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Dir::Cache="$PWD" \
        -o Dir::State::Lists="$PWD/lists" -o Dir::State::status=/dev/null
    apt-get "$@" update || echo "going on with the package lists at hand"
    apt-get "$@" download libgsl-dev
    dpkg-deb --extract libgsl-dev_*.deb .
)

# This machine's gfortran and mpicc must not be taken for the other's.
on_aarch64() {
    unpack_arm_gsl
    mkdir "$scratch/arm"
    cp -R Makefile configure.ac .ci include lib tests examples "$scratch/arm"
    cd "$scratch/arm"
    make configure
    ./configure --host=aarch64-linux-gnu --disable-shared GSL_CFLAGS="-I$arm_gsl/usr/include" \
        LDFLAGS="-static -L$arm_gsl/usr/lib/aarch64-linux-gnu" GSL_LIBS=-lgsl LIBS=-lgslcblas
    for line in 'FC = aarch64-.*' 'MPICC = aarch64-.*' 'LIBS = -lgslcblas' 'NO_SHARED = 1'; do
        grep -x "$line" config.mak.autogen
    done
    make -j"$jobs" build/tests/bits
    qemu-aarch64 build/tests/bits >bits
    cmp "$scratch/default.bits" bits
}

# GSL 2.4 has all that the library calls, but not gsl_stats_select.
refuses_an_old_gsl() {
    enter_small_tree
    make configure
    echo 'int gsl_poly_solve_quadratic(void) { return 0; }' | cc -c -x c - -o old.o
    fails ./configure GSL_LIBS=old.o 2>said
    grep 'GSL 2.5' said
}

# There is no macOS here. LLVM's linker for its format at least refuses the options of ELF.
links_for_macos() {
    enter_small_tree
    make install CC='clang --target=arm64-apple-macos11' LDFLAGS='-fuse-ld=lld -nostdlib' \
        NO_OPENMP=1 NEEDED_LIBS=-w prefix=/opt/kg DESTDIR="$PWD/root"
    grep -F "/opt/kg/lib/libkinkgeom.${version%%.*}.dylib" root/opt/kg/lib/libkinkgeom.dylib
    grep -F "libkinkgeom.$version.dylib" root/opt/kg/lib/cmake/kinkgeom/kinkgeom-config.cmake
}

# What came to GNU make after 3.81, which macOS ships.
suits_old_make() {
    fails grep -E '^[^#]*(: *private |^undefine |\.ONESHELL|\$\(file )|^\w+ *(!|::)=' \
        Makefile .ci/*.mk lib/package/*.mk examples/*/*.mk tests/*/*.mk
}

expect "the source refuses fast mathematics" source_refuses
expect "make undoes -ffast-math and -Ofast" made_with CC=gcc CFLAGS='-O3 -ffast-math -Ofast' \
    CPPFLAGS=-ffinite-math-only LDFLAGS=-funsafe-math-optimizations
expect "Clang gives the same bits, even with -Ofast" made_with CC=clang CFLAGS='-Ofast -ffast-math'
expect "aarch64 gives the same bits, configured with --host" on_aarch64
expect "CMake: add_subdirectory, shared, in a host with -Ofast" as_a_subdirectory
expect "CMake: FetchContent, static" fetched
expect "CMake does not overwrite the Makefile" spares_the_makefile
expect "configure refuses a GSL before 2.5" refuses_an_old_gsl
expect "the shared library links and installs for macOS" links_for_macos
expect "the makefiles use no keyword that make 3.81 lacks" suits_old_make
finish
