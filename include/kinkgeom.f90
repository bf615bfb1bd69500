! SPDX-License-Identifier: GPL-3.0-or-later
! The Fortran 2008 interface of libkinkgeom. Compile this file with your own code.
!
! kinkgeom.h and kinkgeom/paper.h document each call. What differs here:
! - Arrays, real32 or real64, bring their own sizes, strides and bounds, and are never copied.
! - One generic name serves 2D and 3D, and both precisions.
! - Axes count from 1.
module kinkgeom
    use, intrinsic :: iso_c_binding
    implicit none
    private

    public :: kg_field_create, kg_field_destroy, kg_field_set_data, kg_field_set_method
    public :: kg_field_set_origin, kg_field_set_ghosts, kg_field_set_boundary, kg_field_set_reach
    public :: kg_field_set_inside, kg_field_set_axisymmetric, kg_field_set_threads
    public :: kg_paper_set_eta, kg_paper_set_mu, kg_paper_set_points, kg_paper_set_slope
    public :: kg_curvature, kg_curvature_e, kg_normal, kg_crossing
    public :: kg_curvature_band, kg_curvature_box, kg_normal_box, kg_curvature_list, kg_normal_list
    public :: kg_strerror, kg_scheme_name, kg_version

    ! kg_status
    integer(c_int), parameter, public :: KG_OK = 0
    integer(c_int), parameter, public :: KG_ERROR_NULL = 1
    integer(c_int), parameter, public :: KG_ERROR_TOO_SMALL = 2
    integer(c_int), parameter, public :: KG_ERROR_OVERFLOW = 3
    integer(c_int), parameter, public :: KG_ERROR_SPACING = 4
    integer(c_int), parameter, public :: KG_ERROR_INDEX = 5
    integer(c_int), parameter, public :: KG_ERROR_NOT_FINITE = 6
    integer(c_int), parameter, public :: KG_ERROR_NO_MEMORY = 7
    integer(c_int), parameter, public :: KG_ERROR_SETTING = 8
    integer(c_int), parameter, public :: KG_ERROR_AXIS = 9
    integer(c_int), parameter, public :: KG_ERROR_STRIDE = 10
    integer(c_int), parameter, public :: KG_ERROR_PERIODIC = 11
    integer(c_int), parameter, public :: KG_ERROR_DIMENSION = 12
    integer(c_int), parameter, public :: KG_ERROR_SPLINE_3D = 13
    integer(c_int), parameter, public :: KG_ERROR_NO_CROSSING = 14
    integer(c_int), parameter, public :: KG_ERROR_NO_INTERFACE = 15
    integer(c_int), parameter, public :: KG_ERROR_SHAPE = -1 ! Fortran only

    ! kg_method
    integer(c_int), parameter, public :: KG_METHOD_AUTO = 0
    integer(c_int), parameter, public :: KG_METHOD_SPLINE = 1
    integer(c_int), parameter, public :: KG_METHOD_CENTRAL = 2

    ! kg_boundary
    integer(c_int), parameter, public :: KG_BOUNDARY_OPEN = 0
    integer(c_int), parameter, public :: KG_BOUNDARY_PERIODIC = 1
    integer(c_int), parameter, public :: KG_BOUNDARY_MIRROR_NODE = 2
    integer(c_int), parameter, public :: KG_BOUNDARY_MIRROR_FACE = 3

    ! kg_inside
    integer(c_int), parameter, public :: KG_INSIDE_NEGATIVE = 0
    integer(c_int), parameter, public :: KG_INSIDE_POSITIVE = 1

    ! kg_scheme
    integer(c_int), parameter, public :: KG_SCHEME_CENTRAL = 0
    integer(c_int), parameter, public :: KG_SCHEME_SPLINE = 1
    integer(c_int), parameter, public :: KG_SCHEME_STENCIL = 2
    integer(c_int), parameter, public :: KG_SCHEME_FIT = 3
    integer(c_int), parameter, public :: KG_SCHEME_CONTOUR = 4

    ! kg_flag
    integer(c_int), parameter, public :: KG_FLAG_UNDER_RESOLVED = 1
    integer(c_int), parameter, public :: KG_FLAG_LIMITED = 2
    integer(c_int), parameter, public :: KG_FLAG_MISSING_DATA = 4
    integer(c_int), parameter, public :: KG_FLAG_DEGENERATE = 8

    ! Where an array's elements lie, as C wants to know it.
    type :: array_view
        type(c_ptr) :: first = c_null_ptr
        logical :: single = .false.
        integer :: rank = 0
        integer(c_int) :: lower(4) = 1, extent(4) = 1
        integer(c_intptr_t) :: stride(4) = 1
    end type

    ! A view of the host's array, with its settings. Assignment does not make a second field.
    type, public :: kg_field
        private
        type(c_ptr) :: handle = c_null_ptr
        type(array_view) :: phi
        integer(c_int) :: ghosts(2, 3) = 0
    end type

    type, bind(c), public :: kg_result
        real(c_double) :: kappa, normal(3), principal(2), fraction
        integer(c_int) :: scheme, flags
        real(c_double) :: reserved(4)
    end type

    ! ---- Generic names ----

    ! status = kg_field_create(field, phi, dx, dy[, dz][, lower])
    ! phi needs the TARGET or POINTER attribute, and must outlive the queries. Nodes are numbered
    ! from lbound(phi), which is 1 for a section, or from lower if that is given.
    interface kg_field_create
        module procedure create_2d, create_2d_float, create_3d, create_3d_float
    end interface

    ! status = kg_field_set_data(field, phi)
    ! The same shape as before, with any strides and either precision. The numbering stays.
    interface kg_field_set_data
        module procedure set_data_2d, set_data_2d_float, set_data_3d, set_data_3d_float
    end interface

    ! kappa = kg_curvature(field, i, j[, k])
    interface kg_curvature
        module procedure curvature_2d, curvature_3d
    end interface

    ! status = kg_curvature_e(field, i, j[, k], result)
    interface kg_curvature_e
        module procedure curvature_e_2d, curvature_e_3d
    end interface

    ! status = kg_normal(field, i, j[, k], normal)
    interface kg_normal
        module procedure normal_2d, normal_3d
    end interface

    ! status = kg_crossing(field, i, j[, k], axis, result)
    interface kg_crossing
        module procedure crossing_2d, crossing_3d
    end interface

    ! status = kg_curvature_band(field, kappa)
    ! kappa has phi's shape or the interior's, with any strides.
    interface kg_curvature_band
        module procedure curvature_band_2d, curvature_band_2d_float
        module procedure curvature_band_3d, curvature_band_3d_float
    end interface

    ! status = kg_curvature_box(field, first, last, kappa)
    ! kappa has the box's shape: pass a section of a larger array.
    interface kg_curvature_box
        module procedure curvature_box_2d, curvature_box_2d_float
        module procedure curvature_box_3d, curvature_box_3d_float
    end interface

    ! status = kg_normal_box(field, first, last, normals[, component_last])
    ! normals(component, i, j[, k]), or with component_last normals(i, j[, k], component).
    interface kg_normal_box
        module procedure normal_box_2d, normal_box_2d_float, normal_box_3d, normal_box_3d_float
    end interface

    interface view
        module procedure view_2d, view_2d_float, view_3d, view_3d_float, view_4d, view_4d_float
    end interface

    ! ---- The C library ----

    interface
        integer(c_int) function c_field_create_2d(field, phi, nx, ny, dx, dy) &
            bind(c, name='kg_field_create_2d')
            import
            type(c_ptr), intent(inout) :: field
            type(c_ptr), value :: phi
            integer(c_int), value :: nx, ny
            real(c_double), value :: dx, dy
        end function
        integer(c_int) function c_field_create_3d(field, phi, nx, ny, nz, dx, dy, dz) &
            bind(c, name='kg_field_create_3d')
            import
            type(c_ptr), intent(inout) :: field
            type(c_ptr), value :: phi
            integer(c_int), value :: nx, ny, nz
            real(c_double), value :: dx, dy, dz
        end function
        subroutine c_field_destroy(field) bind(c, name='kg_field_destroy')
            import
            type(c_ptr), value :: field
        end subroutine
        integer(c_int) function c_field_set_data(field, phi) bind(c, name='kg_field_set_data')
            import
            type(c_ptr), value :: field, phi
        end function
        integer(c_int) function c_field_set_data_float(field, phi) &
            bind(c, name='kg_field_set_data_float')
            import
            type(c_ptr), value :: field, phi
        end function
        integer(c_int) function c_field_set_strides(field, strides) &
            bind(c, name='kg_field_set_strides')
            import
            type(c_ptr), value :: field
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        integer(c_int) function c_field_set_origin(field, origin) &
            bind(c, name='kg_field_set_origin')
            import
            type(c_ptr), value :: field
            integer(c_int), intent(in) :: origin(*)
        end function
        integer(c_int) function c_field_set_ghosts(field, axis, low, high) &
            bind(c, name='kg_field_set_ghosts')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: axis, low, high
        end function
        integer(c_int) function c_field_set_boundary(field, axis, low, high) &
            bind(c, name='kg_field_set_boundary')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: axis, low, high
        end function
        integer(c_int) function c_field_set_method(field, method) &
            bind(c, name='kg_field_set_method')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: method
        end function
        integer(c_int) function c_field_set_reach(field, reach) bind(c, name='kg_field_set_reach')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: reach
        end function
        integer(c_int) function c_field_set_inside(field, inside) &
            bind(c, name='kg_field_set_inside')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: inside
        end function
        integer(c_int) function c_field_set_threads(field, threads) &
            bind(c, name='kg_field_set_threads')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: threads
        end function
        integer(c_int) function c_paper_set_eta(field, eta) bind(c, name='kg_paper_set_eta')
            import
            type(c_ptr), value :: field
            real(c_double), value :: eta
        end function
        integer(c_int) function c_paper_set_mu(field, mu) bind(c, name='kg_paper_set_mu')
            import
            type(c_ptr), value :: field
            real(c_double), value :: mu
        end function
        integer(c_int) function c_paper_set_points(field, n) bind(c, name='kg_paper_set_points')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: n
        end function
        integer(c_int) function c_paper_set_slope(field, slope) bind(c, name='kg_paper_set_slope')
            import
            type(c_ptr), value :: field
            real(c_double), value :: slope
        end function
        integer(c_int) function c_field_set_axisymmetric(field, radial_axis, r0) &
            bind(c, name='kg_field_set_axisymmetric')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: radial_axis
            real(c_double), value :: r0
        end function
        pure real(c_double) function c_curvature(field, i, j) bind(c, name='kg_curvature')
            import
            type(c_ptr), value, intent(in) :: field
            integer(c_int), value, intent(in) :: i, j
        end function
        integer(c_int) function c_curvature_e(field, i, j, result) bind(c, name='kg_curvature_e')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j
            type(kg_result), intent(inout) :: result
        end function
        integer(c_int) function c_normal(field, i, j, normal) bind(c, name='kg_normal')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j
            real(c_double), intent(inout) :: normal(2)
        end function
        integer(c_int) function c_crossing(field, i, j, axis, result) bind(c, name='kg_crossing')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j, axis
            type(kg_result), intent(inout) :: result
        end function
        pure real(c_double) function c_curvature_3d(field, i, j, k) bind(c, name='kg_curvature_3d')
            import
            type(c_ptr), value, intent(in) :: field
            integer(c_int), value, intent(in) :: i, j, k
        end function
        integer(c_int) function c_curvature_3d_e(field, i, j, k, result) &
            bind(c, name='kg_curvature_3d_e')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j, k
            type(kg_result), intent(inout) :: result
        end function
        integer(c_int) function c_normal_3d(field, i, j, k, normal) bind(c, name='kg_normal_3d')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j, k
            real(c_double), intent(inout) :: normal(3)
        end function
        integer(c_int) function c_crossing_3d(field, i, j, k, axis, result) &
            bind(c, name='kg_crossing_3d')
            import
            type(c_ptr), value :: field
            integer(c_int), value :: i, j, k, axis
            type(kg_result), intent(inout) :: result
        end function
        integer(c_int) function c_curvature_box(field, first, last, output, strides) &
            bind(c, name='kg_curvature_box')
            import
            type(c_ptr), value :: field, output
            integer(c_int), intent(in) :: first(*), last(*)
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        integer(c_int) function c_curvature_box_float(field, first, last, output, strides) &
            bind(c, name='kg_curvature_box_float')
            import
            type(c_ptr), value :: field, output
            integer(c_int), intent(in) :: first(*), last(*)
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        integer(c_int) function c_curvature_list(field, count, nodes, output) &
            bind(c, name='kg_curvature_list')
            import
            type(c_ptr), value :: field
            integer(c_size_t), value :: count
            integer(c_int), intent(in) :: nodes(*)
            real(c_double), intent(inout) :: output(*)
        end function
        integer(c_int) function c_normal_box(field, first, last, output, strides) &
            bind(c, name='kg_normal_box')
            import
            type(c_ptr), value :: field, output
            integer(c_int), intent(in) :: first(*), last(*)
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        integer(c_int) function c_normal_box_float(field, first, last, output, strides) &
            bind(c, name='kg_normal_box_float')
            import
            type(c_ptr), value :: field, output
            integer(c_int), intent(in) :: first(*), last(*)
            integer(c_intptr_t), intent(in) :: strides(*)
        end function
        integer(c_int) function c_normal_list(field, count, nodes, output) &
            bind(c, name='kg_normal_list')
            import
            type(c_ptr), value :: field
            integer(c_size_t), value :: count
            integer(c_int), intent(in) :: nodes(*)
            real(c_double), intent(inout) :: output(*)
        end function
        type(c_ptr) function c_strerror(status) bind(c, name='kg_strerror')
            import
            integer(c_int), value :: status
        end function
        type(c_ptr) function c_scheme_name(scheme) bind(c, name='kg_scheme_name')
            import
            integer(c_int), value :: scheme
        end function
        type(c_ptr) function c_version() bind(c, name='kg_version')
            import
        end function
        integer(c_size_t) function c_strlen(string) bind(c, name='strlen')
            import
            type(c_ptr), value :: string
        end function
    end interface

contains

    ! ---- Fields ----

    integer(c_int) function create(field, phi, spacing, lower) result(status)
        type(kg_field), intent(inout) :: field
        type(array_view), intent(in) :: phi
        real(c_double), intent(in) :: spacing(:)
        integer(c_int), intent(in), optional :: lower(:)
        type(kg_field) :: made

        made%phi = phi
        associate (n => phi%extent, h => spacing)
            if (any(n == 0)) then
                status = KG_ERROR_TOO_SMALL
            else if (phi%rank == 3) then
                status = c_field_create_3d(made%handle, phi%first, n(1), n(2), n(3), &
                                           h(1), h(2), h(3))
            else
                status = c_field_create_2d(made%handle, phi%first, n(1), n(2), h(1), h(2))
            end if
        end associate
        if (status == KG_OK) status = set_data(made, phi) ! the true precision and strides
        if (status == KG_OK) then
            if (present(lower)) then
                status = kg_field_set_origin(made, lower)
            else
                status = kg_field_set_origin(made, phi%lower(:phi%rank))
            end if
        end if
        if (status == KG_OK) then
            field = made
        else
            call kg_field_destroy(made)
        end if
    end function

    ! Frees the view, not the array. It does no harm to a field never made, or already freed.
    subroutine kg_field_destroy(field)
        type(kg_field), intent(inout) :: field
        call c_field_destroy(field%handle)
        field = kg_field()
    end subroutine

    ! The status of a call on this field, whose arguments have the right shapes or not.
    pure integer(c_int) function admit(field, shapes_agree) result(status)
        type(kg_field), intent(in) :: field
        logical, intent(in) :: shapes_agree
        status = merge(KG_OK, KG_ERROR_SHAPE, shapes_agree)
        if (.not. c_associated(field%handle)) status = KG_ERROR_NULL
    end function

    ! ---- Settings ----

    integer(c_int) function set_data(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        type(array_view), intent(in) :: phi

        status = admit(field, all(phi%extent == field%phi%extent))
        if (phi%rank == 0) status = KG_ERROR_NULL
        if (status == KG_OK) status = c_field_set_strides(field%handle, phi%stride)
        if (status /= KG_OK) return
        if (phi%single) then
            status = c_field_set_data_float(field%handle, phi%first)
        else
            status = c_field_set_data(field%handle, phi%first)
        end if
    end function

    ! Numbers the nodes from lower, one value for each axis.
    integer(c_int) function kg_field_set_origin(field, lower) result(status)
        type(kg_field), intent(inout) :: field
        integer(c_int), intent(in) :: lower(:)
        status = admit(field, size(lower) == field%phi%rank)
        if (status == KG_OK) status = c_field_set_origin(field%handle, lower)
        if (status == KG_OK) field%phi%lower(:size(lower)) = lower
    end function

    integer(c_int) function kg_field_set_ghosts(field, axis, low, high) result(status)
        type(kg_field), intent(inout) :: field
        integer(c_int), intent(in) :: axis, low, high
        status = c_field_set_ghosts(field%handle, axis - 1, low, high)
        if (status == KG_OK) field%ghosts(:, axis) = [low, high]
    end function

    integer(c_int) function kg_field_set_boundary(field, axis, low, high) result(status)
        type(kg_field), intent(inout) :: field
        integer(c_int), intent(in) :: axis, low, high
        status = c_field_set_boundary(field%handle, axis - 1, low, high)
    end function

    ! Index m of radial_axis (1 or 2) lies at radius r0 + m * spacing. Axis 0 makes the field plane.
    integer(c_int) function kg_field_set_axisymmetric(field, radial_axis, r0) result(status)
        type(kg_field), intent(inout) :: field
        integer(c_int), intent(in) :: radial_axis
        real(c_double), intent(in) :: r0
        status = c_field_set_axisymmetric(field%handle, radial_axis - 1, r0)
    end function

    integer(c_int) function kg_field_set_method(field, method) result(status)
        type(kg_field), intent(inout) :: field
        integer(c_int), intent(in) :: method
        status = c_field_set_method(field%handle, method)
    end function

    integer(c_int) function kg_field_set_reach(field, reach) result(status)
        type(kg_field), intent(inout) :: field
        integer(c_int), intent(in) :: reach
        status = c_field_set_reach(field%handle, reach)
    end function

    integer(c_int) function kg_field_set_inside(field, inside) result(status)
        type(kg_field), intent(inout) :: field
        integer(c_int), intent(in) :: inside
        status = c_field_set_inside(field%handle, inside)
    end function

    integer(c_int) function kg_field_set_threads(field, threads) result(status)
        type(kg_field), intent(inout) :: field
        integer(c_int), intent(in) :: threads
        status = c_field_set_threads(field%handle, threads)
    end function

    integer(c_int) function kg_paper_set_eta(field, eta) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), intent(in) :: eta
        status = c_paper_set_eta(field%handle, eta)
    end function

    integer(c_int) function kg_paper_set_mu(field, mu) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), intent(in) :: mu
        status = c_paper_set_mu(field%handle, mu)
    end function

    integer(c_int) function kg_paper_set_points(field, n) result(status)
        type(kg_field), intent(inout) :: field
        integer(c_int), intent(in) :: n
        status = c_paper_set_points(field%handle, n)
    end function

    integer(c_int) function kg_paper_set_slope(field, slope) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), intent(in) :: slope
        status = c_paper_set_slope(field%handle, slope)
    end function

    ! ---- One node or crossing ----

    elemental real(c_double) function curvature_2d(field, i, j) result(kappa)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: i, j
        kappa = c_curvature(field%handle, i, j)
    end function

    integer(c_int) function curvature_e_2d(field, i, j, result) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: i, j
        type(kg_result), intent(inout) :: result
        status = c_curvature_e(field%handle, i, j, result)
    end function

    integer(c_int) function normal_2d(field, i, j, normal) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: i, j
        real(c_double), intent(inout) :: normal(:)
        status = admit(field, size(normal) >= 2)
        if (status == KG_OK) status = c_normal(field%handle, i, j, normal)
    end function

    integer(c_int) function crossing_2d(field, i, j, axis, result) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: i, j, axis
        type(kg_result), intent(inout) :: result
        status = c_crossing(field%handle, i, j, axis - 1, result)
    end function

    elemental real(c_double) function curvature_3d(field, i, j, k) result(kappa)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: i, j, k
        kappa = c_curvature_3d(field%handle, i, j, k)
    end function

    integer(c_int) function curvature_e_3d(field, i, j, k, result) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: i, j, k
        type(kg_result), intent(inout) :: result
        status = c_curvature_3d_e(field%handle, i, j, k, result)
    end function

    integer(c_int) function normal_3d(field, i, j, k, normal) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: i, j, k
        real(c_double), intent(inout) :: normal(:)
        status = admit(field, size(normal) >= 3)
        if (status == KG_OK) status = c_normal_3d(field%handle, i, j, k, normal)
    end function

    integer(c_int) function crossing_3d(field, i, j, k, axis, result) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: i, j, k, axis
        type(kg_result), intent(inout) :: result
        status = c_crossing_3d(field%handle, i, j, k, axis - 1, result)
    end function

    ! ---- Many nodes ----

    integer(c_int) function curvature_band(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        type(array_view), intent(in) :: kappa
        type(array_view) :: interior
        integer(c_int) :: first(3), last(3)

        first = field%phi%lower(:3) + field%ghosts(1, :)
        last = field%phi%lower(:3) + (field%phi%extent(:3) - 1 - field%ghosts(2, :))
        interior = kappa
        if (all(kappa%extent == field%phi%extent)) then
            interior%extent(:3) = last - first + 1
            interior%first = moved(kappa, sum(field%ghosts(1, :) * kappa%stride(:3)))
        end if
        status = curvature_box(field, first(:field%phi%rank), last(:field%phi%rank), interior)
    end function

    ! True if the first n axes of output are this box of the field, or the box is empty.
    pure logical function covers(field, first, last, output, n)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        type(array_view), intent(in) :: output
        integer, intent(in) :: n
        covers = all([size(first), size(last), n] == field%phi%rank)
        if (covers) covers = any(last < first) .or. &
                             all(output%extent(:n) == int(last, c_int64_t) - first + 1)
    end function

    integer(c_int) function curvature_box(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        type(array_view), intent(in) :: kappa

        status = admit(field, covers(field, first, last, kappa, kappa%rank))
        if (status /= KG_OK) return
        if (kappa%single) then
            status = c_curvature_box_float(field%handle, first, last, kappa%first, kappa%stride)
        else
            status = c_curvature_box(field%handle, first, last, kappa%first, kappa%stride)
        end if
    end function

    integer(c_int) function normal_box(field, first, last, normals, component_last) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        type(array_view), intent(in) :: normals
        logical, intent(in), optional :: component_last
        type(array_view) :: v ! normals, with the component last as C lists the strides
        integer :: n, turn

        turn = 1
        if (present(component_last)) turn = merge(0, 1, component_last)
        v = normals
        v%extent(:v%rank) = cshift(v%extent(:v%rank), turn)
        v%stride(:v%rank) = cshift(v%stride(:v%rank), turn)
        n = v%rank - 1
        status = admit(field, covers(field, first, last, v, n) .and. v%extent(v%rank) == n)
        if (status /= KG_OK) return
        if (v%single) then
            status = c_normal_box_float(field%handle, first, last, v%first, v%stride)
        else
            status = c_normal_box(field%handle, first, last, v%first, v%stride)
        end if
    end function

    ! kappa(m) belongs to the node whose indices are nodes(:, m).
    integer(c_int) function kg_curvature_list(field, nodes, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: nodes(:, :)
        real(c_double), intent(inout) :: kappa(:)
        status = admit(field, all(shape(nodes) == [field%phi%rank, size(kappa)]))
        if (status /= KG_OK) return
        status = c_curvature_list(field%handle, size(nodes, 2, c_size_t), nodes, kappa)
    end function

    ! normals(:, m) belongs to the node whose indices are nodes(:, m).
    integer(c_int) function kg_normal_list(field, nodes, normals) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: nodes(:, :)
        real(c_double), intent(inout) :: normals(:, :)
        status = admit(field, size(nodes, 1) == field%phi%rank .and. &
                              all(shape(nodes) == shape(normals)))
        if (status /= KG_OK) return
        status = c_normal_list(field%handle, size(nodes, 2, c_size_t), nodes, normals)
    end function

    ! ---- Words ----

    function kg_strerror(status) result(text)
        integer(c_int), intent(in) :: status
        character(:), allocatable :: text
        if (status == KG_ERROR_SHAPE) then
            text = 'an array does not have the shape of the field, box or list that it goes with'
        else
            call copy_string(c_strerror(status), text)
        end if
    end function

    ! Empty for a value that is no scheme.
    function kg_scheme_name(scheme) result(text)
        integer(c_int), intent(in) :: scheme
        character(:), allocatable :: text
        call copy_string(c_scheme_name(scheme), text)
    end function

    function kg_version() result(text)
        character(:), allocatable :: text
        call copy_string(c_version(), text)
    end function

    subroutine copy_string(string, text)
        type(c_ptr), intent(in) :: string
        character(:), allocatable, intent(out) :: text
        character(kind=c_char), pointer :: letters(:)

        text = ''
        if (.not. c_associated(string)) return
        call c_f_pointer(string, letters, [c_strlen(string)])
        text = transfer(letters, repeat(' ', size(letters)))
    end subroutine

    ! ---- Views ----

    pure integer(c_intptr_t) function element_bytes(v)
        type(array_view), intent(in) :: v
        element_bytes = merge(storage_size(0.0_c_float), storage_size(0.0_c_double), v%single) / 8
    end function

    type(c_ptr) function moved(v, elements)
        type(array_view), intent(in) :: v
        integer(c_intptr_t), intent(in) :: elements
        moved = transfer(transfer(v%first, elements) + elements * element_bytes(v), v%first)
    end function

    type(array_view) function bounded(single, lower, extent) result(v)
        logical, intent(in) :: single
        integer, intent(in) :: lower(:), extent(:)
        v%single = single
        v%rank = size(extent)
        v%lower(:v%rank) = int(lower, c_int)
        v%extent(:v%rank) = int(extent, c_int)
    end function

    ! Finds the strides from the addresses of the first element, and of the last along each axis.
    subroutine locate(v, first, ends)
        type(array_view), intent(inout) :: v
        type(c_ptr), intent(in) :: first, ends(:)
        integer(c_intptr_t) :: bytes
        integer :: axis

        v%first = first
        do axis = 1, v%rank
            if (v%extent(axis) == 1) cycle
            bytes = transfer(ends(axis), bytes) - transfer(first, bytes)
            bytes = bytes / (v%extent(axis) - 1)
            ! C refuses a stride of zero, which stands here for one of no whole number of elements.
            v%stride(axis) = 0
            if (mod(bytes, element_bytes(v)) == 0) v%stride(axis) = bytes / element_bytes(v)
        end do
    end subroutine

    ! ---- One wrapper for each rank and precision ----
    !
    ! A POINTER dummy keeps the host's bounds, and makes the compiler refuse a temporary.

    type(array_view) function view_2d(a) result(v)
        real(c_double), pointer, intent(in) :: a(:, :)
        if (.not. associated(a)) return
        v = bounded(.false., lbound(a), shape(a))
        if (any(v%extent == 0)) return
        associate (l => lbound(a), u => ubound(a))
            call locate(v, c_loc(a(l(1), l(2))), &
                        [c_loc(a(u(1), l(2))), &
                         c_loc(a(l(1), u(2)))])
        end associate
    end function

    type(array_view) function view_2d_float(a) result(v)
        real(c_float), pointer, intent(in) :: a(:, :)
        if (.not. associated(a)) return
        v = bounded(.true., lbound(a), shape(a))
        if (any(v%extent == 0)) return
        associate (l => lbound(a), u => ubound(a))
            call locate(v, c_loc(a(l(1), l(2))), &
                        [c_loc(a(u(1), l(2))), &
                         c_loc(a(l(1), u(2)))])
        end associate
    end function

    type(array_view) function view_3d(a) result(v)
        real(c_double), pointer, intent(in) :: a(:, :, :)
        if (.not. associated(a)) return
        v = bounded(.false., lbound(a), shape(a))
        if (any(v%extent == 0)) return
        associate (l => lbound(a), u => ubound(a))
            call locate(v, c_loc(a(l(1), l(2), l(3))), &
                        [c_loc(a(u(1), l(2), l(3))), &
                         c_loc(a(l(1), u(2), l(3))), &
                         c_loc(a(l(1), l(2), u(3)))])
        end associate
    end function

    type(array_view) function view_3d_float(a) result(v)
        real(c_float), pointer, intent(in) :: a(:, :, :)
        if (.not. associated(a)) return
        v = bounded(.true., lbound(a), shape(a))
        if (any(v%extent == 0)) return
        associate (l => lbound(a), u => ubound(a))
            call locate(v, c_loc(a(l(1), l(2), l(3))), &
                        [c_loc(a(u(1), l(2), l(3))), &
                         c_loc(a(l(1), u(2), l(3))), &
                         c_loc(a(l(1), l(2), u(3)))])
        end associate
    end function

    type(array_view) function view_4d(a) result(v)
        real(c_double), pointer, intent(in) :: a(:, :, :, :)
        if (.not. associated(a)) return
        v = bounded(.false., lbound(a), shape(a))
        if (any(v%extent == 0)) return
        associate (l => lbound(a), u => ubound(a))
            call locate(v, c_loc(a(l(1), l(2), l(3), l(4))), &
                        [c_loc(a(u(1), l(2), l(3), l(4))), &
                         c_loc(a(l(1), u(2), l(3), l(4))), &
                         c_loc(a(l(1), l(2), u(3), l(4))), &
                         c_loc(a(l(1), l(2), l(3), u(4)))])
        end associate
    end function

    type(array_view) function view_4d_float(a) result(v)
        real(c_float), pointer, intent(in) :: a(:, :, :, :)
        if (.not. associated(a)) return
        v = bounded(.true., lbound(a), shape(a))
        if (any(v%extent == 0)) return
        associate (l => lbound(a), u => ubound(a))
            call locate(v, c_loc(a(l(1), l(2), l(3), l(4))), &
                        [c_loc(a(u(1), l(2), l(3), l(4))), &
                         c_loc(a(l(1), u(2), l(3), l(4))), &
                         c_loc(a(l(1), l(2), u(3), l(4))), &
                         c_loc(a(l(1), l(2), l(3), u(4)))])
        end associate
    end function

    integer(c_int) function create_2d(field, phi, dx, dy, lower) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), pointer, intent(in) :: phi(:, :)
        real(c_double), intent(in) :: dx, dy
        integer(c_int), intent(in), optional :: lower(:)
        status = create(field, view(phi), [dx, dy], lower)
    end function

    integer(c_int) function set_data_2d(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), pointer, intent(in) :: phi(:, :)
        status = set_data(field, view(phi))
    end function

    integer(c_int) function curvature_band_2d(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), target, intent(inout) :: kappa(:, :)
        status = curvature_band(field, view(kappa))
    end function

    integer(c_int) function curvature_box_2d(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        real(c_double), target, intent(inout) :: kappa(:, :)
        status = curvature_box(field, first, last, view(kappa))
    end function

    integer(c_int) function normal_box_2d(field, first, last, normals, component_last) &
        result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        real(c_double), target, intent(inout) :: normals(:, :, :)
        logical, intent(in), optional :: component_last
        status = normal_box(field, first, last, view(normals), component_last)
    end function

    integer(c_int) function create_2d_float(field, phi, dx, dy, lower) result(status)
        type(kg_field), intent(inout) :: field
        real(c_float), pointer, intent(in) :: phi(:, :)
        real(c_double), intent(in) :: dx, dy
        integer(c_int), intent(in), optional :: lower(:)
        status = create(field, view(phi), [dx, dy], lower)
    end function

    integer(c_int) function set_data_2d_float(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        real(c_float), pointer, intent(in) :: phi(:, :)
        status = set_data(field, view(phi))
    end function

    integer(c_int) function curvature_band_2d_float(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        real(c_float), target, intent(inout) :: kappa(:, :)
        status = curvature_band(field, view(kappa))
    end function

    integer(c_int) function curvature_box_2d_float(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        real(c_float), target, intent(inout) :: kappa(:, :)
        status = curvature_box(field, first, last, view(kappa))
    end function

    integer(c_int) function normal_box_2d_float(field, first, last, normals, component_last) &
        result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        real(c_float), target, intent(inout) :: normals(:, :, :)
        logical, intent(in), optional :: component_last
        status = normal_box(field, first, last, view(normals), component_last)
    end function

    integer(c_int) function create_3d(field, phi, dx, dy, dz, lower) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), pointer, intent(in) :: phi(:, :, :)
        real(c_double), intent(in) :: dx, dy, dz
        integer(c_int), intent(in), optional :: lower(:)
        status = create(field, view(phi), [dx, dy, dz], lower)
    end function

    integer(c_int) function set_data_3d(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        real(c_double), pointer, intent(in) :: phi(:, :, :)
        status = set_data(field, view(phi))
    end function

    integer(c_int) function curvature_band_3d(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        real(c_double), target, intent(inout) :: kappa(:, :, :)
        status = curvature_band(field, view(kappa))
    end function

    integer(c_int) function curvature_box_3d(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        real(c_double), target, intent(inout) :: kappa(:, :, :)
        status = curvature_box(field, first, last, view(kappa))
    end function

    integer(c_int) function normal_box_3d(field, first, last, normals, component_last) &
        result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        real(c_double), target, intent(inout) :: normals(:, :, :, :)
        logical, intent(in), optional :: component_last
        status = normal_box(field, first, last, view(normals), component_last)
    end function

    integer(c_int) function create_3d_float(field, phi, dx, dy, dz, lower) result(status)
        type(kg_field), intent(inout) :: field
        real(c_float), pointer, intent(in) :: phi(:, :, :)
        real(c_double), intent(in) :: dx, dy, dz
        integer(c_int), intent(in), optional :: lower(:)
        status = create(field, view(phi), [dx, dy, dz], lower)
    end function

    integer(c_int) function set_data_3d_float(field, phi) result(status)
        type(kg_field), intent(inout) :: field
        real(c_float), pointer, intent(in) :: phi(:, :, :)
        status = set_data(field, view(phi))
    end function

    integer(c_int) function curvature_band_3d_float(field, kappa) result(status)
        type(kg_field), intent(in) :: field
        real(c_float), target, intent(inout) :: kappa(:, :, :)
        status = curvature_band(field, view(kappa))
    end function

    integer(c_int) function curvature_box_3d_float(field, first, last, kappa) result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        real(c_float), target, intent(inout) :: kappa(:, :, :)
        status = curvature_box(field, first, last, view(kappa))
    end function

    integer(c_int) function normal_box_3d_float(field, first, last, normals, component_last) &
        result(status)
        type(kg_field), intent(in) :: field
        integer(c_int), intent(in) :: first(:), last(:)
        real(c_float), target, intent(inout) :: normals(:, :, :, :)
        logical, intent(in), optional :: component_last
        status = normal_box(field, first, last, view(normals), component_last)
    end function

end module
