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

find_package(kinkgeom 999 QUIET)
if(kinkgeom_FOUND)
  message(FATAL_ERROR "A version that does not exist was accepted")
endif()
