! SPDX-License-Identifier: GPL-3.0-or-later
! What the Fortran tests share: reporting, a level set, the settings, and the C reference.
module support
    use, intrinsic :: iso_c_binding
    use kinkgeom
    implicit none

    integer :: failures = 0

    ! Every test array has these bounds; a 2D one has the first two. No two axes are alike.
    integer, parameter :: lo(3) = [-3, 2, 0], hi(3) = [14, 14, 6]
    real(c_double), parameter :: h(3) = [0.125_c_double, 0.15625_c_double, 0.1875_c_double]

    interface
        type(c_ptr) function reference_create(phi, single, dim, n, h, setting) bind(c)
            import :: c_ptr, c_bool, c_int, c_double, c_char
            type(c_ptr), value :: phi
            logical(c_bool), value :: single
            integer(c_int), value :: dim
            integer(c_int), intent(in) :: n(*)
            real(c_double), intent(in) :: h(*)
            character(kind=c_char), intent(in) :: setting(*)
        end function
        subroutine reference_destroy(field) bind(c, name='kg_field_destroy')
            import
            type(c_ptr), value :: field
        end subroutine
        subroutine reference_query(field, dim, position, axis, numbers) bind(c)
            import
            type(c_ptr), value :: field
            integer(c_int), value :: dim, axis
            integer(c_int), intent(in) :: position(*)
            real(c_double), intent(out) :: numbers(10)
        end subroutine
        subroutine reference_normal(field, dim, position, normal) bind(c)
            import
            type(c_ptr), value :: field
            integer(c_int), value :: dim
            integer(c_int), intent(in) :: position(*)
            real(c_double), intent(inout) :: normal(*)
        end subroutine
        integer(c_size_t) function reference_closest_size() bind(c)
            import
        end function
        integer(c_size_t) function reference_result_size() bind(c)
            import
        end function
    end interface

contains

    subroutine expect(words, holds)
        character(*), intent(in) :: words
        logical, intent(in) :: holds
        if (.not. holds) failures = failures + 1
        print '(3a)', trim(merge('ok    ', 'not ok', holds)), ' Fortran ', words
    end subroutine

    subroutine require(status)
        integer, intent(in) :: status
        if (status /= KG_OK) call expect(kg_strerror(status), .false.)
    end subroutine

    elemental logical function same_bits(a, b)
        real(c_double), intent(in) :: a, b
        same_bits = transfer(a, 0_c_int64_t) == transfer(b, 0_c_int64_t)
    end function

    ! Two balls about a cell apart, which the array's sides cut. 2D arrays take k = 0.
    pure real(c_double) function two_balls(i, j, k)
        integer, intent(in) :: i, j, k
        two_balls = min(norm2([i - 0.3, j - 6.1, k - 0.4] * h) - 0.66_c_double, &
                        norm2([i - 11.4, j - 9.2, k - 1.1] * h) - 0.68_c_double)
    end function

    pure function ramp(step, count)
        real(c_double), intent(in) :: step
        integer, intent(in) :: count
        real(c_double) :: ramp(count)
        integer :: n
        ramp = [(1 + step * (n + n * n / 128.0_c_double), n=0, count - 1)]
    end function

    ! The same names, with the same values, are applied in reference.c.
    subroutine apply(field, dim, setting)
        type(kg_field), intent(inout) :: field
        integer, intent(in) :: dim
        character(*), intent(in) :: setting
        integer, parameter :: n(3) = hi - lo + 1
        real(c_double) :: angles(n(2), n(3))

        if (index(setting, 'wall') > 0) &
            call require(kg_field_set_boundary(field, 1, KG_BOUNDARY_OPEN, KG_BOUNDARY_MIRROR_FACE))
        if (index(setting, 'spline') > 0) call require(kg_field_set_method(field, KG_METHOD_SPLINE))
        select case (setting)
        case ('central')
            call require(kg_field_set_method(field, KG_METHOD_CENTRAL))
        case ('reach')
            call require(kg_field_set_reach(field, 2))
        case ('inside')
            call require(kg_field_set_inside(field, KG_INSIDE_POSITIVE))
        case ('periodic')
            call require(kg_field_set_boundary(field, 1, KG_BOUNDARY_PERIODIC, &
                                               KG_BOUNDARY_PERIODIC))
        case ('mirrors')
            call require(kg_field_set_ghosts(field, 2, 3, 2))
            call require(kg_field_set_boundary(field, 2, KG_BOUNDARY_MIRROR_NODE, &
                                               KG_BOUNDARY_MIRROR_FACE))
        case ('axisymmetric')
            call require(kg_field_set_axisymmetric(field, 2, 0.5_c_double - lo(2) * h(2)))
        case ('merge gap')
            call require(kg_field_set_merge_gap(field, 0.3_c_double))
        case ('level')
            call require(kg_field_set_level(field, 0.02_c_double))
        case ('profile')
            call require(kg_field_set_profile(field, KG_PROFILE_DIFFUSE, 2.0_c_double, &
                                              -2.0_c_double))
        case ('coordinates')
            call require(kg_field_set_coordinates(field, 2, ramp(0.15_c_double, n(2))))
        case ('wall angle')
            call require(kg_field_set_contact_angle(field, 1, 1, 1.0_c_double))
        case ('wall angles')
            angles = reshape(ramp(0.01_c_double, size(angles)), shape(angles))
            if (dim == 2) call require(kg_field_set_contact_angles(field, 1, 1, angles(:, 1)))
            if (dim == 3) call require(kg_field_set_contact_angles(field, 1, 1, angles))
        case ('spline eta')
            call require(kg_paper_set_eta(field, 1e-6_c_double))
        case ('spline mu')
            call require(kg_paper_set_mu(field, 1.25_c_double))
        case ('spline points')
            call require(kg_paper_set_points(field, 3))
        case ('spline slope')
            call require(kg_paper_set_slope(field, 8.0_c_double))
        end select
    end subroutine

    ! As reference_query, through the module, with the host's indices; axis 0 is the node.
    function query(field, node, axis) result(numbers)
        type(kg_field), intent(in) :: field
        integer, intent(in) :: node(:), axis
        real(c_double) :: numbers(10)
        type(kg_result) :: r
        integer :: status

        r = kg_result(0, 0, 0, 0, 0, 0, 0, 0)
        if (size(node) == 2 .and. axis == 0) then
            status = kg_curvature_e(field, node(1), node(2), r)
        else if (size(node) == 2) then
            status = kg_crossing(field, node(1), node(2), axis, r)
        else if (axis == 0) then
            status = kg_curvature_e(field, node(1), node(2), node(3), r)
        else
            status = kg_crossing(field, node(1), node(2), node(3), axis, r)
        end if
        numbers = numbers_of(r, status)
    end function

    pure function numbers_of(r, status) result(numbers)
        type(kg_result), intent(in) :: r
        integer, intent(in) :: status
        real(c_double) :: numbers(10)
        numbers = [r%kappa, r%normal, r%principal, r%fraction, &
                   real([r%scheme, r%flags, status], c_double)]
    end function

    function query_in_c(reference, node, axis) result(numbers)
        type(c_ptr), intent(in) :: reference
        integer, intent(in) :: node(:), axis
        real(c_double) :: numbers(10)
        call reference_query(reference, size(node), node - lo(:size(node)), axis - 1, numbers)
    end function

    ! True if the module and C agree at all these nodes, or at the crossings from them.
    logical function agrees(field, reference, nodes, axis)
        type(kg_field), intent(in) :: field
        type(c_ptr), intent(in) :: reference
        integer, intent(in) :: nodes(:, :), axis
        real(c_double) :: numbers(10)
        integer :: m, successes

        agrees = .false.
        successes = 0
        do m = 1, size(nodes, 2)
            numbers = query(field, nodes(:, m), axis)
            if (.not. all(same_bits(numbers, query_in_c(reference, nodes(:, m), axis)))) return
            if (nint(numbers(10)) == KG_OK) successes = successes + 1
        end do
        agrees = successes > 0
    end function

    ! The nodes that have an axis neighbour on the other side, as (axis, node).
    function interface_nodes(dim) result(nodes)
        integer, intent(in) :: dim
        integer, allocatable :: nodes(:, :)
        integer :: i, j, k, side, axis, node(3), next(3)

        allocate (nodes(dim, 0))
        do k = 0, merge(hi(3), 0, dim == 3)
            do j = lo(2), hi(2)
                do i = lo(1), hi(1)
                    node = [i, j, k]
                    do side = 2, 2 * dim + 1
                        axis = side / 2
                        next = node
                        next(axis) = min(max(node(axis) + (-1)**side, lo(axis)), hi(axis))
                        if (two_balls(i, j, k) * two_balls(next(1), next(2), next(3)) > 0) cycle
                        nodes = reshape([nodes, node(:dim)], [dim, size(nodes, 2) + 1])
                        exit
                    end do
                end do
            end do
        end do
    end function

end module
