#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: recipes.sh NAME...
# Each recipe scores itself against the exact curvature of two balls of 20 cells' radius, one
# cell apart, where central differences are wrong by more than 100 %.
. tests/expect.sh

# within RECIPE WHAT LEAST BOUND: at least so many values, none with a greater error.
within() {
    "$KG_BUILD/hosts/$1" >"$scratch/out"
    cat "$scratch/out"
    awk -F '[:,] | error ' -v what="$2" -v least="$3" -v bound="$4" '
        $1 == what && $2 >= least && $4 ~ /^[0-9.]+$/ && $4 <= bound { good = 1 }
        END { exit !good }' "$scratch/out"
}

like_one_array() {
    "$KG_BUILD/hosts/patches" | grep -x 'different from a single array: 0'
}

# A circle of radius R has about 8 sqrt(2) R interface nodes and crosses 4 R edges along x.
for recipe; do
    case $recipe in
    axisymmetric) nodes=215 ;;
    *) nodes=430 ;;
    esac
    expect "recipe $recipe: curvature at nodes" within "$recipe" 'interface nodes' $nodes 0.05
done
expect "recipe ghosts: curvature at crossings" within ghosts crossings 156 0.05
expect "recipe patches: the bits of a single array" like_one_array
finish
