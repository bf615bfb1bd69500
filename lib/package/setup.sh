#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: setup.sh GOAL...
# Installs the system packages that these make goals, or CI's stage 'portable', need and that are
# missing. It tries each tool rather than asking the package manager, so one installed by other
# means counts.
set -eu

: "${CC:=cc}" "${CXX:=g++}" "${FC:=gfortran}" "${MPICC:=mpicc}" "${MPIEXEC:=mpiexec}"
: "${PKG_CONFIG:=pkg-config}" "${NO_FORTRAN:=}" "${NO_MPI:=}" "${NO_OPENVDB:=}"
: "${OPENVDB_PREFIX:=/usr}"

# need PACKAGE COMMAND...: the Debian package is missing if the command fails.
need() {
    package=$1
    shift
    case " $missing " in *" $package "*) return ;; esac
    "$@" >/dev/null 2>&1 || missing="$missing $package"
}

has() {
    command -v "${1%% *}"
}

# compiles COMPILER LANGUAGE HEADER
compiles() {
    echo "#include <$3>" | $1 -M -x "$2" -
}

# imports MODULE, in any Python that the tests would find.
imports() {
    for python in ${PYTHON-} python3 /usr/bin/python3; do
        "$python" -c "import $1" && return
    done
    return 1
}

need_fortran() {
    [ -n "$NO_FORTRAN" ] || need gfortran has "$FC"
}

need_mpi() {
    [ -z "$NO_MPI" ] || return 0
    need mpich has "$MPIEXEC"
    need libmpich-dev compiles "$MPICC" c mpi.h
}

need_venv() {
    need python3-venv "${PYTHON:-python3}" -c 'import ensurepip'
}

need_openvdb() {
    [ -z "$NO_OPENVDB" ] || return 0
    need g++ has "$CXX"
    need libopenvdb-dev test -f "$OPENVDB_PREFIX/include/openvdb/openvdb.h"
    need libboost-dev compiles "$CXX" c++ boost/version.hpp
}

find_missing() {
    missing=
    need gcc has "$CC"
    need libc6-dev compiles "$CC" c stdio.h
    need pkg-config has "$PKG_CONFIG"
    need libgsl-dev "$PKG_CONFIG" --exists gsl
    for goal; do
        case $goal in
        check | check-* | lint)
            need check "$PKG_CONFIG" --exists check
            need_fortran
            need_mpi
            ;;
        esac
        case $goal in
        check | check-*)
            need python3-numpy imports numpy
            need python3-meshio imports meshio
            ;;
        accuracy)
            need python3-scikit-fmm imports skfmm
            ;;
        bench)
            need python3-scikit-fmm imports skfmm
            need_openvdb
            ;;
        configure)
            need autoconf has autoconf
            ;;
        dist)
            need autoconf has autoconf
            [ ! -e .git ] || need git has git
            ;;
        installcheck)
            need g++ has "$CXX"
            need cmake has cmake
            need_fortran
            ;;
        lint | format)
            need clang-format has clang-format
            need clang-tidy has clang-tidy
            need shellcheck has shellcheck
            need_venv
            ;;
        python-check)
            need_venv
            need git has git
            ;;
        portable)
            need clang has clang
            need lld has ld.lld
            need gcc-aarch64-linux-gnu has aarch64-linux-gnu-gcc
            need libc6-dev-arm64-cross test -f /usr/aarch64-linux-gnu/lib/libc.a
            need qemu-user has qemu-aarch64
            ;;
        abi-*)
            need abigail-tools has abidiff
            ;;
        esac
    done
}

fail() {
    echo "setup: $1" >&2
    echo "setup: missing, by their Debian names:$missing" >&2
    exit 1
}

find_missing "$@"
[ -n "$missing" ] || exit 0

has apt-get >/dev/null || fail "this system has no apt-get; use its own package manager"
as_root='env'
if [ "$(id -u)" != 0 ]; then
    has sudo >/dev/null || fail "installing needs root, and there is no sudo"
    as_root='sudo env'
fi

echo "setup: installing$missing"
# One unreachable source fails the update, though the others may have all that is needed.
$as_root apt-get -q update || echo "setup: going on with the package lists at hand" >&2
# shellcheck disable=SC2086 # one word for each package
$as_root DEBIAN_FRONTEND=noninteractive apt-get -q -y -o DPkg::Lock::Timeout=300 \
    --no-install-recommends install $missing || fail "apt-get failed"

find_missing "$@"
[ -z "$missing" ] || fail "installed, but still not usable; check PATH, CC, FC and MPICC"
