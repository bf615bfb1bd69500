# SPDX-License-Identifier: GPL-3.0-or-later
# Finds the dependencies and writes config.mak.autogen, which the Makefile includes.
# 'make configure' turns this file into ./configure. It needs no macros but Autoconf's own.
AC_PREREQ([2.69])
AC_INIT([libkinkgeom], m4_esyscmd_s([sh lib/package/version.sh]))
AC_CONFIG_SRCDIR([include/kinkgeom.h])
AS_IF([test "$srcdir" != .],
      [AC_MSG_ERROR([run ./configure in the source folder; 'make BUILD=DIR' builds elsewhere])])

: "${CFLAGS=-O3 -g}" "${FCFLAGS=-O3 -g}"
AC_PROG_CC
AC_ARG_VAR([AR], [the archiver])
AC_CHECK_TOOL([AR], [ar], [ar])
AC_OPENMP
AS_IF([test "$enable_openmp" = yes && test "$ac_cv_prog_c_openmp" = unsupported],
      [AC_MSG_ERROR([--enable-openmp was given, but $CC has no OpenMP])])

AC_ARG_ENABLE([shared], [AS_HELP_STRING([--disable-shared], [build the static library alone])])
AS_IF([test "$enable_shared" = no], [NO_SHARED=1], [NO_SHARED=])
AC_SUBST([NO_SHARED])

AC_ARG_VAR([PKG_CONFIG], [the pkg-config program])
AC_ARG_VAR([GSL_CFLAGS], [compiler flags for GSL, instead of pkg-config's])
AC_ARG_VAR([GSL_LIBS], [linker flags for GSL, instead of pkg-config's])
AC_CHECK_TOOLS([PKG_CONFIG], [pkg-config pkgconf], [pkg-config])
: "${GSL_CFLAGS=`$PKG_CONFIG --cflags gsl 2>/dev/null`}"
: "${GSL_LIBS=`$PKG_CONFIG --libs gsl 2>/dev/null`}"

# One call of the library's, and the newest that the examples and tests make.
AC_MSG_CHECKING([for GSL])
user_cppflags=$CPPFLAGS
user_libs=$LIBS
CPPFLAGS="$GSL_CFLAGS $CPPFLAGS"
LIBS="$GSL_LIBS $LIBS -lm"
AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <gsl/gsl_poly.h>
                                  #include <gsl/gsl_statistics_double.h>]],
                                [[double x[2] = {0, 0};
                                  gsl_poly_solve_quadratic(1, 0, -1, x, x + 1);
                                  return gsl_stats_select(x, 1, 2, 0) > 0;]])],
               [AC_MSG_RESULT([$GSL_LIBS])],
               [AC_MSG_RESULT([no])
                AC_MSG_ERROR([GSL 2.5 or later was not found: run 'make setup', or set GSL_LIBS])])
CPPFLAGS=$user_cppflags
LIBS=$user_libs

# For another machine, only compilers that bear its name will do: AC_CHECK_TOOLS would fall back
# on this machine's.
AS_IF([test "$host_alias" = "$build_alias"], [for_host=], [for_host=$ac_tool_prefix])

# KG_OPTIONAL(name, NAME, Name, TEST) declares --disable-name. TEST sets found=yes if the
# part can be built; NO_NAME is 1 if it is left out.
AC_DEFUN([KG_OPTIONAL], [
AC_ARG_ENABLE([$1], [AS_HELP_STRING([--disable-$1], [do not build the $3 example and tests])])
found=no
AS_IF([test "$enable_$1" != no], [$4])
AS_IF([test "$enable_$1" = yes && test $found = no],
      [AC_MSG_ERROR([--enable-$1 was given, but no working $3 was found])])
AS_IF([test $found = no], [NO_$2=1], [NO_$2=])
AC_SUBST([NO_$2])
AC_MSG_NOTICE([$3 example and tests: $found])])

AC_ARG_VAR([FC], [the Fortran compiler])
AC_ARG_VAR([FCFLAGS], [Fortran compiler flags])
KG_OPTIONAL([fortran], [FORTRAN], [Fortran], [
    AC_CHECK_PROGS([FC], [${for_host}gfortran ${for_host}ifx ${for_host}flang],
                   [${for_host}gfortran])
    printf 'use iso_c_binding\ninteger(c_intptr_t) :: n\nend\n' >conftest.f90
    AS_IF([$FC $FCFLAGS conftest.f90 -o conftest >&AS_MESSAGE_LOG_FD 2>&1], [found=yes])])

AC_ARG_VAR([MPICC], [the MPI compiler wrapper])
AC_ARG_VAR([MPIEXEC], [the command that starts MPI programs])
KG_OPTIONAL([mpi], [MPI], [MPI], [
    AC_CHECK_PROGS([MPICC], [${for_host}mpicc], [${for_host}mpicc])
    AC_CHECK_PROGS([MPIEXEC], [mpiexec mpirun])
    user_cc=$CC
    CC=$MPICC
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <mpi.h>]], [[return MPI_Finalize();]])],
                   [test -z "$MPIEXEC" || found=yes])
    CC=$user_cc])

AC_CONFIG_FILES([config.mak.autogen:lib/package/config.mak.in])
AC_OUTPUT
