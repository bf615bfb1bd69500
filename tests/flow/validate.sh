#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: validate.sh PAGE [CASE...]
# Runs the validation cases, two at a time, and prints their tables. If no case is named it
# runs them all and writes PAGE. A miss is a result; only a case that breaks down is an error.
set -eu

page=$1
shift
: "${KG_BUILD:=build}" "${CC:=cc}"
export KG_BUILD
program=$KG_BUILD/tests/flow-validate
folder=$KG_BUILD/validate
cases=${*:-$("$program")}

for name in $cases; do
    if ! "$program" | grep -qxF -e "$name"; then
        printf "There is no case '%s'. The cases are:\n%s\n" "$name" "$("$program")" >&2
        exit 2
    fi
done

# run_cases JOBS, with their names on standard input
run_cases() {
    # shellcheck disable=SC2016 # the inner shell expands these
    xargs -P "$1" -I NAME sh -c 'echo "running $3" && "$1" "$3" >"$2/$3.rows"' sh \
        "$program" "$folder" NAME
}

measured_rows() {
    for name in $(echo "$cases" | tr ' ' '\n' | sort); do
        cat "$folder/$name.rows"
    done
}

# table NAME TITLE HEADER
table() {
    rows=$({ measured_rows; measured_rows | awk -f tests/flow/merging.awk; } | sed -n "s/^$1 |/|/p")
    [ -n "$rows" ] || return 0
    [ "$1" != shear ] || rows=$(echo "$rows" | LC_ALL=C sort -t '|' -k 2,2 -k 3,3nr -k 4,4r)
    printf '\n## %s\n\n%s\n' "$2" "$3"
    echo "$3" | sed 's/[^|][^|]*/---/g'
    echo "$rows"
}

tables() {
    verdicts='| Quantity | Method | Measured | Required | Result |'
    table solver 'The solver' "$verdicts"
    table default 'The default method in a flow' "$verdicts"
    table upkeep "The library's upkeep, beside the paper's" "$verdicts"
    table shear 'Every run of the shear case' "| Grid | Steps between reinitialisations | Method \
| Merged at | kappa up to t = 2.75 | Waviness | Greatest abs(kappa) while apart \
| Bubbles left | Time with a hole | Specks | Area change, % |"
    table cost 'The cost of the default shear run' "$verdicts"
}

mkdir -p "$folder"
# The timing runs alone, after the rest.
echo "$cases" | tr ' ' '\n' | sed '/^cost$/d' | run_cases 2
echo "$cases" | tr ' ' '\n' | sed -n '/^cost$/p' | run_cases 1
tables | tee "$folder/tables.md"
[ $# -eq 0 ] || exit 0

processor=$(sed -n 's/^model name[^:]*: //p' /proc/cpuinfo 2>/dev/null | head -n 1)
cat - "$folder/tables.md" >"$page" <<END
# Validation in a flow

\`make validate\` writes this page. [flow-solver.md](flow-solver.md#validation) defines the cases
and the columns. Measured on ${processor:-$(uname -m)}, one thread, with
$($CC --version | head -n 1).
END
printf '\n%s of the rows miss. Wrote %s\n' "$(grep -c '\*\*miss' "$page")" "$page"
