#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# 'make clean' removes all that was built, and nothing of the user's, wherever BUILD is.
. tests/expect.sh
. tests/install/small.sh

# A program, a test of it, and targets whose programs choose their files' names.
with_every_kind_of_target() {
    enter_small_tree
    mkdir tests/some
    echo 'int main(void) { return 0; }' >tests/some/main.c
    cat >tests/some/rules.mk <<'END'
$(eval $(call program,tests/program,tests/some/main.c))
$(eval $(call test,some,$(BUILD)/tests/program,$(BUILD)/tests/program))
demo: ; $(call watch,$(BUILD)/demo) sh -c 'mkdir -p $$0/sub; echo >"$$0/sub/a b.svg"' $(BUILD)/demo
tools: ; sh lib/package/made.sh fill $(BUILD)/tools sh -c 'mkdir -p $$0/a/b; echo >$$0/a/c' $(BUILD)/tools
END
}

build_in() {
    make BUILD="$1" CHECK_LIBS=-lm all check demo tools
    test -f "$1/libkinkgeom.a"
}

everything() {
    find . ! -type d ! -name configure -exec cksum {} + | sort
}

leaves_nothing() {
    with_every_kind_of_target
    build_in build
    build_in build/inner
    mv lib/one.c lib/renamed.c
    make clean
    test ! -e build
}

# keeps_the_users BUILD SPELLING
keeps_the_users() {
    with_every_kind_of_target
    mkdir -p "$1/obj/lib" "$1/results" "$1/demo/sub" "$1/tests"
    for file in notes obj/lib/mine.o obj/lib/mine.d results/run.log demo/sub/mine.svg tests/mine; do
        echo mine >"$1/$file"
    done
    everything >"$scratch/before"
    make clean BUILD="$2"
    build_in "$1"
    echo mine >"$1/demo/later"
    make clean BUILD="$2"
    rm "$1/demo/later"
    everything | diff "$scratch/before" -
}

expect "clean leaves nothing of a build, or of one inside it" leaves_nothing
expect "check and clean keep the user's files in BUILD" keeps_the_users ./mine mine/
expect "check and clean keep the sources when BUILD is the top folder" keeps_the_users . .
finish
