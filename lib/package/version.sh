#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Prints the version, from the one place where it stands. Run from the top folder.
sed -n 's/^#define KG_VERSION_[A-Z]* \([0-9][0-9]*\)$/\1/p' include/kinkgeom.h | paste -s -d . -
