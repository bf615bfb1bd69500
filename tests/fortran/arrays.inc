! SPDX-License-Identifier: GPL-3.0-or-later
! The tests that involve arrays: the body of a module that has defined their kind, wp.

    real(wp), target :: phi(lo(1):hi(1), lo(2):hi(2), lo(3):hi(3))
    real(wp), parameter :: unset = -777

    integer :: dim
    integer, allocatable :: nodes(:, :)
    real(c_double), allocatable :: c_kappa(:), c_normals(:, :) ! what C gives at those nodes
    type(c_ptr) :: reference
    character(:), allocatable :: label

contains

    subroutine test_arrays(dimensions)
        integer, intent(in) :: dimensions

        dim = dimensions
        label = merge('real32', 'real64', wp == c_float)//merge(' 2D: ', ' 3D: ', dim == 2)
        call prepare()
        call test_layouts()
        call test_node_calls()
        call test_box_calls()
        call test_whole_results()
        call test_setting('central', 'default')
        call test_setting('reach', 'default')
        call test_setting('inside', 'default')
        call test_setting('periodic', 'default')
        call test_setting('mirrors', 'default')
        call test_setting('merge gap', 'default')
        call test_setting('level', 'default')
        call test_setting('profile', 'default')
        call test_setting('coordinates', 'default')
        call test_setting('wall angle', 'wall')
        call test_setting('wall angles', 'wall angle')
        if (dim == 2) then
            call test_setting('axisymmetric', 'default')
            call test_setting('spline', 'default')
            call test_setting('spline eta', 'spline')
            call test_setting('spline mu', 'spline')
            call test_setting('spline points', 'spline')
            call test_setting('spline slope', 'spline')
        end if
        call reference_destroy(reference)
        deallocate (c_kappa, c_normals)
    end subroutine

    subroutine prepare()
        real(c_double) :: numbers(10)
        integer :: i, j, k, m

        do concurrent(i=lo(1):hi(1), j=lo(2):hi(2), k=lo(3):hi(3))
            phi(i, j, k) = real(two_balls(i, j, k), wp)
        end do
        nodes = interface_nodes(dim)
        reference = in_c('default')
        allocate (c_kappa(size(nodes, 2)), c_normals(dim, size(nodes, 2)))
        do m = 1, size(nodes, 2)
            numbers = query_in_c(reference, nodes(:, m), 0)
            c_kappa(m) = numbers(1)
            call reference_normal(reference, dim, nodes(:, m) - lo(:dim), c_normals(:, m))
        end do
    end subroutine

    type(c_ptr) function in_c(setting)
        character(*), intent(in) :: setting
        in_c = reference_create(c_loc(phi), logical(wp == c_float, c_bool), dim, shape(phi), h, &
                                setting//c_null_char)
    end function

    ! The field of an assumed-shape array, or of its first plane. Its bounds go unsaid.
    type(kg_field) function field_of(a) result(field)
        real(wp), target, intent(in) :: a(lo(1):, lo(2):, lo(3):)
        real(wp), pointer :: plane(:, :)
        plane(lo(1):, lo(2):) => a(:, :, lo(3))
        if (dim == 2) call require(kg_field_create(field, plane, h(1), h(2)))
        if (dim == 3) call require(kg_field_create(field, a, h(1), h(2), h(3)))
    end function

    ! The values arrive after the field is given each array, so a copy would not have them.
    subroutine test_layouts()
        integer, parameter :: n(3) = hi - lo + 1
        type cell
            real(wp) :: pressure, phi, density
        end type
        real(wp), target, save :: u(3, n(1), 2 * n(2), n(3))
        type(cell), target :: cells(n(1), n(2), n(3))
        real(wp), pointer :: component(:, :, :), plane(:, :)
        type(kg_field) :: field

        u = unset
        if (dim == 2) then
            call require(kg_field_create(field, u(2, n(1):1:-1, ::2, 1), h(1), h(2), lo(:2)))
        else
            call require(kg_field_create(field, u(2, n(1):1:-1, ::2, :), h(1), h(2), h(3), lo))
        end if
        u(2, n(1):1:-1, ::2, :) = phi
        call expect(label//'a reversed, strided section is read in place', &
                    agrees(field, reference, nodes(:, ::5), 0))

        cells = cell(unset, unset, unset)
        component => cells%phi
        plane => cells(:, :, 1)%phi
        if (dim == 2) call require(kg_field_set_data(field, plane))
        if (dim == 3) call require(kg_field_set_data(field, component))
        u = unset
        cells%phi = phi
        call expect(label//'rebinding to a component of a derived type keeps the numbering', &
                    agrees(field, reference, nodes(:, ::5), 0))

        if (dim == 2) call require(kg_curvature_band(field, cells(:, :, 1)%density))
        if (dim == 3) call require(kg_curvature_band(field, cells%density))
        call expect(label//'the band, into another component', &
                    count(cells%density > unset) == size(nodes, 2) .and. &
                    all(same_bits(real(pack(cells%density, cells%density > unset), c_double), &
                                  real(real(c_kappa, wp), c_double))))
        call kg_field_destroy(field)
    end subroutine

    subroutine test_node_calls()
        real(c_double) :: kappa(size(nodes, 2)), normals(dim, size(nodes, 2))
        type(kg_field) :: field
        integer :: m, axis

        field = field_of(phi)
        call expect(label//'results at nodes', agrees(field, reference, nodes, 0))
        do axis = 1, dim
            call expect(label//'crossings along '//'xyz'(axis:axis), &
                        agrees(field, reference, nodes, axis))
        end do

        do m = 1, size(nodes, 2)
            associate (n => nodes(:, m))
                if (dim == 2) call require(kg_normal(field, n(1), n(2), normals(:, m)))
                if (dim == 3) call require(kg_normal(field, n(1), n(2), n(3), normals(:, m)))
            end associate
        end do
        if (dim == 2) kappa = kg_curvature(field, nodes(1, :), nodes(2, :))
        if (dim == 3) kappa = kg_curvature(field, nodes(1, :), nodes(2, :), nodes(3, :))
        call expect(label//'kg_curvature and kg_normal', &
                    all(same_bits(kappa, c_kappa)) .and. all(same_bits(normals, c_normals)))

        kappa = 0
        normals = 0
        call require(kg_curvature_list(field, nodes, kappa))
        call require(kg_normal_list(field, nodes, normals))
        call expect(label//'list calls', &
                    all(same_bits(kappa, c_kappa)) .and. all(same_bits(normals, c_normals)))
        call kg_field_destroy(field)
    end subroutine

    ! Outputs are sections of one array: out(1, ...) for kappa and out(2:, ...) for normals.
    subroutine test_box_calls()
        integer, parameter :: a(3) = lo + [1, 2, 3], b(3) = hi - [3, 1, 2]
        real(wp), dimension(4, lo(1):hi(1), lo(2):hi(2), lo(3):hi(3)) :: out, wanted
        real(wp) :: planes(a(1):b(1), a(2):b(2), a(3):b(3), 3)
        type(kg_field) :: field
        integer :: m, axis, n(3)

        wanted = unset
        n = a ! 2D results go in the box's first plane
        do m = 1, size(nodes, 2)
            n(:dim) = nodes(:, m)
            if (any(n < a .or. n > b)) cycle
            wanted(:1 + dim, n(1), n(2), n(3)) = real([c_kappa(m), c_normals(:, m)], wp)
        end do

        field = field_of(phi)
        call require(kg_field_set_threads(field, 2))
        out = unset
        planes = unset
        associate (box => out(:, a(1):b(1), a(2):b(2), a(3):b(3)))
            if (dim == 2) then
                call require(kg_curvature_box(field, a(:2), b(:2), box(1, :, :, 1)))
                call require(kg_normal_box(field, a(:2), b(:2), box(2:3, :, :, 1)))
                call require(kg_normal_box(field, a(:2), b(:2), planes(:, :, a(3), :2), .true.))
            else
                call require(kg_curvature_box(field, a, b, box(1, :, :, :)))
                call require(kg_normal_box(field, a, b, box(2:, :, :, :)))
                call require(kg_normal_box(field, a, b, planes, component_last=.true.))
            end if
            call expect(label//'box calls write their interface nodes alone', as_wanted())
            do axis = 1, 3
                box(1 + axis, :, :, :) = planes(:, :, :, axis)
            end do
            call expect(label//'normals with the component last', as_wanted())

            do axis = 1, dim
                call require(kg_field_set_ghosts(field, axis, a(axis) - lo(axis), &
                                                 hi(axis) - b(axis)))
            end do
            out(1, :, :, :) = unset
            if (dim == 2) call require(kg_curvature_band(field, out(1, :, :, a(3))))
            if (dim == 3) call require(kg_curvature_band(field, out(1, :, :, :)))
            call expect(label//'the band, into an array with ghosts', as_wanted())
            out(1, :, :, :) = unset
            if (dim == 2) call require(kg_curvature_band(field, box(1, :, :, 1)))
            if (dim == 3) call require(kg_curvature_band(field, box(1, :, :, :)))
            call expect(label//'the band, into an array without', as_wanted())
        end associate
        call kg_field_destroy(field)
    contains
        logical function as_wanted()
            as_wanted = any(wanted > unset) .and. &
                        all(same_bits(real(out, c_double), real(wanted, c_double)))
        end function
    end subroutine

    ! Into arrays with phi's strides, and into every other element of larger ones.
    subroutine test_whole_results()
        type(kg_result), parameter :: blank = kg_result(unset, 0, 0, 0, 0, 0, 0, 0)
        type(kg_result), allocatable :: out(:, :, :, :), list(:, :)
        type(kg_field) :: field
        integer :: step

        field = field_of(phi)
        do step = 1, 2
            allocate (out(step, lo(1):hi(1), lo(2):hi(2), lo(3):hi(3)), source=blank)
            if (dim == 2) call require(kg_curvature_band_e(field, out(1, :, :, lo(3))))
            if (dim == 3) call require(kg_curvature_band_e(field, out(1, :, :, :)))
            call expect(label//'whole results in the band', as_in_c(pack(out, out%kappa > unset)))
            out = blank
            if (dim == 2) call require(kg_curvature_box_e(field, lo(:2), hi(:2), out(1, :, :, 0)))
            if (dim == 3) call require(kg_curvature_box_e(field, lo, hi, out(1, :, :, :)))
            call expect(label//'whole results in a box', as_in_c(pack(out, out%kappa > unset)))
            allocate (list(step, size(nodes, 2)), source=blank)
            call require(kg_curvature_list_e(field, nodes, list(1, :)))
            call expect(label//'whole results in a list', as_in_c(pack(list, list%kappa > unset)))
            deallocate (out, list)
        end do
        call kg_field_destroy(field)
    end subroutine

    logical function as_in_c(results)
        type(kg_result), intent(in) :: results(:)
        integer :: m
        as_in_c = size(results) == size(nodes, 2)
        do m = 1, min(size(results), size(nodes, 2))
            if (.not. all(same_bits(numbers_of(results(m), KG_OK), &
                                    query_in_c(reference, nodes(:, m), 0)))) as_in_c = .false.
        end do
    end function

    ! A setting must act as in C, and must change the results of its base, or it went untested.
    subroutine test_setting(setting, base)
        character(*), intent(in) :: setting, base
        type(kg_field) :: field
        type(c_ptr) :: with, without
        logical :: as_with, as_without

        field = field_of(phi)
        call apply(field, dim, setting)
        with = in_c(setting)
        without = in_c(base)
        as_with = agrees(field, with, nodes(:, ::dim - 1), 0)
        as_without = agrees(field, without, nodes(:, ::dim - 1), 0)
        call expect(label//'setting '//setting, as_with .and. .not. as_without)
        call kg_field_destroy(field)
        call reference_destroy(with)
        call reference_destroy(without)
    end subroutine
