#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: made.sh note BUILD FILE...               records files in BUILD as the build's own
#        made.sh watch BUILD FOLDER COMMAND...    records those that the command adds to FOLDER
#        made.sh fill FOLDER COMMAND...           records all that the command puts in a new FOLDER
#        made.sh clean BUILD                      removes what is recorded, and nothing else
# BUILD may be a folder with the user's files in it, so a name alone does not make a file ours.
set -eu
RECORD=.kinkgeom-made

# The record's paths start at BUILD, which may be moved, or spelled otherwise next time.
note() {
    mkdir -p "$build"
    top=$(CDPATH='' cd "$build" && pwd -P)
    for file; do
        folder=$(dirname "$file")
        mkdir -p "$folder"
        path=$(CDPATH='' cd "$folder" && pwd -P)/${file##*/}
        case $path in "$top"/*) printf '%s\n' "${path#"$top"/}" >>"$top/$RECORD" ;; esac
    done
}

files_in() {
    [ ! -d "$1" ] || find "$1/" ! -type d
}

watch() {
    watched=$1
    shift
    before=$(files_in "$watched")
    status=0
    "$@" || status=$?
    { printf '%s\n' "$before" "$before" && files_in "$watched"; } | LC_ALL=C sort |
        LC_ALL=C uniq -u | while IFS= read -r added; do note "$added"; done
    return $status
}

# For thousands of files. The folder, which lies directly in a build, gets a record of its own.
fill() {
    clean "$build"
    [ ! -e "$build" ] || { echo "$build holds files that make did not write" >&2 && return 1; }
    status=0
    mkdir -p "$build"
    "$@" || status=$?
    files=$(CDPATH='' cd "$build" && find . ! -type d | cut -c 3-)
    printf '%s\n' "$files" >"$build/$RECORD"
    find "$build" -type d -empty -delete
    return $status
}

# Builds in BUILD's folders, such as lint's, go too. So does each folder that is left empty.
clean() {
    for inner in "$1"/*/"$RECORD"; do
        [ ! -f "$inner" ] || [ -L "${inner%/*}" ] || clean "${inner%/*}"
    done
    if [ -f "$1/$RECORD" ]; then
        (
            CDPATH='' cd "$1"
            LC_ALL=C sort -u $RECORD | tr '\n' '\0' | xargs -0 rm -f --
            sed -n 's|/[^/]*$||p' $RECORD | sort -u | while IFS= read -r folder; do
                rmdir -p -- "$folder" 2>/dev/null || true
            done
            rm $RECORD
        )
    fi
    rmdir "$1" 2>/dev/null || true
}

action=$1
build=${2:?BUILD is empty}
shift 2
case $action in
note) note "$@" ;;
watch) watch "$@" ;;
fill) fill "$@" ;;
clean)
    clean "$build"
    [ ! -d "$build" ] || echo "Kept $build, which holds files that make did not record as its own"
    ;;
*) echo "made.sh: no such action: $action" >&2 && exit 2 ;;
esac
