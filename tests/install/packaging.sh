#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# install and uninstall, in a scratch folder. The Makefile passes its settings.
. tests/expect.sh

# under DESTDIR PREFIX ACTION
under() {
    DESTDIR=$1 prefix=$2 libdir=$2/lib includedir=$2/include sh lib/package/install.sh "$3"
}

stages() {
    under "$scratch/stage" /opt/kg install
    cd "$scratch/stage/opt/kg"
    ls -L include/kinkgeom.h include/kinkgeom/paper.h include/kinkgeom.f90 lib/libkinkgeom.a \
        lib/cmake/kinkgeom/*.cmake
    [ -n "$NO_SHARED" ] || ls -L "lib/$LINK_NAME" "lib/$SONAME"
    grep -x prefix=/opt/kg lib/pkgconfig/kinkgeom.pc
    fails grep -r -e "$scratch" -e '@[A-Za-z_]*@' lib/pkgconfig lib/cmake
}

removes_only_its_own() {
    under "$scratch/both" /opt/kg install
    echo mine >"$scratch/both/opt/kg/include/kinkgeom/mine.h"
    under "$scratch/both" /opt/kg uninstall
    test "$(find "$scratch/both" ! -type d)" = "$scratch/both/opt/kg/include/kinkgeom/mine.h"
}

takes_an_awkward_prefix() {
    under '' "$scratch/R&D tools" install
    flags=$(PKG_CONFIG_SYSROOT_DIR='' PKG_CONFIG_PATH="$scratch/R&D tools/lib/pkgconfig" \
        $PKG_CONFIG --cflags kinkgeom)
    eval "set -- $flags"
    test -f "${1#-I}/kinkgeom.h"
}

expands_a_tilde() {
    HOME=/home/someone
    # shellcheck disable=SC2088 # as shells other than bash pass it to make
    under "$scratch/tilde" '~/kg' install
    grep -x prefix=/home/someone/kg "$scratch/tilde/home/someone/kg/lib/pkgconfig/kinkgeom.pc"
}

stages_static_alone() {
    NO_SHARED=1 under "$scratch/static" /opt/kg install
    cd "$scratch/static/opt/kg/lib"
    test "$(echo libkinkgeom*)" = libkinkgeom.a
    grep '^Libs: .*-lgsl' pkgconfig/kinkgeom.pc
}

expect "a static-only install has no shared library, and names GSL to every client" \
    stages_static_alone
expect "install stages under DESTDIR, and names only the prefix" stages
expect "uninstall removes what was installed, and nothing else" removes_only_its_own
expect "a prefix may hold a space and an ampersand" takes_an_awkward_prefix
expect "a prefix may begin with a tilde" expands_a_tilde
finish
