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
    function write(text, form,    rank, type) {
        rank = substr(form, 1, 1) + 0
        type = form ~ /_float$/ ? "real(c_float)" : "real(c_double)"
        if (form ~ /_e$/) type = "type(kg_result)"
        gsub(/@form@/, form, text)
        gsub(/@type@/, type, text)
        gsub(/@shape@/, list(rank, ": : : :"), text)
        gsub(/@spacings@/, list(rank, "dx dy dz"), text)
        gsub(/@at@/, list(rank, "at(1) at(2) at(3) at(4)"), text)
        gsub(/@velocity@/, list(rank, "u v w"), text)
        gsub(/@views@/, list(rank, "view(u) view(v) view(w)"), text)
        print "\n" text
    }
    BEGIN { RS = ""; FS = "\n" }
    NR > 1 {
        forms = "2d 2d_float 3d 3d_float"
        if ($1 ~ /^! forms:/) {
            forms = substr($1, length("! forms:") + 1)
            $0 = substr($0, length($1) + 2)
        }
        count = split(forms, form, " ")
        for (f = 1; f <= count; f++) write($0, form[f])
    }
    END { print "\nend module" }' lib/package/forms.f90.in
