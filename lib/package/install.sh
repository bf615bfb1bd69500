#!/bin/sh
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: install.sh install|uninstall
# One list of files serves both. The Makefile passes its settings in the environment.
set -eu

action=$1
: "${DESTDIR=}" "${BUILD:?}" "${VERSION:?}" "${NEEDED_LIBS:?}" "${NO_SHARED=}"
: "${SHARED_FILE:?}" "${SONAME:?}" "${LINK_NAME:?}"
. lib/package/folders.sh

# place PATH COMMAND...: removes PATH; when installing, COMMAND... PATH then makes it anew.
place() {
    path=$DESTDIR$1
    shift
    rm -f "$path"
    if [ "$action" = install ]; then
        mkdir -p "${path%/*}"
        "$@" "$path"
        echo "  INSTALL $path"
    fi
}

# A value as the replacement of a sed command.
literal() {
    printf '%s\n' "$1" | sed 's/[\\&|]/\\&/g'
}

# A folder as pkg-config wants it: spaces escaped, and below ${prefix} where it is.
for_pkg_config() {
    case $1 in "$prefix"/*) set -- "\${prefix}${1#"$prefix"}" ;; esac
    printf '%s\n' "$1" | sed 's/ /\\ /g'
}

# fill FILTER TEMPLATE PATH: writes a template, with its folders passed through FILTER.
fill() {
    sed -e "s|@prefix@|$(literal "$($1 "$prefix")")|" \
        -e "s|@libdir@|$(literal "$($1 "$libdir")")|" \
        -e "s|@includedir@|$(literal "$($1 "$includedir")")|" \
        -e "s|@NEEDED_LIBS@|$(literal "$NEEDED_LIBS")|" \
        -e "s|@CLIENT_LIBS@|$(literal "$client_libs")|" \
        -e "s|@SHARED_FILE@|$shared_file|" -e "s|@SONAME@|$SONAME|" \
        -e "s|@VERSION@|$VERSION|" -e "s|@MAJOR@|$major|" "$2" >"$3"
}

umask 022
major=${VERSION%%.*}
# With the static library alone, every client links what the library needs.
shared_file=$SHARED_FILE client_libs=-lm
[ -z "$NO_SHARED" ] || shared_file='' client_libs=$NEEDED_LIBS

for header in include/*.* include/kinkgeom/*.*; do
    [ ! -f "$header" ] || place "$includedir/${header#include/}" install -m 644 "$header"
done
place "$libdir/libkinkgeom.a" install -m 644 "$BUILD/libkinkgeom.a"
if [ -n "$shared_file" ] || [ "$action" = uninstall ]; then
    place "$libdir/$SHARED_FILE" install -m 755 "$BUILD/$SHARED_FILE"
    place "$libdir/$SONAME" ln -s "$SHARED_FILE"
    place "$libdir/$LINK_NAME" ln -s "$SONAME"
fi
place "$libdir/pkgconfig/kinkgeom.pc" fill for_pkg_config lib/package/kinkgeom.pc.in
for file in kinkgeom-config.cmake kinkgeom-config-version.cmake; do
    place "$libdir/cmake/kinkgeom/$file" fill absolute "lib/package/$file.in"
done

if [ "$action" = uninstall ]; then
    rmdir "$DESTDIR$includedir/kinkgeom" "$DESTDIR$libdir/cmake/kinkgeom" 2>/dev/null || true
fi

# The loader finds a library in the system's folders through its cache, and elsewhere when told.
[ -z "$DESTDIR" ] || exit 0
case $libdir in
/usr/lib* | /usr/local/lib*)
    PATH=$PATH:/sbin
    [ "$(id -u)" != 0 ] || ! command -v ldconfig >/dev/null || ldconfig || true
    ;;
*)
    [ "$action" = install ] || exit 0
    cat <<END
To build and run against this copy:
  export PKG_CONFIG_PATH="$libdir/pkgconfig\${PKG_CONFIG_PATH:+:\$PKG_CONFIG_PATH}"
END
    case $shared_file in *.so.*)
        echo "  export LD_LIBRARY_PATH=\"$libdir\${LD_LIBRARY_PATH:+:\$LD_LIBRARY_PATH}\""
        ;;
    esac
    ;;
esac
