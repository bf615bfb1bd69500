! SPDX-License-Identifier: GPL-3.0-or-later
! Recipe for a Fortran host that keeps all its variables in one array, with guard cells.
! The level set is that of two discs, one cell apart.
program fortran_host
    use, intrinsic :: iso_fortran_env, only: error_unit, real64
    use kinkgeom
    implicit none

    integer, parameter :: nx = 96, ny = 64, ng = 4
    integer, parameter :: PHI = 1, KAPPA = 2
    real(real64), parameter :: h = 0.01_real64, radius = 20 * h, unset = huge(h)

    real(real64), allocatable, target :: u(:, :, :)
    type(kg_field) :: field

    allocate (u(2, 1 - ng:nx + ng, 1 - ng:ny + ng))
    call require(kg_field_create(field, u(PHI, :, :), h, h, lower=[1 - ng, 1 - ng]))
    call require(kg_field_set_ghosts(field, 1, ng, ng))
    call require(kg_field_set_ghosts(field, 2, ng, ng))
    call require(kg_field_set_reach(field, ng))

    call advance()
    call require(kg_curvature_band(field, u(KAPPA, :, :)))
    call report()

    call kg_field_destroy(field)
    deallocate (u)

contains

    subroutine require(status)
        integer, intent(in) :: status
        if (status == KG_OK) return
        write (error_unit, '(2a)') 'libkinkgeom: ', kg_strerror(status)
        error stop
    end subroutine

    pure real(real64) function to_nearest_centre(i, j)
        integer, intent(in) :: i, j
        to_nearest_centre = h * hypot(abs(i - 48.3_real64) - 20.5_real64, j - 32.6_real64)
    end function

    ! Stands for the solver's step, which changes phi and tells the library nothing.
    subroutine advance()
        integer :: i, j
        do concurrent(i=1 - ng:nx + ng, j=1 - ng:ny + ng)
            u(:, i, j) = [to_nearest_centre(i, j) - radius, unset]
        end do
    end subroutine

    subroutine report()
        real(real64) :: worst
        integer :: i, j

        worst = 0
        do j = 1, ny
            do i = 1, nx
                if (u(KAPPA, i, j) >= unset) cycle
                worst = max(worst, abs(u(KAPPA, i, j) - 1 / to_nearest_centre(i, j)) * radius)
            end do
        end do
        print '(a, i0, a, f7.5)', 'interface nodes: ', count(u(KAPPA, :, :) < unset), &
            ', greatest error ', worst
    end subroutine

end program
