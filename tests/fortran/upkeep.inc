! SPDX-License-Identifier: GPL-3.0-or-later
! Closest points and upkeep, against a ball's exact answers: the body of a module that defines wp.

    integer, parameter :: a(3) = [-12, -9, -8], b(3) = [11, 10, 8] ! the arrays' bounds
    real(c_double), parameter :: radius = 1.05_c_double, width = 0.3_c_double, dt = 0.1_c_double
    real(c_double), parameter :: speed(3) = [1.0_c_double, -0.5_c_double, 0.25_c_double]
    real(wp), parameter :: unset = -777
    character(*), parameter :: calls(4) = [character(19) :: 'kg_redistance', 'kg_transport', &
                                           'kg_extend', 'kg_extend_curvature']

    ! The last index counts the velocity's components, then the values to extend; or the calls.
    real(wp), dimension(a(1):b(1), a(2):b(2), a(3):b(3), 4), target :: inputs, exact
    real(wp), dimension(a(1):b(1), a(2):b(2), a(3):b(3)), target :: phi, out
    type(kg_field) :: field
    integer :: dim

contains

    subroutine test_upkeep(dimensions)
        integer, intent(in) :: dimensions
        character(:), allocatable :: label
        real(wp), pointer :: plane(:, :)
        integer :: job

        dim = dimensions
        label = merge('real32', 'real64', wp == c_float)//merge(' 2D: ', ' 3D: ', dim == 2)
        call prepare()
        plane(a(1):, a(2):) => phi(:, :, a(3))
        if (dim == 2) call require(kg_field_create(field, plane, h(1), h(2)))
        if (dim == 3) call require(kg_field_create(field, phi, h(1), h(2), h(3)))
        call expect(label//'kg_closest_point', finds_closest())
        do job = 1, size(calls)
            call test_call(job, label//trim(calls(job)))
        end do
        call kg_field_destroy(field)
    end subroutine

    ! phi is no distance. In 2D every plane is the same.
    subroutine prepare()
        real(c_double) :: x(3), r
        integer :: i, j, k

        do k = a(3), b(3)
            do j = a(2), b(2)
                do i = a(1), b(1)
                    x = [i, j, k] * h - 0.01_c_double
                    r = norm2(x(:dim))
                    phi(i, j, k) = real(r**2 - radius**2, wp)
                    inputs(i, j, k, :) = real([speed, x(2)], wp)
                    exact(i, j, k, :) = real([cut(r), cut(norm2(x(:dim) - dt * speed(:dim))), &
                                              radius * x(2) / r, (dim - 1) / radius], wp)
                    if (abs(r - radius) > width) exact(i, j, k, 3:) = unset
                end do
            end do
        end do
    contains
        real(c_double) function cut(r)
            real(c_double), intent(in) :: r
            cut = max(-width, min(r - radius, width))
        end function
    end subroutine

    logical function finds_closest()
        real(c_double), parameter :: x(3) = [-0.7_c_double, 0.9_c_double, 0.3_c_double]
        type(kg_closest) :: found

        call require(kg_closest_point(field, x(:dim) + 0.01_c_double, found))
        associate (n => x(:dim) / norm2(x(:dim)))
            finds_closest = all(abs([found%point(:dim) - 0.01_c_double - radius * n, &
                                     found%geometry%normal(:dim) - n, &
                                     found%distance - (norm2(x(:dim)) - radius), &
                                     found%geometry%kappa - (dim - 1) / radius]) < 0.01)
        end associate
    end function

    ! The call with phi's layout must be right, and every other layout must give the same.
    subroutine test_call(job, label)
        integer, intent(in) :: job
        character(*), intent(in) :: label
        integer, parameter :: first(3) = a + [2, 3, 0], last(3) = b - [9, 1, 5]
        real(wp), allocatable :: turned(:, :, :, :), wanted(:, :, :)
        logical :: sure(a(1):b(1), a(2):b(2), a(3):b(3))

        if (dim == 2) exact(:, :, a(3) + 1:, job) = unset
        sure = abs(abs(sqrt(phi + radius**2) - radius) - width) > 1e-3 ! of being within the width
        out = unset
        call run(job, inputs, out)
        call expect(label, all(abs(out - exact(:, :, :, job)) < 0.01 .or. .not. sure))
        allocate (wanted(a(1):b(1), a(2):b(2), a(3):b(3)), source=out)

        turned = inputs(b(1):a(1):-1, :, :, :)
        out = unset
        call run(job, turned(size(turned, 1):1:-1, :, :, :), out(:, b(2):a(2):-1, :))
        call expect(label//', with other strides', same(out(:, b(2):a(2):-1, :), wanted))

        out = unset
        out(first(1):last(1), first(2):last(2), first(3):last(3)) = &
            wanted(first(1):last(1), first(2):last(2), first(3):last(3))
        wanted = out
        out = unset
        call run(job, inputs, out(first(1):last(1), first(2):last(2), first(3):last(3)), &
                 first(:dim), last(:dim))
        call expect(label//', in a box', same(out, wanted))

        call set_ghosts(first - a, b - last)
        out = unset
        call run(job, inputs, out(first(1):last(1), first(2):last(2), first(3):last(3)))
        call expect(label//', into the interior alone', all(abs(out - wanted) < 0.01))
        call set_ghosts([0, 0, 0], [0, 0, 0])
    end subroutine

    logical function same(x, y)
        real(wp), intent(in) :: x(:, :, :), y(:, :, :)
        same = any(x > unset) .and. all(same_bits(real(x, c_double), real(y, c_double)))
    end function

    subroutine set_ghosts(low, high)
        integer, intent(in) :: low(3), high(3)
        integer :: axis
        do axis = 1, dim
            call require(kg_field_set_ghosts(field, axis, low(axis), high(axis)))
        end do
    end subroutine

    ! In 2D, on the arrays' first planes.
    subroutine run(job, q, out, first, last)
        integer, intent(in) :: job
        real(wp), intent(in) :: q(:, :, :, :)
        real(wp), intent(inout) :: out(:, :, :)
        integer, intent(in), optional :: first(:), last(:)

        select case (10 * dim + job)
        case (21)
            call require(kg_redistance(field, width, out(:, :, 1), first, last))
        case (31)
            call require(kg_redistance(field, width, out, first, last))
        case (22)
            call require(kg_transport(field, q(:, :, 1, 1), q(:, :, 1, 2), dt, width, &
                                      out(:, :, 1), first, last))
        case (32)
            call require(kg_transport(field, q(:, :, :, 1), q(:, :, :, 2), q(:, :, :, 3), dt, &
                                      width, out, first, last))
        case (23)
            call require(kg_extend(field, q(:, :, 1, 4), width, out(:, :, 1), first, last))
        case (33)
            call require(kg_extend(field, q(:, :, :, 4), width, out, first, last))
        case (24)
            call require(kg_extend_curvature(field, width, out(:, :, 1), first, last))
        case (34)
            call require(kg_extend_curvature(field, width, out, first, last))
        end select
    end subroutine
