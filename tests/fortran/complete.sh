#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# The Fortran module keeps up with the C headers. Needs no Fortran compiler.
. tests/expect.sh

constants() {
    tr -s '\n ' '  ' <"$1" | grep -o 'KG_[A-Z0-9_]* = [0-9][0-9]*' | sort
}

same_constants() {
    constants include/kinkgeom.h >"$scratch/c"
    test -s "$scratch/c"
    constants include/kinkgeom.f90 | diff "$scratch/c" -
}

# The module creates fields in double precision and then rebinds them, and its band is a box.
all_calls_bound() {
    calls=$(sed -n 's/^KG_API [^(]*\(kg_[a-z0-9_]*\)(.*/\1/p' include/kinkgeom.h |
        grep -v -e '^kg_field_create_.d_float$' -e '^kg_curvature_band$')
    settings=$(grep -oh 'kg_[a-z]*_set_[a-z0-9_]*(' include/kinkgeom/*.h | tr -d '(')
    test -n "$calls"
    test -n "$settings"
    for name in $calls $settings; do
        echo "looking for $name"
        grep -q "name='$name'" include/kinkgeom.f90
    done
}

forms_are_current() {
    sh lib/package/forms.sh | diff include/kinkgeom.f90 -
}

expect "the Fortran module's end is what 'make fortran-forms' writes" forms_are_current
expect "the Fortran module has the header's constants" same_constants
expect "the Fortran module binds every call and every setting" all_calls_bound
finish
