# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=sh
# What shell tests share. Source it, call expect for each test, and end with finish.
set -u

scratch=$(mktemp -d) || exit
trap 'rm -rf "$scratch"' EXIT
trap 'exit 1' INT TERM
failures=0

# expect WORDS COMMAND...: the command must succeed; its output is shown if it does not.
# It runs in a subshell, where the first command that fails ends it.
expect() {
    words=$1
    shift
    (set -e; "$@") >"$scratch/expect.log" 2>&1
    # shellcheck disable=SC2181 # inside an 'if', set -e would be ignored
    if [ $? -eq 0 ]; then
        echo "ok $words"
    else
        echo "not ok $words"
        sed 's/^/#   /' "$scratch/expect.log"
        failures=$((failures + 1))
    fi
}

# fails COMMAND...: unlike '!', this stops a shell under set -e.
fails() {
    if "$@"; then
        echo "should have failed: $*"
        return 1
    fi
}

finish() {
    exit $((failures > 0))
}
