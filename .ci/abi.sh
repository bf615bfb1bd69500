#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: abi.sh abi-record|abi-check BUILD
# Records the binary interface, or fails if any of the recorded one has changed or gone.
# Additions pass, and so does any change to what the headers do not show, such as kg_field.
set -eu
export LC_ALL=C

# describe FOLDER: the functions and their types, then the constants. Flags and macros are
# compiled into clients without appearing in any function's type.
describe() {
    abidw --headers-dir include --drop-private-types --exported-interfaces-only \
        --no-corpus-path --no-comp-dir-path --no-show-locs --no-elf-needed --no-architecture \
        --no-parameter-names --type-id-style hash --out-file "$1/kinkgeom.abi" "$build/libkinkgeom.so"
    grep -ohE 'KG_[A-Z0-9_]+ = [0-9]+|define KG_[A-Z0-9_]+ [0-9]+' include/kinkgeom.h \
        include/kinkgeom/*.h | sed 's/^define \(.*\) /\1 = /' | grep -v -e _MINOR -e _PATCH |
        sort >"$1/constants.txt"
}

# result_layout FILE: the size of kg_result, and the name, place and type of each member in use.
# New members may take its reserved room, which abidiff would count as a change.
result_layout() {
    awk -F "'" '/<class-decl name=.kg_result/ { inside = 1; print "kg_result of " $4 " bits" }
        /<\/class-decl/ { inside = 0 }
        inside && /<data-member/ { bit = $4 }
        inside && /<var-decl/ && $2 != "reserved" { print "kg_result." $2 " at bit " bit ": " $4 }' "$1" |
        sort
}

build=$2
record=.ci/abi

if [ "$1" = abi-record ]; then
    mkdir -p $record
    describe $record
    echo "Recorded the ABI in $record"
    exit
fi

describe "$build"
status=0
printf '[suppress_type]\nname = kg_result\ntype_kind = struct\n' >"$build/result.suppress"
abidiff --no-added-syms --no-default-suppression --suppressions "$build/result.suppress" \
    $record/kinkgeom.abi "$build/kinkgeom.abi" || status=1
result_layout $record/kinkgeom.abi | sort - $record/constants.txt >"$build/recorded.txt"
result_layout "$build/kinkgeom.abi" | sort - "$build/constants.txt" >"$build/present.txt"
if comm -23 "$build/recorded.txt" "$build/present.txt" | sed 's/^/Changed or gone: /' | grep .; then
    status=1
fi
if [ $status = 0 ]; then
    echo "The ABI is compatible with its record"
else
    echo "The ABI is not compatible with its record" >&2
fi
exit $status
