# SPDX-License-Identifier: GPL-3.0-or-later
# The library alone, as kinkgeom::kinkgeom, for add_subdirectory, FetchContent and the Python wheel.
# It is static unless BUILD_SHARED_LIBS is on. The Makefile, the main build, tests and installs.
cmake_minimum_required(VERSION 3.13...3.31)
if(CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_CURRENT_BINARY_DIR)
  message(FATAL_ERROR "Building here would overwrite the Makefile: use cmake -B FOLDER")
endif()

file(STRINGS include/kinkgeom.h version REGEX "^#define KG_VERSION_[A-Z]+ [0-9]+$")
string(REGEX MATCHALL "[0-9]+" version "${version}")
list(JOIN version . version)
project(kinkgeom VERSION ${version} LANGUAGES C)

option(KINKGEOM_OPENMP "Use OpenMP threads, if the compiler has them" ON)
set(kinkgeom_FORTRAN_SOURCE "${PROJECT_SOURCE_DIR}/include/kinkgeom.f90"
    CACHE INTERNAL "The Fortran module, to be added to a target's sources")

find_package(GSL QUIET)
if(NOT GSL_FOUND)
  message(FATAL_ERROR "GSL was not found. Install libgsl-dev (Debian, Ubuntu), gsl-devel (Fedora) "
                      "or gsl (Homebrew, conda), or set GSL_ROOT_DIR.")
endif()

# A host may be building a wheel of its own.
if(SKBUILD AND CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(kinkgeom_wheel ON)
  set(BUILD_SHARED_LIBS ON)
endif()

file(GLOB sources CONFIGURE_DEPENDS lib/*.c lib/*/*.c)
add_library(kinkgeom ${sources})
add_library(kinkgeom::kinkgeom ALIAS kinkgeom)
target_include_directories(kinkgeom BEFORE PRIVATE lib PUBLIC include)
target_link_libraries(kinkgeom PRIVATE GSL::gsl m)
set_target_properties(kinkgeom PROPERTIES
  C_STANDARD 11 C_EXTENSIONS OFF C_VISIBILITY_PRESET hidden POSITION_INDEPENDENT_CODE ON
  UNITY_BUILD OFF VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

if(KINKGEOM_OPENMP)
  find_package(OpenMP QUIET COMPONENTS C)
  if(OpenMP_C_FOUND)
    target_link_libraries(kinkgeom PRIVATE OpenMP::OpenMP_C)
  endif()
endif()

# A host that asks for no build type should not get a slow library.
if(NOT CMAKE_C_FLAGS MATCHES "(^| )-O")
  target_compile_options(kinkgeom BEFORE PRIVATE $<$<CONFIG:>:-O3>)
endif()

# As in the Makefile, these come last, to undo the host's -ffast-math or -Ofast. SHELL: keeps
# CMake from dropping one that the host has given earlier.
target_compile_options(kinkgeom PRIVATE
  "SHELL:-ffp-contract=off -fno-fast-math -fno-math-errno -fno-trapping-math")
if(CMAKE_C_COMPILER_ID STREQUAL GNU)
  set_source_files_properties(lib/distance/nearest.c PROPERTIES
    COMPILE_OPTIONS "-fschedule-insns;-fsched-pressure")
endif()
if(BUILD_SHARED_LIBS)
  target_link_libraries(kinkgeom PRIVATE -O3 -fno-fast-math -fno-unsafe-math-optimizations)
endif()

if(kinkgeom_wheel)
  target_sources(kinkgeom PRIVATE lib/python/native/loops.c)
  # A GSL outside the system's folders, as conda's is, must be found at run time too.
  set_target_properties(kinkgeom PROPERTIES SUFFIX .so INSTALL_RPATH_USE_LINK_PATH ON)
  set_property(TARGET kinkgeom PROPERTY VERSION)
  set_property(TARGET kinkgeom PROPERTY SOVERSION)
  install(TARGETS kinkgeom LIBRARY DESTINATION kinkgeom)
endif()
