#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Prints the Fortran module, with its generated end written anew from forms.f90.in.
set -eu

sed '/! ---- Generated from /q' include/kinkgeom.f90
awk '
    # The first n of some words, as a list.
    function list(n, words,    word, text, i) {
        split(words, word, " ")
        text = word[1]
        for (i = 2; i <= n; i++) text = text ", " word[i]
        return text
    }
    function write(text, rank, suffix, kind) {
        gsub(/@form@/, rank "d" suffix, text)
        gsub(/@real@/, "real(" kind ")", text)
        gsub(/@shape@/, list(rank, ": : : :"), text)
        gsub(/@spacings@/, list(rank, "dx dy dz"), text)
        gsub(/@at@/, list(rank, "at(1) at(2) at(3) at(4)"), text)
        print "\n" text
    }
    BEGIN { RS = ""; FS = "\n" }
    NR > 1 {
        ranks = "2 3"
        if ($1 ~ /^! ranks:/) {
            ranks = substr($1, length("! ranks:") + 1)
            $0 = substr($0, length($1) + 2)
        }
        count = split(ranks, rank, " ")
        for (r = 1; r <= count; r++) {
            write($0, rank[r], "", "c_double")
            write($0, rank[r], "_float", "c_float")
        }
    }
    END { print "\nend module" }' lib/package/forms.f90.in
