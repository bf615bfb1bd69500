# SPDX-License-Identifier: GPL-3.0-or-later
# A CMake project that uses the installed library.
cmake_minimum_required(VERSION 3.13)
project(client C)

find_package(kinkgeom 1.0 REQUIRED)
add_executable(client client.c)
target_link_libraries(client PRIVATE kinkgeom::kinkgeom m)

add_executable(static_client client.c)
target_link_libraries(static_client PRIVATE kinkgeom::kinkgeom_static)

if(WITH_FORTRAN)
  enable_language(Fortran)
  add_executable(fortran_client client.f90 ${kinkgeom_FORTRAN_SOURCE})
  target_link_libraries(fortran_client PRIVATE kinkgeom::kinkgeom)
endif()

function(expect_version request wanted)
  find_package(kinkgeom ${request} QUIET)
  if(NOT kinkgeom_FOUND EQUAL wanted)
    message(FATAL_ERROR "A request for version ${request} gave ${kinkgeom_FOUND}, not ${wanted}")
  endif()
endfunction()

expect_version(999 0)
expect_version(0.9 0)
if(NOT CMAKE_VERSION VERSION_LESS 3.19)
  expect_version(0.9...2.0 1)
  expect_version(${kinkgeom_VERSION}...<999 1)
  expect_version(0.9...${kinkgeom_VERSION} 1)
  expect_version(0.9...<${kinkgeom_VERSION} 0)
  expect_version(0.1...0.9 0)
  expect_version(1.999...999 0)
endif()
