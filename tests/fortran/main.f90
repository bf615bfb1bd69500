! SPDX-License-Identifier: GPL-3.0-or-later
! Tests of the Fortran module: the same bits as C in both precisions, and its own refusals.
module single_precision
    use support
    implicit none
    private
    public :: test_arrays
    integer, parameter :: wp = c_float
    include 'arrays.inc'
end module

module double_precision
    use support
    implicit none
    private
    public :: test_arrays
    integer, parameter :: wp = c_double
    include 'arrays.inc'
end module

module single_upkeep
    use support
    implicit none
    private
    public :: test_upkeep
    integer, parameter :: wp = c_float
    include 'upkeep.inc'
end module

module double_upkeep
    use support
    implicit none
    private
    public :: test_upkeep
    integer, parameter :: wp = c_double
    include 'upkeep.inc'
end module

program main
    use support
    use single_precision, only: test_single => test_arrays
    use double_precision, only: test_double => test_arrays
    use single_upkeep, only: upkeep_single => test_upkeep
    use double_upkeep, only: upkeep_double => test_upkeep
    implicit none
    integer :: dim

    do dim = 2, 3
        call test_single(dim)
        call test_double(dim)
        call upkeep_single(dim)
        call upkeep_double(dim)
    end do
    call test_changing_values()
    call test_refusals()
    call test_words()
    if (failures > 0) error stop

contains

    ! Central differences are exact for phi = y + c x^2, whose curvature at x = 0 is 2c.
    subroutine test_changing_values()
        real(c_double), target :: phi(-2:2, -2:2)
        real(c_float), target :: narrow(5, 5)
        real(c_double) :: kappa(3)
        type(kg_field) :: field
        integer :: c, i, j

        call require(kg_field_create(field, phi, 1.0_c_double, 1.0_c_double))
        call require(kg_field_set_method(field, KG_METHOD_CENTRAL))
        do c = 1, 2
            phi = reshape([((j + c * i**2 / 16.0_c_double, i=-2, 2), j=-2, 2)], shape(phi))
            kappa(c) = kg_curvature(field, 0, 0)
        end do
        narrow = real(-phi, c_float)
        call require(kg_field_set_data(field, narrow))
        kappa(3) = kg_curvature(field, 0, 0)
        call expect('queries see the values and the precision of the moment', &
                    all(abs(kappa - [1, 2, -2] / 8.0_c_double) < 1e-14_c_double))
        call kg_field_destroy(field)

        call require(kg_field_create(field, phi(-1:1, -1:1), 1.0_c_double, 1.0_c_double))
        call require(kg_field_set_method(field, KG_METHOD_CENTRAL))
        kappa(1) = kg_curvature(field, 2, 2)
        call require(kg_field_set_origin(field, [10, 20]))
        kappa(2) = kg_curvature(field, 11, 21)
        call expect('sections count from 1, until they are given an origin', &
                    all(abs(kappa(:2) - 0.25) < 1e-14_c_double))
        call kg_field_destroy(field)
    end subroutine

    subroutine test_refusals()
        real(c_double), target :: phi(6, 5), out(6, 6), cube(3, 6, 5)
        real(c_double), pointer :: nothing(:, :)
        type(kg_field) :: field, never
        type(kg_result) :: result, results(6, 6)
        type(kg_closest) :: closest
        integer :: i, nodes(2, 4)

        phi = reshape([(i - 14.5_c_double, i=1, size(phi))], shape(phi))
        out = 7
        cube = 7
        nodes = 2
        nullify (nothing)
        call refuses('a null pointer', kg_field_create(field, nothing, h(1), h(2)), KG_ERROR_NULL)
        call refuses('an empty array', kg_field_create(field, phi(2:1, :), h(1), h(2)), &
                     KG_ERROR_TOO_SMALL)
        call refuses('a negative spacing', kg_field_create(field, phi, h(1), -h(2)), &
                     KG_ERROR_SPACING)
        call refuses('three bounds in 2D', kg_field_create(field, phi, h(1), h(2), lo), &
                     KG_ERROR_SHAPE)
        call refuses('a field never made', kg_curvature_band(never, out), KG_ERROR_NULL)

        call require(kg_field_create(field, phi, h(1), h(2)))
        call refuses('index 0', kg_curvature_e(field, 0, 1, result), KG_ERROR_INDEX)
        call refuses('axis 0', kg_field_set_ghosts(field, 0, 1, 1), KG_ERROR_AXIS)
        call refuses('axis 3 in 2D', kg_crossing(field, 2, 2, 3, result), KG_ERROR_AXIS)
        call refuses('no threads', kg_field_set_threads(field, 0), KG_ERROR_SETTING)
        call refuses('a 3D call', kg_curvature_e(field, 2, 2, 1, result), KG_ERROR_DIMENSION)
        call refuses('rebinding to nothing', kg_field_set_data(field, nothing), KG_ERROR_NULL)
        call refuses('rebinding to another shape', kg_field_set_data(field, out), KG_ERROR_SHAPE)
        call refuses('a short normal', kg_normal(field, 2, 2, out(:1, 1)), KG_ERROR_SHAPE)
        call refuses('a band of another shape', kg_curvature_band(field, out), KG_ERROR_SHAPE)
        call refuses('a band of another rank', kg_curvature_band(field, cube), KG_ERROR_SHAPE)
        call refuses('a box of another shape', kg_curvature_box(field, [1, 1], [6, 5], out), &
                     KG_ERROR_SHAPE)
        call refuses('a box with one index', kg_curvature_box(field, [1], [6], out), KG_ERROR_SHAPE)
        call refuses('a box beyond the array', kg_curvature_box(field, [1, 1], [6, 6], out), &
                     KG_ERROR_INDEX)
        call refuses('three components in 2D', kg_normal_box(field, [1, 1], [6, 5], cube), &
                     KG_ERROR_SHAPE)
        call refuses('a short list', kg_curvature_list(field, nodes, out(:3, 1)), KG_ERROR_SHAPE)
        call refuses('a wide list', kg_normal_list(field, nodes, out(:3, :4)), KG_ERROR_SHAPE)
        call refuses('a short list of results', kg_curvature_list_e(field, nodes, results(:3, 1)), &
                     KG_ERROR_SHAPE)
        call refuses('results of another shape', kg_curvature_band_e(field, results), &
                     KG_ERROR_SHAPE)
        call refuses('a short position', kg_closest_point(field, h(:1), closest), KG_ERROR_SHAPE)
        call refuses('too few coordinates', kg_field_set_coordinates(field, 1, phi(1, :)), &
                     KG_ERROR_SHAPE)
        call refuses('coordinates of axis 3', kg_field_set_coordinates(field, 3, h), KG_ERROR_AXIS)
        call refuses('falling coordinates', kg_field_set_coordinates(field, 2, -phi(1, :)), &
                     KG_ERROR_COORDINATES)
        call refuses('too many angles', kg_field_set_contact_angles(field, 1, 0, phi(:, 1)), &
                     KG_ERROR_SHAPE)
        call refuses('a plane of angles in 2D', kg_field_set_contact_angles(field, 1, 0, phi), &
                     KG_ERROR_SHAPE)
        call refuses('an open wall', kg_field_set_contact_angle(field, 1, 0, 1.0_c_double), &
                     KG_ERROR_NO_WALL)
        call refuses('a distance of another shape', kg_redistance(field, h(1), out), KG_ERROR_SHAPE)
        call refuses('one corner', kg_redistance(field, h(1), out(:, :5), [1, 1]), KG_ERROR_SHAPE)
        call refuses('a negative width', kg_redistance(field, -h(1), out(:, :5)), KG_ERROR_WIDTH)
        call refuses('redistancing in place', kg_redistance(field, h(1), phi), KG_ERROR_OVERLAP)
        call refuses('too few values', kg_extend(field, cube(1, :5, :), h(1), out(:, :5)), &
                     KG_ERROR_SHAPE)
        call refuses('a long step', kg_transport(field, phi, phi, 1.0_c_double, h(1), out(:, :5)), &
                     KG_ERROR_STEP)
        call expect('accepts an empty box', &
                    kg_curvature_box(field, [3, 1], [2, 5], out(3:2, :5)) == KG_OK)
        call expect('accepts an empty list', &
                    kg_curvature_list(field, nodes(:, :0), out(:0, 1)) == KG_OK)
        call expect('refusals write nothing', all(same_bits([out, cube], 7.0_c_double)))

        call kg_field_destroy(field)
        call kg_field_destroy(field)
        call refuses('a destroyed field', kg_curvature_e(field, 2, 2, result), KG_ERROR_NULL)
    end subroutine

    subroutine refuses(what, status, cause)
        character(*), intent(in) :: what
        integer, intent(in) :: status, cause
        call expect('refuses '//what, status == cause)
    end subroutine

    subroutine test_words()
        type(kg_result) :: result
        type(kg_closest) :: closest
        character(32) :: version

        call get_command_argument(1, version)
        call expect('kg_version is that of the header', kg_version() == version)
        call expect('kg_result has the size that it has in C', &
                    c_sizeof(result) == reference_result_size())
        call expect('kg_closest has the size that it has in C', &
                    c_sizeof(closest) == reference_closest_size())
        call expect("has C's messages", index(kg_strerror(KG_ERROR_SPACING), 'spacing') > 0)
        call expect('has a message of its own', index(kg_strerror(KG_ERROR_SHAPE), 'shape') > 0)
        call expect('names schemes', kg_scheme_name(KG_SCHEME_SPLINE)//'.' == 'spline.')
        call expect('has no name for no scheme', len(kg_scheme_name(-1)) == 0)
    end subroutine

end program
