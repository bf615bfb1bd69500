#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# The ABI check catches each kind of break, and lets growth pass. It works on a copy.
. tests/expect.sh

mkdir "$scratch/tree"
cp -R Makefile .ci include lib "$scratch/tree"
top=$PWD
cd "$scratch/tree" || exit

# change FILE SED_SCRIPT, which must have an effect.
change() {
    sed "$2" "$top/$1" >"$1"
    fails cmp -s "$top/$1" "$1"
}

# caught WORDS SED_SCRIPT: with the header so changed, the check fails and says WORDS.
caught() {
    change include/kinkgeom.h "$2"
    fails make -j2 abi-check >report 2>&1
    cat report
    grep 'not compatible' report
    grep "$1" report
}

grows() {
    change include/kinkgeom.h 's/^    KG_OK = 0,/& KG_ERROR_NEW = 99,/
        s/^KG_API void kg_field_destroy.*/& KG_API int kg_new(void);/'
    change lib/field/field.h 's/^struct kg_field {/& char added[24];/'
    printf '#include <kinkgeom.h>\nint kg_new(void) { return 1; }\n' >lib/new.c
    make -j2 abi-check
}

expect "ABI: a removed function is caught" caught kg_version 's/^KG_API \(.*kg_version\)/\1/'
expect "ABI: a changed struct is caught" caught kg_result 's/double reserved\[3\]/double reserved[4]/'
expect "ABI: a renumbered flag is caught" caught KG_FLAG_LIMITED 's/\(KG_FLAG_LIMITED =\) 2/\1 64/'
expect "ABI: a new function, status and member of kg_field pass" grows
finish
