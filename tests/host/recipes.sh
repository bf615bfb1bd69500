#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# The recipes for other fields and grids score themselves against discs of 20 cells' radius.
. tests/expect.sh

# scores RECIPE WHAT LEAST BOUND: its line on WHAT has at least so many values, within the bound.
scores() {
    "$KG_BUILD/hosts/$1" | sed -n "s/^$2: \([0-9]*\), greatest error \([0-9.]*\)$/\1 \2/p" |
        awk "{ print } \$1 >= $3 && NF == 2 && \$2 <= $4 { good = 1 } END { exit !good }"
}

expect "recipe level: curvature at nodes" scores level 'interface nodes' 430 0.02
expect "recipe phase: curvature at nodes" scores phase 'interface nodes' 430 0.02
expect "recipe phase: distances" scores phase distances 1800 0.01
expect "recipe fractions: curvature in cut cells" scores fractions 'cut cells' 156 0.002
expect "recipe wall: Young's force" scores wall "rows in Young's force" 20 0.05
expect "recipe stretched: curvature at nodes" scores stretched 'interface nodes' 380 0.02
finish
