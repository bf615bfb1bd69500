! SPDX-License-Identifier: GPL-3.0-or-later
! A host whose default integers have 8 bytes. Central differences are exact for phi = y + x^2 / 16,
! whose curvature at x = 0 is 1/8. An integer that C cannot hold must not wrap round to one it can.
program wide
    use, intrinsic :: iso_c_binding
    use kinkgeom
    implicit none
    integer, parameter :: wrap = 2**32
    real(c_double), parameter :: one = 1
    real(c_double), target :: phi(-2:2, -2:2)
    real(c_double) :: kappa(5), box(1, 1), band(-2:2, -2:2)
    type(kg_field) :: field
    type(kg_result) :: result
    integer :: i, j

    phi = reshape([((j + i**2 / (16 * one), i=-2, 2), j=-2, 2)], shape(phi))
    call gives('create', kg_field_create(field, phi, one, one), KG_OK)
    call gives('a setting', kg_field_set_method(field, KG_METHOD_CENTRAL), KG_OK)
    call gives('a node', kg_curvature_e(field, 0, 0, result), KG_OK)
    call gives('a list', kg_curvature_list(field, reshape([0, 0, 0, 1], [2, 2]), kappa(:2)), KG_OK)
    call gives('a box', kg_curvature_box(field, [0, 0], [0, 0], box), KG_OK)
    call gives('the band', kg_curvature_band(field, band), KG_OK)
    kappa(3:) = [kg_curvature(field, 0, 0), box(1, 1), band(0, 0)]
    if (any(abs([kappa, result%kappa] - one / 8) > 1e-14_c_double)) error stop 'wrong curvature'
    if (kg_scheme_name(result%scheme) /= 'central') error stop 'wrong scheme'
    if (iand(result%flags, KG_FLAG_LIMITED) /= 0) error stop 'wrong flags'

    call gives('a wide index', kg_curvature_e(field, wrap, 0, result), KG_ERROR_INDEX)
    call gives('a wide list', kg_curvature_list(field, reshape([0, -wrap], [2, 1]), kappa(:1)), &
               KG_ERROR_INDEX)
    call gives('a wide box', kg_curvature_box(field, [wrap, 0], [wrap, 0], box), KG_ERROR_INDEX)
    call gives('a box of distances', kg_redistance(field, one, box, [0, 1], [0, 1]), KG_OK)
    if (abs(box(1, 1) - 1) > 0.01) error stop 'wrong distance'
    call gives('a wide box of them', kg_redistance(field, one, box, [wrap, 0], [wrap, 0]), &
               KG_ERROR_INDEX)
    call gives('a wide setting', kg_field_set_reach(field, wrap + 3), KG_ERROR_SETTING)
    call gives('a wide axis', kg_field_set_ghosts(field, wrap + 1, 1, 1), KG_ERROR_AXIS)
    call gives('a wide origin', kg_field_set_origin(field, [-wrap, 0]), KG_ERROR_OVERFLOW)
    call kg_field_destroy(field)

contains

    subroutine gives(what, status, wanted)
        character(*), intent(in) :: what
        integer, intent(in) :: status, wanted
        if (status == wanted) return
        print '(3a)', what, ': ', kg_strerror(status)
        error stop
    end subroutine

end program
