# SPDX-License-Identifier: GPL-3.0-or-later
# shellcheck shell=sh
# Sourced to make prefix, libdir and includedir absolute: installed files name them, and are
# read from anywhere.
absolute() {
    case $1 in
    '' | /*) printf '%s\n' "$1" ;;
    \~ | \~/*) printf '%s\n' "$HOME${1#?}" ;;
    *) printf '%s\n' "$PWD/$1" ;;
    esac
}
prefix=$(absolute "${prefix?}")
libdir=$(absolute "${libdir:?}")
includedir=$(absolute "${includedir:?}")
