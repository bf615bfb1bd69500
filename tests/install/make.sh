#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# 'make setup' on pretended machines, and the total of 'make check'. Nothing is installed.
. tests/expect.sh

# machine NAME TOOL...: a PATH with only these tools, each of which succeeds. Its user is root.
machine() {
    bin=$scratch/$1
    shift
    mkdir "$bin"
    ln -s "$(command -v env)" "$(command -v cp)" "$bin"
    tool id 'echo 0'
    for name; do tool "$name" :; done
}

tool() {
    printf '#!/bin/sh\n%s\n' "$2" >"$bin/$1"
    chmod +x "$bin/$1"
}

# An apt-get that keeps a log, and whose install brings pkg-config.
with_apt() {
    tool apt-get "echo \"\$*\" >>'$bin/log'
        case \$* in *' install '*) cp '$bin/cc' '$bin/pkg-config' ;; esac"
}

setup() {
    env -i PATH="$bin" /bin/sh lib/package/setup.sh "$@"
}

does_nothing() {
    machine complete cc pkg-config
    with_apt
    test -z "$(setup demo 2>&1)"
    test ! -e "$bin/log"
}

installs_the_missing() {
    machine bare cc
    with_apt
    setup demo
    grep ' install pkg-config libgsl-dev$' "$bin/log"
}

uses_sudo() {
    machine user cc
    with_apt
    tool id 'echo 1000'
    fails setup demo
    test ! -e "$bin/log"
    tool sudo "echo sudo >>'$bin/log'; \"\$@\""
    setup demo
    test "$(grep -c -x sudo "$bin/log")" = 2
}

names_the_missing() {
    machine other cc pkg-config git
    fails setup dist 2>"$scratch/said"
    grep 'missing.*: autoconf$' "$scratch/said"
}

tally() {
    sh tests/tally.sh run "$scratch/results" "$1" sh -c "$2" || true
}

# totals STATUS LINE NAME...
totals() {
    wanted="$1 $2"
    shift 2
    status=0
    sh tests/tally.sh total "$scratch/results" "$@" >"$scratch/total" || status=$?
    test "$status $(tail -n 1 "$scratch/total")" = "$wanted"
}

counts_truly() {
    tally good 'echo "100%: Checks: 7, Failures: 0, Errors: 0"; echo "no data: skipped"'
    tally bad 'echo "50%: Checks: 6, Failures: 2, Errors: 1"; exit 1'
    tally lines 'echo "ok one"; echo "not ok two"'
    tally crash 'echo "ok one"; exit 3'
    tally quiet true
    totals 0 '8 passed, 0 failed, 1 skipped' good quiet
    totals 1 '4 passed, 4 failed, 0 skipped' bad lines
    totals 1 '1 passed, 1 failed, 0 skipped' crash
    totals 1 '7 passed, 1 failed, 1 skipped' good unbuilt
    totals 1 '0 passed, 0 failed, 0 skipped'
}

expect "setup does nothing when all is there" does_nothing
expect "setup installs what is missing, and no more" installs_the_missing
expect "setup goes through sudo when not root" uses_sudo
expect "setup names what is missing where there is no apt" names_the_missing
expect "the total counts failures, crashes and programs that did not build" counts_truly
finish
