#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# The module, compiled with a host under flags that widen the default kinds. LIBS is for the link.
. tests/expect.sh

# shellcheck disable=SC2086 # several flags
runs_with() {
    cp include/kinkgeom.f90 tests/fortran/wide.f90 "$KG_BUILD/libkinkgeom.a" "$scratch"
    cd "$scratch"
    $FC -std=f2008 -Wall -Werror -fcheck=bounds "$@" kinkgeom.f90 wide.f90 libkinkgeom.a \
        $CLIENT_FLAGS $LIBS -o wide
    ./wide
}

if $FC --version | grep -q 'GNU Fortran'; then
    expect "Fortran with 8-byte integers" runs_with -fdefault-integer-8
    expect "Fortran with 8-byte integers and reals" runs_with -fdefault-integer-8 -fdefault-real-8
else
    echo "Fortran with 8-byte integers: skipped, since the flags are gfortran's"
fi
finish
