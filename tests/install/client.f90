! SPDX-License-Identifier: GPL-3.0-or-later
! A Fortran client of the installed library. It prints the library's version if all is well.
program client
    use kinkgeom
    implicit none
    real, target :: phi(-16:16, -16:16)
    type(kg_field) :: field
    integer :: i, j

    do concurrent(i=-16:16, j=-16:16)
        phi(i, j) = hypot(real(i), real(j)) - 9.5
    end do
    if (kg_field_create(field, phi, 1d0, 1d0) /= KG_OK) error stop 'no field'
    if (.not. abs(kg_curvature(field, 10, 0) - 0.1) < 1e-3) error stop 'wrong curvature'
    call kg_field_destroy(field)
    print '(a)', kg_version()
end program
