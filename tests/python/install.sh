#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: install.sh TOOLS
# Installs the Python package in each way that a user may, into new environments outside the
# checkout, and runs pytest in one. TOOLS is an environment with what tools.txt lists.
. tests/expect.sh

top=$PWD
tools=$(cd "$1/bin" && pwd) || exit
QUICK=cmake.build-type=Debug # only the copy that pytest tries is optimised
unset MAKEFLAGS PYTHONPATH
export PIP_DISABLE_PIP_VERSION_CHECK=1 PYTHONDONTWRITEBYTECODE=1

# install NAME ARGUMENT...: pip's arguments, for a new environment. It ends in $scratch.
install() {
    place=$scratch/$1
    shift
    "$tools/python" -m venv "$place"
    "$place/bin/pip" install --no-compile "$@"
    cd "$scratch"
    "$place/bin/python" -c 'import doctest, kinkgeom; assert doctest.testmod(kinkgeom) == (0, 3)'
}

# The wheel is built from the sdist.
builds() {
    "$tools/python" -m build --config-setting="$QUICK" --outdir "$scratch/dist"
    PATH=$tools:$PATH auditwheel repair --wheel-dir "$scratch/repaired" "$scratch"/dist/*.whl
}

needs_no_gsl() {
    install wheel "$scratch"/repaired/*.whl
    ldd wheel/lib/*/site-packages/kinkgeom/libkinkgeom.so | grep 'gsl\|gomp' >needed
    grep libgsl needed
    fails grep -v /kinkgeom.libs/ needed
    fails wheel/bin/kinkgeom needed -o out.npy 2>said
    grep -F 'kinkgeom[files]' said
}

# The repository is made of the sdist, so that changes count before they are committed.
from_git() {
    cd "$scratch"
    tar -xzf dist/*.tar.gz
    mv kinkgeom-* source
    git -C source init --quiet
    git -C source add .
    git -C source -c user.name=test -c user.email=test@localhost \
        commit -q --no-gpg-sign -m test
    install git "kinkgeom[files] @ git+file://localhost$scratch/source" pytest fipy
}

names_gsl() {
    fails "$tools/pip" wheel --no-deps --wheel-dir "$scratch" . \
        --config-settings=cmake.define.CMAKE_DISABLE_FIND_PACKAGE_GSL=ON >"$scratch/said" 2>&1
    grep libgsl-dev "$scratch/said"
}

expect "an sdist and a wheel build, and the wheel can be repaired" builds
expect "the repaired wheel needs no GSL" needs_no_gsl
expect "pip install ." install folder . --config-settings="$QUICK"
expect "without GSL, pip names the package to install" names_gsl
expect "pip install from git, with the extra" from_git
(cd "$scratch" && git/bin/pytest --quiet "$top/tests/python") || failures=$((failures + 1))
finish
